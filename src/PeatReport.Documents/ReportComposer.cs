using System.Text;
using PeatReport.Core.Assessments;
using PeatReport.Core.Changes;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Markup;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Templating;
using PeatReport.Documents.Typography;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents;

/// <summary>Results and templates, through Markdown, to a <see cref="Document"/>.</summary>
internal static class ReportComposer
{
    /// <summary>Null if a template has errors.</summary>
    public static Document? Compose(Assessment assessment, Standing standing, TemplateSet templates, Provenance provenance, FindingList findings)
    {
        var sources = templates.Sources;
        var labels = new Labels(sources.Labels);
        var markdown = TemplateRunner.Run(templates, "report", ReportVariables.Of(assessment, standing, sources, provenance, labels), labels, findings);

        // A chapter that failed would leave references dangling through no fault of theirs.
        if (findings.HasErrors)
            return null;

        var pictures = new PictureLibrary(sources, findings);
        var figures = new FigureCatalogue(new FigureContext(InFixedOrder(assessment), sources.Theme, labels), pictures, BaseMapLayer.Of(sources.BaseMaps, assessment.Site.Extent, pictures, findings));
        var blocks = BlockBuilder.Build(markdown, sources, labels, figures, findings);
        var logo = sources.Theme.Logo is { } source ? pictures.Prepare(source) : null;
        WarnOfMissingGlyphs(markdown, findings);
        if (findings.HasErrors)
            return null;

        var project = assessment.Site.Project;
        string Filled(string key) => labels.Fill(
            key, ("name", project.Name), ("title", labels[$"title_{assessment.Site.Method.Name}"]), ("revision", project.CurrentRevision.Id), ("date", Numbers.Date(project.CurrentRevision.Date)), ("firm", sources.Theme.Firm ?? ""));

        var furniture = new PageFurniture(
            Filled("header_left"),
            Filled("header_right"),
            Filled(sources.Theme.Firm is null ? "footer_left" : "footer_left_with_firm"),
            labels["page_of"],
            labels["continued"],
            labels["contents"],
            standing.IsDraft ? Filled("draft") : null);
        return new Document(Filled("document_title"), project.CurrentRevision.Date, furniture, sources.Theme, logo, blocks);
    }

    /// <summary>What is drawn on top, and which label finds room, must not depend on the order of a table's rows.</summary>
    private static Assessment InFixedOrder(Assessment assessment) => assessment with
    {
        Probes = [.. assessment.Probes.OrderBy(result => (result.Probe.Position.Northing, result.Probe.Position.Easting, result.Probe.DepthMetres))],
        Elements = [.. assessment.Elements.OrderBy(result => result.Element.Id, NaturalOrder.Instance)],
        Site = assessment.Site with { Vanes = [.. assessment.Site.Vanes.OrderBy(vane => (vane.DepthMetres, vane.StrengthKpa))] },
    };

    private static void WarnOfMissingGlyphs(MappedMarkdown markdown, FindingList findings)
    {
        var text = markdown.ToString();
        var missing = text.EnumerateRunes().Where(character => !character.IsAscii).Distinct().Where(character => !Face.Regular.Has(character)).ToList();
        if (missing is [var first, ..])
        {
            findings.Warning(
                "missing-glyph",
                markdown.PlaceOf(text.IndexOf(first.ToString(), StringComparison.Ordinal)),
                $"the report's font lacks {string.Join(", ", missing.Take(10).Select(Describe))}, so the PDF prints the code in its place");
        }
    }

    private static string Describe(Rune character) => $"{character} (U+{character.Value:X4})";
}
