using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>Where the centre line of a track or cable crosses mapped water.</summary>
/// <param name="Station">The ground at the crossing.</param>
internal sealed record Crossing(Element Route, Watercourse Water, Position Position, Station Station)
{
    /// <summary>Nearer crossings are one: a stream is often mapped in pieces that meet under the road.</summary>
    private const double SameMetres = 10;

    /// <summary>The first named watercourse that unnamed water flows into.</summary>
    public string? TributaryOf { get; init; }

    /// <summary>The crossings of each route in turn, by chainage.</summary>
    public static IReadOnlyList<Crossing> AllOf(IEnumerable<Element> works, WaterNetwork network, RouteSampler sampler)
    {
        var routes = works.Where(element => element is { IsRoute: true, Geometry: ILineal });
        return [.. routes.SelectMany(route => Along(route, network, sampler))];
    }

    private static List<Crossing> Along(Element route, WaterNetwork network, RouteSampler sampler)
    {
        var line = new LengthIndexedLine(route.Geometry);
        var prepared = PreparedGeometryFactory.Prepare(route.Geometry);
        var met =
            from water in network.Around(route.Geometry!, 0)
            where prepared.Intersects(water.Geometry)
            from part in SlidePath.Parts(water.Geometry)
            from shared in SlidePath.Parts(OverlayNGRobust.Overlay(route.Geometry, part, OverlayNG.INTERSECTION))
            where !shared.IsEmpty
            let chainage = line.Project(shared.Centroid.Coordinate)
            orderby chainage, water.Name is null, water.Name
            select (Water: water, Chainage: chainage);

        List<Crossing> crossings = [];
        foreach (var (water, chainage) in met)
        {
            if (crossings is [.., var last] && chainage - last.Station.ChainageMetres < SameMetres)
                continue;

            var at = Position.Of(line.ExtractPoint(chainage));
            var named = water.Name is null ? network.DownstreamFrom(water).Find(each => each.Name is not null) : null;
            crossings.Add(
                new Crossing(route, water, at, sampler.StationAt(chainage, at)) { TributaryOf = named?.Name }
            );
        }

        return crossings;
    }
}
