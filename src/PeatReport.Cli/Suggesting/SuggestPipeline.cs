using PeatReport.Cli.Building;
using PeatReport.Cli.Methods;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Assessments;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Results;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Suggestions;
using PeatReport.Documents.Templating;
using PeatReport.Inputs;
using PeatReport.Inputs.Methods;
using PeatReport.Rendering.Gis;
using PeatReport.Rendering.Pdf;
using PeatReport.Revisions.History;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli.Suggesting;

/// <summary>What suggest found, and the files that say so.</summary>
internal sealed record Suggested(SuggestionSet Set, SuggestionsFile Results, Document Document)
{
    /// <summary>The files that were read.</summary>
    public required IReadOnlyList<FileDigest> Inputs { get; init; }

    /// <summary>The slowest first.</summary>
    public IReadOnlyList<OutputFile> Files()
    {
        var site = Set.After.Site;
        return
        [
            new("suggestions.pdf", output => PdfWriter.Write(Document, output)),
            Results.ToFile(),
            LayoutGeoJson.Of(site.Elements, site.Project.Crs),
            .. FieldPoints.Write("suggestions-to-probe", Set.ToProbe, ReportFiles.ToDegreesFrom(site.Project.Crs)),
        ];
    }
}

/// <summary>
/// From a site folder to a better layout: assess, search, and assess what was found as a build would.
/// </summary>
internal sealed record SuggestPipeline(IFileSource Source, FindingList Findings, Progress Progress)
{
    public IReadOnlyList<IMethodReader> Methods { get; init; } = RiskMethods.Readers;

    /// <summary>In place of the site's own micrositing radius.</summary>
    public double? WithinMetres { get; init; }

    /// <summary>Null if there are errors.</summary>
    public Suggested? Compose()
    {
        if (Calculate() is not var (folder, set, results))
            return null;

        Progress.Step("Composing the suggestions");
        var templates = new TemplateSet(folder.Sources, Findings);
        var document = Findings.HasErrors
            ? null
            : SuggestionsComposer.Compose(set, templates, Pipeline.Version, Findings);
        return document is null ? null : new Suggested(set, results, document) { Inputs = folder.Inputs };
    }

    /// <summary>The results alone, for which no template is run. Null if there are errors.</summary>
    public (SiteFolder Folder, SuggestionSet Set, SuggestionsFile Results)? Calculate()
    {
        Progress.Step("Reading the site");
        var folder = SideBySide.Run(
            () => SiteReader.Read(Source, Methods, Findings),
            beside: () => Libraries.Load(forWriting: true)
        );
        if (folder?.Site is not { } read || !HasWhatItNeeds(read))
            return null;

        Progress.Step($"Analysing {read.Probes.Count:N0} probes and the terrain");
        var made = Manifest.Of(Pipeline.Version, folder.Inputs, folder.BuiltInTemplates);
        var site = WithRadius(new IssueHistory(Source, Findings).Traced(read, made));
        var before = Assessment.Of(site, folder.Method, Findings);
        var search = LayoutSearch.Of(before, before.Grids!, ShowSearched);

        Progress.Step("Assessing the suggested layout");
        var after = Assessment.Of(
            RelaidSite.Of(site, search.Elements, Source, Methods),
            folder.Method,
            new FindingList()
        );
        var (set, results) = SideBySide.Both(
            () => new SuggestionSet(before, search, after),
            () => ResultsOf(before, after, folder)
        );
        return Findings.HasErrors ? null : (folder, set, SuggestionsFile.Of(set, results.Before, results.After));
    }

    private bool HasWhatItNeeds(Site site)
    {
        if (site.Terrain is null)
        {
            Findings.Error(
                "suggest-needs-terrain",
                new Place("terrain"),
                "is missing, and suggest needs it for the slope of ground that was not probed",
                "add a terrain model, as terrain.tif or terrain.asc"
            );
        }

        if (site.Elements.All(element => element.Geometry is null))
        {
            Findings.Error(
                "suggest-needs-positions",
                new Place(site.Elements is [var first, ..] ? first.Source.File : "layout"),
                "gives no element a position, and suggest needs positions to start from",
                "give the layout eastings and northings, or add it as a GIS layer or a drawing"
            );
        }

        return !Findings.HasErrors;
    }

    private Site WithRadius(Site site)
    {
        var rules = site.GroundRules;
        var siting = rules.Siting with { MicrositingMetres = WithinMetres ?? rules.Siting.MicrositingMetres };
        return site with { GroundRules = rules with { Siting = siting } };
    }

    private void ShowSearched(int done, int total)
    {
        lock (Progress)
            Progress.Step($"Searching: {done} of {total} structures and tracks");
    }

    /// <summary>As builds would write them, with the judgements that have gone stale since the last issue.</summary>
    private (ResultsFile Before, ResultsFile After) ResultsOf(Assessment before, Assessment after, SiteFolder folder)
    {
        var layout = LayoutGeoJson.Of(after.Site.Elements, after.Site.Project.Crs);
        var others = folder.Inputs.Where(file => file.Path != layout.Path);
        ResultsFile Of(Assessment assessment, IReadOnlyList<FileDigest> inputs, FindingList findings)
        {
            var manifest = Manifest.Of(Pipeline.Version, inputs, folder.BuiltInTemplates);
            return new IssueHistory(Source, findings).Place(assessment, manifest).Standing.Results;
        }

        return (
            Of(before, folder.Inputs, Findings),
            Of(after, [.. others, FileDigest.Of(layout.Path, layout.ToBytes())], new FindingList())
        );
    }
}
