using NetTopologySuite.Geometries;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Desk;

/// <summary>Walks each route's centre line. Depth is known only as near to a reading as an element's must be.</summary>
internal sealed class RouteSampler(Site site, SiteGrids? grids, DepthSurface depths)
{
    private const double StepMetres = 5;

    /// <summary>Depths are interpolated for this many stations at once, which must lie near one another.</summary>
    private const int StationsInPatch = 10;

    /// <summary>The profile of each route that has a line.</summary>
    public IReadOnlyList<RouteProfile> Of(IEnumerable<ElementResult> elements)
    {
        var routes = elements.Where(result =>
            result.Element is { IsRoute: true, Geometry: ILineal and Geometry { Length: > 0 } }
        );
        return ParallelWork.Select([.. routes], ProfileOf);
    }

    public Station StationAt(double chainage, Position at) => StationAt(chainage, at, depths.Interpolation.At([at])[0]);

    private RouteProfile ProfileOf(ElementResult route)
    {
        var geometry = route.Element.Geometry!;
        var line = new MeasuredLine(geometry);
        var count = (int)Math.Ceiling(geometry.Length / StepMetres);
        var chainages = Enumerable.Range(0, count).Select(step => (step + 0.5) * line.Length / count);

        List<Station> stations = [];
        foreach (var patch in chainages.Chunk(StationsInPatch))
        {
            var positions = Array.ConvertAll(patch, chainage => Position.Of(line.PointAt(chainage)));
            var depthsThere = depths.Interpolation.At(positions);
            stations.AddRange(patch.Select((chainage, i) => StationAt(chainage, positions[i], depthsThere[i])));
        }

        return new RouteProfile(route, geometry.Length, stations);
    }

    private Station StationAt(double chainage, Position at, double depthMetres)
    {
        var isSurveyed = !double.IsNaN(depthMetres) && depths.Points.AnyWithin(at, site.GroundRules.EvidenceMetres);
        var level = site.Terrain?.ElevationMetres.Bilinear(at.Easting, at.Northing) ?? float.NaN;
        var cell = grids?.Stability.Frame.IndexAt(at);
        return new Station(
            chainage,
            float.IsNaN(level) ? null : level,
            isSurveyed ? depthMetres : null,
            site.Terrain is { } terrain ? HornSlope.DegreesAt(terrain.ElevationMetres, at) : null,
            isSurveyed && cell is { } index ? grids?.Stability.FosAt(index)?.Lowest : null
        );
    }
}
