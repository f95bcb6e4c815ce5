using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using PeatReport.Core.Matching;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>
/// Restricted areas are matched by where they are, since one new area renumbers all those south of it.
/// </summary>
internal sealed class AreaComparison
{
    private readonly Dictionary<string, Geometry> outlines = [];

    public static List<AreaChange> Of(ChangeSet changes)
    {
        var pairs = new Pairing<RestrictedAreaEntry>(changes.Before.RestrictedAreas, changes.After.RestrictedAreas)
            .By(area => (area.Kind, area.Geometry))
            .BySimilarity(new AreaComparison().Overlap)
            .Pairs;
        var differing = pairs.Where(pair => pair is not ({ } old, { } now) || !AreAlike(old, now, changes));
        return [.. differing.Select(pair => new AreaChange(Pair.ChangeOf(pair), pair.Before, pair.After))];
    }

    private static bool AreAlike(RestrictedAreaEntry before, RestrictedAreaEntry after, ChangeSet changes)
    {
        var hasSameWorks = before.Elements.Select(changes.LaterId).ToHashSet().SetEquals(after.Elements);
        var unnamed = after with { Id = before.Id, Elements = before.Elements };
        return hasSameWorks
            && EntryComparer.DifferingKeys(before, unnamed, ResultsContext.Default.RestrictedAreaEntry).Count == 0;
    }

    private double Overlap(RestrictedAreaEntry first, RestrictedAreaEntry second)
    {
        if (first.Kind != second.Kind)
            return 0;

        var one = OutlineOf(first);
        var other = OutlineOf(second);
        return one.EnvelopeInternal.Intersects(other.EnvelopeInternal) ? one.Intersection(other).Area : 0;
    }

    private Geometry OutlineOf(RestrictedAreaEntry area)
    {
        if (!outlines.TryGetValue(area.Geometry, out var outline))
            outlines[area.Geometry] = outline = new WKTReader().Read(area.Geometry);
        return outline;
    }
}
