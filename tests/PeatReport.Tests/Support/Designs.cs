using System.Text.Json;
using NetTopologySuite.Geometries;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Application.Suggesting;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Verdicts;
using PeatReport.Exports.Gis;
using PeatReport.Results.Entries;
using PeatReport.Results.Suggestions;

namespace PeatReport.Tests.Support;

/// <summary>Layouts for a <see cref="Hillside"/> that faces east, in metres east and north of its middle.</summary>
internal static class Designs
{
    public static string Spot(double east, double north) => $"POINT ({At((east, north))})";

    public static string Line(params (double East, double North)[] points) =>
        $"\"LINESTRING ({string.Join(", ", points.Select(At))})\"";

    public static string Box(double west, double south, double east, double north)
    {
        (double, double)[] ring = [(west, south), (west, north), (east, north), (east, south), (west, south)];
        return $"\"POLYGON (({string.Join(", ", ring.Select(At))}))\"";
    }

    /// <summary>Peat that deepens to a pocket, over a blanket of 0.8 m.</summary>
    public static Over<string?> Pocket(double east, double north, double radius, double deepest) =>
        (down, across) =>
        {
            var share = Math.Exp(-Math.Pow(double.Hypot(down - east, across + north) / radius, 4));
            return $"{double.Lerp(0.8, deepest, share):0.00}";
        };

    /// <param name="rows">Each has an id, a kind, a geometry, and then whether it is fixed.</param>
    public static Hillside WithLayout(this Hillside hill, params string[] rows) =>
        hill.With("layout.csv", ["construction,id,kind,geometry,fixed", .. rows.Select(row => $"founded,{row}")]);

    public static (SuggestionSet Set, SuggestionsFile Results) SavePeat(
        this Hillside hill,
        double? withinMetres = null
    ) => hill.Suggest(withinMetres, savesPeat: true);

    public static (SuggestionSet Set, SuggestionsFile Results) Suggest(
        this Hillside hill,
        double? withinMetres = null,
        bool savesPeat = false
    )
    {
        var findings = new FindingList();
        var found = (PipelineOf(hill, findings, withinMetres) with { SavesPeat = savesPeat }).Calculate();
        Assert.True(found is not null, string.Join('\n', findings.Sorted()));
        return (found.Value.Set, found.Value.Results);
    }

    public static SuggestionResult ComposeSuggestions(this Hillside hill)
    {
        var findings = new FindingList();
        var suggested = PipelineOf(hill, findings, null).Compose();
        Assert.True(suggested is not null, string.Join('\n', findings.Sorted()));
        return suggested;
    }

    /// <summary>What a user gets who puts the suggested layout in place of their own, and builds.</summary>
    public static ResultsFile Rebuild(this Hillside hill, IReadOnlyList<Element> layout, CoordinateSystem crs)
    {
        var file = LayoutGeoJson.Of(layout, crs);
        var folder = new HillsideFiles(hill).Folder().Delete("layout.csv").Write(file.Path, file.ToBytes());
        var findings = new FindingList();
        var results = new Pipeline(folder, findings, Progress.None).Calculate();
        Assert.True(results is not null, string.Join('\n', findings.Sorted()));
        return results;
    }

    public static void AssertPromisesKept(this Hillside hill, SuggestionSet set, SuggestionsFile promised)
    {
        static string Json(ElementEntry entry) => JsonSerializer.Serialize(entry, ResultsContext.Default.ElementEntry);

        var built = hill.Rebuild(set.After.Site.Elements, set.After.Site.Project.Crs);
        Assert.Equal(built.Elements.Select(Json), promised.Elements.Select(element => Json(element.After)));
        Assert.Equal((built.Verdict, built.Volumes!.TotalM3), (promised.Verdict.After, promised.PeatVolume.AfterM3));
    }

    public static Geometry FootprintOf(this ElementResult result) => new GroundRules().Footprint(result.Element)!;

    private static Suggester PipelineOf(Hillside hill, FindingList findings, double? withinMetres) =>
        new(new Pipeline(new HillsideFiles(hill).Folder(), findings, Progress.None)) { WithinMetres = withinMetres };

    private static string At((double East, double North) point) => $"{600_000 + point.East} {700_000 + point.North}";
}
