using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Measures;
using PeatReport.Core.Runouts;

namespace PeatReport.Core.Susceptibility;

/// <summary>
/// Spreads a source's peat along its path downhill, at the source's own width, and finds what it touches.
/// </summary>
internal sealed class RunoutTracer(
    SusceptibilityMethod method,
    SlideTracers tracers,
    Grid depthMetres,
    ReceptorFinder receptors
)
{
    private const double MinLengthMetres = SlidePath.MinLengthMetres;

    private SusceptibilityScales Scales => method.Scales;

    /// <summary>
    /// A source's runout before controls and after. They are the same runout where no barrier is proposed.
    /// </summary>
    public (Runout Before, Runout After) From(SourceZone source, LineString? drawn)
    {
        var (unprotected, slide) = tracers.From(source.Area, drawn);
        var after = Along(slide, source) with { IsDrawn = drawn is not null };
        return (ReferenceEquals(unprotected, slide) ? after : Along(unprotected, source), after);
    }

    private Runout Along(Slide slide, SourceZone source)
    {
        var (path, end, width) = slide.Path;
        var (volume, zones) = Spread(source, path, width);
        var ways = receptors
            .WaysFrom(source.Area, slide)
            .ToLookup(way => way.IsTraced, way => Hit(way, zones, volume, width));
        var hits = ways[true]
            .GroupBy(hit => hit.Receptor)
            .Select(same => same.MaxBy(hit => (hit.Consequence, -hit.Zone.ToMetres))!);
        var runout = new Runout(path, end, width, volume, zones, [.. hits]);

        // Debris that leaves the terrain early could go anywhere. Later on, only what is mapped in range counts.
        var leavesEarly =
            end == PathEnd.OffTerrain && !zones[^1].IsStalled && path.Length < Scales.Zones[^1].ToMetres / 2;
        var worst = leavesEarly ? SusceptibilityScales.Classes : ways[false].Max(hit => (int?)hit.Consequence) ?? 1;
        RiskRating? RatingAt(int consequence) => Scales.Ratings.RatingOf(source.Likelihood * consequence);
        return runout with { IsUnknown = RatingAt(worst) > RatingAt(runout.Consequence) };
    }

    private (double Volume, List<RunoutZone> Zones) Spread(SourceZone source, LineString path, double width)
    {
        if (path.Length < MinLengthMetres)
        {
            var metres = source.DepthMetres + source.StoredMetres;
            var inPlace = new RunoutZone(Scales.Zones[0], 0, source.Area, metres, IsStalled(metres));
            return (source.Area.Area * metres, [inPlace]);
        }

        List<RunoutZone> zones = [];
        var covered = (Geometry)Polygon.Empty;
        var coveredArea = 0.0;
        var volume = 0.0;
        var entered = Scales.Zones.Where(
            (_, i) => i == 0 || Scales.Zones[i - 1].ToMetres < path.Length - MinLengthMetres
        );
        foreach (var band in entered)
        {
            var to =
                Math.Abs(band.ToMetres - path.Length) < MinLengthMetres
                    ? band.ToMetres
                    : Math.Min(band.ToMetres, path.Length);
            var area = AreaOf(OverlayNGRobust.Overlay(Corridor(path, to, width), covered, OverlayNG.DIFFERENCE));
            covered = AreaOf(OverlayNGRobust.Overlay(covered, area, OverlayNG.UNION));
            coveredArea = coveredArea + area.Area;

            // Thin peat below the source must not hide deep peat within it.
            if (zones.Count == 0)
            {
                volume =
                    coveredArea * Math.Max(source.DepthMetres, MeanDepth(area) ?? 0)
                    + source.Area.Area * source.StoredMetres;
            }

            var thickness = volume / coveredArea;
            zones.Add(new RunoutZone(band, to, area, thickness, IsStalled(thickness)));
        }

        return (volume, zones);
    }

    /// <summary>
    /// How a runout meets a receptor. Thin debris spares water in the zone where it stalls, but anything else only
    /// beyond that.
    /// </summary>
    private ReceptorHit Hit(ReachedReceptor reached, List<RunoutZone> zones, double volume, double width)
    {
        // Debris from the edge of the source can outrun the path from its middle. It thins in the same way.
        RunoutZone ZoneAt(int i)
        {
            var band = Scales.Zones[i];
            if (i < zones.Count && Math.Min(reached.Metres, band.ToMetres) <= zones[i].ToMetres + MinLengthMetres)
                return zones[i];
            var fromFirstZone = zones[0].ThicknessMetres * Scales.Zones[0].ToMetres / band.ToMetres;
            var thickness = Math.Max(volume / (width * band.ToMetres), fromFirstZone);
            return new RunoutZone(band, band.ToMetres, Polygon.Empty, thickness, IsStalled(thickness));
        }

        var index = Math.Min(Scales.Zones.Count(band => band.ToMetres < reached.Metres), Scales.Zones.Count - 1);
        var isInWater = reached.Receptor.IsWatercourse || reached.IsDownstream;
        var isSpared = isInWater ? ZoneAt(index).IsStalled : index > 0 && ZoneAt(index - 1).IsStalled;
        return new ReceptorHit(reached.Receptor, ZoneAt(index), isSpared);
    }

    /// <summary>
    /// Whether debris is too thin to go on. Grids hold single precision, in which a fifth of 1 m may come out a hair
    /// over 0.2.
    /// </summary>
    private bool IsStalled(double thicknessMetres) => Math.Round(thicknessMetres, 6) <= Scales.StallMetres;

    private double? MeanDepth(Geometry area) =>
        CellFinder
            .CellsInside(depthMetres.Frame, area)
            .Select(cell => depthMetres.Values[cell])
            .Where(depth => !float.IsNaN(depth))
            .Average(depth => (double?)depth);

    /// <summary>
    /// The polygons of an overlay's result. It can leave a sliver as a line, which the next overlay would refuse.
    /// </summary>
    private static Geometry AreaOf(Geometry overlaid) =>
        overlaid is IPolygonal
            ? overlaid
            : new MultiPolygon([.. PolygonExtracter.GetPolygons(overlaid).Cast<Polygon>()]);

    private static Geometry Corridor(LineString path, double toMetres, double width) =>
        new LengthIndexedLine(path)
            .ExtractLine(0, toMetres)
            .Buffer(width / 2, new BufferParameters(4, EndCapStyle.Flat));
}
