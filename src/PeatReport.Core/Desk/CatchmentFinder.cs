using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>Follows the ground downhill from the works to the first mapped water. It knows nothing of ditches.</summary>
internal sealed class CatchmentFinder(Site site, Grid elevation, WaterNetwork network)
{
    private const double LegMetres = 100;
    private const int MaxLegs = 30;

    /// <summary>A route is followed down from points about this far apart.</summary>
    private const double SpacingMetres = 250;

    private readonly SteepestDescent descent = new(elevation, site.GroundRules.LookAheadMetres);

    /// <summary>The catchments, that with the most works first. A route may be in several.</summary>
    public IReadOnlyList<Catchment> Of(IReadOnlyList<Element> works)
    {
        var outfalls = ParallelWork.Select(works, OutfallsOf).SelectMany(found => found);
        var byWater = outfalls.GroupBy(outfall =>
            (outfall.Water.Name, outfall.Water.Name is null ? outfall.Water : null)
        );
        return
        [
            .. byWater.Select(alike => CatchmentOf([.. alike])).OrderByDescending(catchment => catchment.Works.Count),
        ];
    }

    private List<Outfall> OutfallsOf(Element element) =>
        [.. StartsOn(element).Select(start => OutfallFrom(start, element)).OfType<Outfall>()];

    private static IEnumerable<Coordinate> StartsOn(Element element)
    {
        if (element.Geometry is not (ILineal and Geometry { Length: > 0 and var length } route))
            return element.Geometry is { } shape ? [shape.InteriorPoint.Coordinate] : [];

        var line = new LengthIndexedLine(route);
        var count = (int)Math.Ceiling(length / SpacingMetres);
        return Enumerable.Range(0, count).Select(i => line.ExtractPoint((i + 0.5) * length / count));
    }

    private Outfall? OutfallFrom(Coordinate start, Element element)
    {
        var end = PathEnd.FullLength;
        for (var leg = 0; leg < MaxLegs && end == PathEnd.FullLength; leg++)
        {
            (var path, end) = descent.From(start, LegMetres);
            foreach (var point in path.Coordinates)
            {
                if (network.Meeting(new Point(point)).FirstOrDefault() is { } water)
                    return new Outfall(element, point, network.DownstreamFrom(water));
            }

            start = path.EndPoint.Coordinate;
        }

        return null;
    }

    private Catchment CatchmentOf(List<Outfall> outfalls)
    {
        var water = outfalls[0].Water;
        List<Watercourse> passed = [.. outfalls.SelectMany(outfall => outfall.Chain).Distinct()];
        var highest = outfalls.Max(outfall => network.LevelAt(outfall.Entry));
        bool IsDownstream(Receptor receptor) =>
            passed
                .Where(each => each.Geometry.IsWithin(receptor.Geometry, WaterNetwork.JoinMetres))
                .Any(each => network.LevelAt(DistanceOp.NearestPoints(each.Geometry, receptor.Geometry)[0]) < highest);

        return new Catchment(
            water,
            Position.Of(outfalls[0].Entry),
            [.. outfalls.Select(outfall => outfall.Element).DistinctBy(element => element.Id)]
        )
        {
            Joins = [.. passed.Select(each => each.Name).OfType<string>().Distinct().Where(name => name != water.Name)],
            IsSensitive = passed.Exists(each => each.Sensitive),
            Downstream = [.. site.Receptors.Where(IsDownstream).OrderByDescending(receptor => receptor.Consequence)],
        };
    }

    /// <param name="Chain">The water that is entered, and each that it flows into.</param>
    private sealed record Outfall(Element Element, Coordinate Entry, List<Watercourse> Chain)
    {
        public Watercourse Water => Chain.Find(water => water.Name is not null) ?? Chain[^1];
    }
}
