using PeatReport.Application.Building;
using PeatReport.Application.History;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Documents.Suggestions;
using PeatReport.Exports.Gis;
using PeatReport.Inputs;
using PeatReport.Results.Entries;
using PeatReport.Results.Suggestions;

namespace PeatReport.Application.Suggesting;

/// <summary>What suggest found, and the files that say so.</summary>
internal sealed record SuggestionResult(SuggestionSet Set, SuggestionsFile Results, NamedDocument Document)
{
    /// <summary>The files that were read.</summary>
    public required IReadOnlyList<FileDigest> Inputs { get; init; }

    /// <summary>The files to write, with the slowest to make first.</summary>
    public IReadOnlyList<OutputFile> Files()
    {
        var site = Set.After.Site;
        return
        [
            Document.FileIn(OutputFormat.Pdf),
            Results.ToFile(),
            LayoutGeoJson.Of(site.Elements, site.Project.Crs),
            .. FieldPoints.Write("suggestions-to-probe", Set.ToProbe, ReportFiles.ToDegreesFrom(site.Project.Crs)),
        ];
    }
}

/// <summary>
/// From a site folder to a better layout: assess, search, and assess what was found as a build would.
/// </summary>
internal sealed record Suggester(Pipeline Pipeline)
{
    private FindingList Findings => Pipeline.Findings;

    /// <summary>A radius to use in place of the site's own for micrositing.</summary>
    public double? WithinMetres { get; init; }

    /// <summary>Whether to look for less peat at every element, and not only at those that have a problem.</summary>
    public bool SavesPeat { get; init; }

    /// <summary>Searches, and composes the report. Null if there are errors.</summary>
    public SuggestionResult? Compose()
    {
        if (Calculate() is not var (folder, set, results))
            return null;

        var document = Pipeline.Compose(
            new SuggestionsKind(Pipeline.Version),
            set,
            Pipeline.ComposerFor(folder.Sources)
        );
        return document is null ? null : new SuggestionResult(set, results, document) { Inputs = folder.Inputs };
    }

    /// <summary>The results alone, for which no template is run. Null if there are errors.</summary>
    public (SiteFolder Folder, SuggestionSet Set, SuggestionsFile Results)? Calculate()
    {
        if (Pipeline.Read() is not { Site: { } read } folder || !HasWhatItNeeds(read))
            return null;

        var site = WithOptions(new IssueHistory(Pipeline.Site, Findings).Traced(read, Pipeline.ManifestOf(folder)));
        var before = Pipeline.Analyse(site, folder);
        Findings.AddAll(before.Findings);
        var search = LayoutSearch.Of(before.Assessment, before.Assessment.Grids!, ShowSearched);
        var after = Pipeline.Analyse(
            RelaidSite.Of(site, search.Elements, Pipeline.Site, Pipeline.Plugins.Readers),
            folder
        );

        var (set, results) = ParallelWork.Invoke(
            () => new SuggestionSet(before.Assessment, search, after.Assessment),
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

    private Site WithOptions(Site site)
    {
        var rules = site.GroundRules;
        var siting = rules.Siting with
        {
            MicrositingMetres = WithinMetres ?? rules.Siting.MicrositingMetres,
            SavesPeat = SavesPeat,
        };
        return site with { GroundRules = rules with { Siting = siting } };
    }

    private void ShowSearched(int done, int total)
    {
        lock (Pipeline.Progress)
            Pipeline.Progress.Step($"Searching: {done} of {total} structures and tracks");
    }

    /// <summary>Both layouts' results as builds would write them, with the judgements that have gone stale since the last issue.</summary>
    private (ResultsFile Before, ResultsFile After) ResultsOf(Calculation before, Calculation after, SiteFolder folder)
    {
        var relaid = after.Assessment.Site;
        var layout = LayoutGeoJson.Of(relaid.Elements, relaid.Project.Crs);
        var others = folder.Inputs.Where(file => file.Path != layout.Path);
        ResultsFile Of(Calculation calculation, IReadOnlyList<FileDigest> inputs, FindingList findings)
        {
            var manifest = Manifest.Of(Pipeline.Version, inputs, folder.BuiltInTemplates);
            return new IssueHistory(Pipeline.Site, findings)
                .Place(calculation.Assessment.Site, calculation.Results, manifest)
                .IssueStatus.Results;
        }

        return (
            Of(before, folder.Inputs, Findings),
            Of(after, [.. others, FileDigest.Of(layout.Path, layout.ToBytes())], new FindingList())
        );
    }
}
