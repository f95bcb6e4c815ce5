using PeatReport.Application.Methods;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Methods;
using PeatReport.Exports.Methods;
using PeatReport.Inputs;
using PeatReport.Publishing.Figures;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Building;

/// <summary>All that follows from a site's data alone, and so survives an edit to its text or its templates.</summary>
/// <param name="Basis">The hash of every other file that was read, which texts there are, and where each walkover was made.</param>
internal sealed record Calculation(
    Assessment Assessment,
    FigureCatalogue Figures,
    FindingList Findings,
    IReadOnlyList<string> Basis
)
{
    /// <summary>The results as results.json holds them, with no findings and no history.</summary>
    public required ResultsFile Results { get; init; }

    public required IMethodRecorder Recorder { get; init; }

    public required IMethodReport MethodReport { get; init; }

    public required IMethodExport MethodExport { get; init; }

    public static Calculation Of(Site site, SiteFolder folder, RiskMethod method, PictureLibrary? pictures = null)
    {
        var findings = new FindingList();
        var assessment = Assessment.Of(site, folder.Method, [.. folder.Sources.Texts.Keys], findings);
        var recorder = method.RecorderOf(assessment.Study);
        var report = method.ReportOn(assessment.Study);
        var figures = SiteFigures.Of(assessment, report, folder.Sources, findings, pictures);
        return new Calculation(assessment, figures, findings, BasisOf(site, folder))
        {
            Results = ResultsBuilder.Of(assessment, recorder),
            Recorder = recorder,
            MethodReport = report,
            MethodExport = method.ExportOf(assessment.Study),
        };
    }

    public bool HoldsFor(Site site, SiteFolder folder) => Basis.SequenceEqual(BasisOf(site, folder));

    private static List<string> BasisOf(Site site, SiteFolder folder)
    {
        var prose = folder.Sources.Prose.Concat(folder.Sources.Templates.Values).Select(text => text.Path).ToHashSet();
        return
        [
            .. folder.Inputs.Where(file => !prose.Contains(file.Path)).Select(file => $"{file.Path} {file.Sha256}"),
            .. folder.Sources.Texts.Keys,
            .. site.Elements.Select(element => element.ObservedAt?.AsText() ?? ""),
        ];
    }
}
