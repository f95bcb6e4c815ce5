using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Desk;

internal sealed record SpotHeight(Position Position, double Metres);

/// <summary>The level of the ground at a structure, and where it lies on the hill.</summary>
internal sealed record Situation(double LevelMetres, SlopePosition? Position);

/// <summary>The shape of the wind farm's ground: within its boundary, or else around its probes and works.</summary>
/// <param name="CoveredShare">The share of that ground which the terrain model covers.</param>
internal sealed record Topography(SpotHeight Lowest, SpotHeight Highest, double CoveredShare)
{
    /// <summary>A summit is the highest ground within this distance.</summary>
    private const double SummitMetres = 250;

    private const int MaxSummits = 5;
    private const int MaxSamples = 40_000;

    /// <summary>Flatter ground faces no way.</summary>
    private const double LevelDegrees = 1;

    /// <summary>The summits within the ground, the highest first.</summary>
    public required IReadOnlyList<SpotHeight> Summits { get; init; }

    /// <summary>The slopes between which four-fifths of the ground lies.</summary>
    public required (double From, double To) UsualSlopeDegrees { get; init; }

    public required double SteepestDegrees { get; init; }

    /// <summary>The share of the ground that faces each of eight bearings, the greatest first.</summary>
    public required IReadOnlyList<(double BearingDegrees, double Share)> Aspects { get; init; }

    /// <summary>The situation of each structure that is on the terrain, by its id.</summary>
    public required IReadOnlyDictionary<string, Situation> Structures { get; init; }

    /// <summary>Null where the terrain has no slope on that ground.</summary>
    public static Topography? Of(Site site, SiteGrids grids, FarmExtent farm)
    {
        var (elevation, slopes) = (grids.ElevationMetres, grids.TerrainSlopeDegrees.Values);
        var frame = elevation.Frame;
        var ground = GroundOf(site, farm);
        var cells = CellFinder.CellsInside(frame, ground).Where(cell => !float.IsNaN(slopes[cell])).ToList();
        if (cells.Count == 0)
            return null;

        SpotHeight SpotAt(int cell) => new(frame.CentreOf(cell), elevation.Values[cell]);
        var stride = 1 + cells.Count / MaxSamples;
        List<int> samples = [.. cells.Where((_, i) => i % stride == 0)];
        float[] sorted = [.. samples.Select(cell => slopes[cell]).Order()];
        var whole = site.Terrain!.ElevationMetres;
        return new Topography(
            SpotAt(cells.MinBy(cell => elevation.Values[cell])),
            SpotAt(cells.MaxBy(cell => elevation.Values[cell])),
            Math.Min(1, cells.Count * frame.CellArea / ground.Area)
        )
        {
            Summits = SummitsAmong(HighestInBlocks(elevation, cells).Select(SpotAt), whole),
            UsualSlopeDegrees = (sorted[sorted.Length / 10], sorted[9 * sorted.Length / 10]),
            SteepestDegrees = cells.Max(cell => slopes[cell]),
            Aspects = AspectsOf(elevation, samples.Where(cell => slopes[cell] >= LevelDegrees), samples.Count),
            Structures = SituationsOf(site, whole),
        };
    }

    private static Geometry GroundOf(Site site, FarmExtent farm)
    {
        var factory = GeometryFactory.Default;
        if (site.Boundary is not { } boundary)
            return new ConvexHull(farm.Points, factory).GetConvexHull().Buffer(site.GroundRules.ReachMetres);

        // A boundary that follows a long cable would otherwise describe the road.
        var window = farm.Extent.Copy();
        window.ExpandBy(site.GridSettings.MaxDistanceMetres);
        return OverlayNGRobust.Overlay(boundary, factory.ToGeometry(window), OverlayNG.INTERSECTION);
    }

    private static IEnumerable<int> HighestInBlocks(Grid elevation, List<int> cells)
    {
        var columns = elevation.Frame.Columns;
        var side = Math.Max(1, (int)(SummitMetres / 2 / elevation.Frame.CellSize));
        int Higher(int best, int cell) => best < 0 || elevation.Values[cell] > elevation.Values[best] ? cell : best;
        int BlockOf(int cell) => cell / columns / side * columns + cell % columns / side;
        return cells.AggregateBy(BlockOf, seed: -1, Higher).Select(block => block.Value);
    }

    private static List<SpotHeight> SummitsAmong(IEnumerable<SpotHeight> candidates, Grid elevation)
    {
        List<SpotHeight> summits = [];
        bool IsNew(SpotHeight spot) =>
            !summits.Exists(found => found.Position.DistanceTo(spot.Position) < SummitMetres);
        bool IsHighest(SpotHeight spot) =>
            CellFinder
                .Near(elevation.Frame, spot.Position.ToPoint(), SummitMetres)
                .All(cell => elevation.Values[cell] <= spot.Metres);
        bool FallsAway(SpotHeight spot) =>
            SlopePosition.At(elevation, spot.Position)?.Kind is LandformKind.Summit or LandformKind.Ridge;

        foreach (var spot in candidates.OrderByDescending(spot => spot.Metres))
        {
            if (summits.Count < MaxSummits && IsNew(spot) && FallsAway(spot) && IsHighest(spot))
                summits.Add(spot);
        }

        return summits;
    }

    private static List<(double, double)> AspectsOf(Grid elevation, IEnumerable<int> sloping, int sampleCount)
    {
        var (frame, z) = (elevation.Frame, elevation.Values);
        int OctantOf(int cell)
        {
            var east = (z[cell - 1] - z[cell + 1]) / frame.CellWidth;
            var north = (z[cell + frame.Columns] - z[cell - frame.Columns]) / frame.CellHeight;
            return (int)Math.Round(default(Position).BearingTo(new Position(east, north)) / 45) % 8;
        }

        var counts = sloping.CountBy(OctantOf).OrderByDescending(count => count.Value).ThenBy(count => count.Key);
        return [.. counts.Select(count => (45.0 * count.Key, (double)count.Value / sampleCount))];
    }

    private static Dictionary<string, Situation> SituationsOf(Site site, Grid elevation)
    {
        Dictionary<string, Situation> situations = [];
        foreach (var element in site.Elements.Where(element => element is { IsRoute: false, Geometry: not null }))
        {
            var at = Position.Of(element.Geometry!.InteriorPoint.Coordinate);
            if (elevation.At(at) is { } level)
                situations[element.Id] = new Situation(level, SlopePosition.At(elevation, at));
        }

        return situations;
    }
}
