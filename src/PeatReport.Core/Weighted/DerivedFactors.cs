using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Weighted;

/// <summary>
/// The ratings that follow from the calculation, the terrain and the layers. A route takes the worst of its sections.
/// </summary>
internal sealed class DerivedFactors(WeightedMethod method, Site site)
{
    private const double LookAheadMetres = 50;
    private const double SampleMetres = 10;
    private const double RoundingMetres = 1e-6;
    private const int MaxCorners = 12;

    private readonly ShapeIndex<Geometry> waters = new(site.Watercourses.Select(water => water.Geometry), water =>
        water
    );

    public Site Site => site;

    /// <summary>The shape of the hillside, or null without terrain.</summary>
    public BroadLandform? Landform { get; } =
        site.Terrain is { } terrain
            ? new BroadLandform(terrain.ElevationMetres, method.Scales.LandformCellMetres)
            : null;

    /// <summary>A factor's derived rating, or null where the site's data cannot tell.</summary>
    public Derived? Of(RiskFactor factor, ElementSetting setting)
    {
        var element = setting.Element;
        var watercourse = setting.Watercourse;
        Derived? Measured(RatingOrigin origin, double? value) =>
            value is { } known ? new Derived(origin, factor.Steps.ScoreOf(known), known) : null;

        // One piece that cannot be measured might be the worst.
        Derived? Worst(RatingOrigin origin, Func<Geometry, double?> measure)
        {
            var pieces = RouteCut.PiecesOf(element, site);
            var derived = pieces.Select(piece => Measured(origin, measure(piece.Geometry))).ToList();
            var worseWay = factor.Steps[0].Score - factor.Steps[^1].Score;
            return derived.Contains(null) ? null : derived.MaxBy(piece => (piece?.Rating, piece?.Measured * worseWay));
        }

        Derived? Curvature(Func<Position, double?> valueAt) =>
            Worst(RatingOrigin.Terrain, piece => MeanAround(piece, valueAt));

        Derived? Moisture(Grid index) => Worst(RatingOrigin.Map, piece => Wettest(piece, index));

        Derived? Valley()
        {
            var origin = site.Terrain is null ? RatingOrigin.Map : RatingOrigin.Terrain;
            return Worst(origin, piece => Math.Max(0, ToValley(piece) - site.GroundRules.MarginMetres(element)));
        }

        var isSound = setting.Class is StabilityClass.Level or StabilityClass.Acceptable;
        return factor.Key switch
        {
            WeightedScales.Fos when setting.Governing is { } fos => Measured(RatingOrigin.Calculation, fos.Value),
            WeightedScales.Fos when isSound => new Derived(RatingOrigin.Calculation, factor.Steps[0].Score),
            WeightedScales.PlanCurvature when Landform is { } shape => Curvature(shape.PlanCurvatureAt),
            WeightedScales.ProfileCurvature when Landform is { } shape => Curvature(shape.ProfileCurvatureAt),
            WeightedScales.MoistureIndex when method.Moisture is { } index => Moisture(index),
            WeightedScales.WatercourseDistance when watercourse is not null => ToWater(factor, watercourse),
            WeightedScales.ValleyDistance when site.Watercourses.Count > 0 => Valley(),
            WeightedScales.RoadLoad => RoadLoad(factor, element),
            _ => ReceptorFactors.Of(factor, setting, site),
        };
    }

    private static Derived ToWater(RiskFactor factor, WaterDistance distance)
    {
        var origin = distance.IsMapped ? RatingOrigin.Map : RatingOrigin.Layout;
        var metres = distance.ExcludesNearest ? Math.BitIncrement(distance.NearestMetres) : distance.NearestMetres;
        return new Derived(origin, factor.Steps.ScoreOf(metres), distance.MeasuredMetres, distance.Band)
        {
            // A band such as "> 150" scores as its nearer end, which a measurement may rightly improve on.
            IsAssumed =
                distance.Band is not null
                && factor.Steps.ScoreOf(distance.FurthestMetres ?? double.MaxValue) < factor.Steps.ScoreOf(metres),
        };
    }

    /// <summary>The rating for a road's load. A track that does not say how it is built might float.</summary>
    private static Derived? RoadLoad(RiskFactor factor, Element element)
    {
        var value = element switch
        {
            { Construction: Construction.Floating } => "floating",
            { Construction: null, Kind: ElementKind.Track } => null,
            _ => "solid",
        };
        return value is not null && factor.Has(value)
            ? new Derived(RatingOrigin.Layout, factor.ScoreOf(value), Class: value)
            {
                IsAssumed = element.Construction is null,
            }
            : null;
    }

    private double? MeanAround(Geometry piece, Func<Position, double?> valueAt)
    {
        var values = Around(piece).Select(valueAt).ToList();
        return values.Contains(null) ? null : values.Average();
    }

    private double? Wettest(Geometry piece, Grid moisture)
    {
        var window = piece.EnvelopeInternal.Copy();
        window.ExpandBy(site.GroundRules.ReachMetres);
        var values = CellFinder
            .Near(moisture.Frame, piece, site.GroundRules.ReachMetres)
            .Select(cell => moisture.Values[cell])
            .ToList();
        return !moisture.Frame.Extent.Contains(window) || values.Exists(float.IsNaN) ? null : values.Max();
    }

    private IEnumerable<Position> Around(Geometry piece)
    {
        var area = piece.Buffer(site.GroundRules.ReachMetres, 4);
        var frame = GridFrame.Square(
            Math.Max(SampleMetres, area.EnvelopeInternal.MaxExtent / 200),
            area.EnvelopeInternal
        );
        return CellFinder.CentresInside(frame, area).DefaultIfEmpty(Position.Of(piece.Coordinate));
    }

    /// <summary>
    /// The distance downhill to the first mapped water. Where the terrain cannot show the way, the straight distance
    /// stands in, which is never longer.
    /// </summary>
    private double ToValley(Geometry piece)
    {
        var (nearestWater, straight) = waters.NearestTo(piece);
        if (site.Terrain is not { } terrain || straight >= method.TerrainReachMetres)
            return straight;

        var descent = new SteepestDescent(terrain.ElevationMetres, LookAheadMetres);

        double From(Coordinate start)
        {
            var (path, end) = descent.From(start, method.TerrainReachMetres - LookAheadMetres * 2);
            var along = 0.0;
            var clearUntil = 0.0;
            for (var i = 0; i < path.NumPoints; i++)
            {
                // A mapped stream seldom lies just where the terrain model has the valley floor.
                along += i == 0 ? 0 : path[i].Distance(path[i - 1]);
                if (along < clearUntil)
                    continue;
                var left = waters.NearestTo(path.GetPointN(i)).Metres;
                if (left <= site.GroundRules.ReachMetres)
                    return along + left;

                // No path can come within reach before it has gone the difference.
                clearUntil = along + left - site.GroundRules.ReachMetres - RoundingMetres;
            }

            return end == PathEnd.FullLength ? along + waters.NearestTo(path.EndPoint).Metres : straight;
        }

        if (straight == 0)
            return 0;

        var corners = piece.ConvexHull().Coordinates;
        var spread = corners.Where((_, i) => i % (1 + corners.Length / MaxCorners) == 0);
        var nearest = DistanceOp.NearestPoints(piece, nearestWater)[0];
        return spread.Union([nearest]).Min(From);
    }
}
