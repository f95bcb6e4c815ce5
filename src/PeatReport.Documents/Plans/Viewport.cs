using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Formatting;
using PeatReport.Core.Grids;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>Maps the ground to the paper at a standard scale, with grid north up.</summary>
internal sealed class Viewport
{
    private const double PointsPerPaperMetre = 72 / 0.0254;
    private const float Margin = 20;

    /// <summary>Vertices nearer together than this many points cannot be told apart.</summary>
    private const double MinStep = 0.6;

    /// <summary>How many times larger the halves must be drawn, for a plan to be split.</summary>
    private const double MinSplitGain = 1.55;

    /// <summary>Places are rounded to a sixteenth of a point, which takes few digits to write.</summary>
    private const int StepsInPoint = 16;
    private const double LargestScale = 500;

    private static readonly double[] StandardScales = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5];

    private readonly Coordinate centre;

    private Viewport(Envelope extent, SKRect frame, double scale)
    {
        centre = extent.Centre;
        Frame = frame;
        Scale = scale;
    }

    public SKRect Frame { get; }

    /// <summary>The scale's denominator: the 10,000 of 1:10,000.</summary>
    public double Scale { get; }

    public double PointsPerMetre => PointsPerPaperMetre / Scale;

    public Envelope Ground
    {
        get
        {
            var ground = new Envelope(centre);
            ground.ExpandBy(Frame.Width / 2 / PointsPerMetre, Frame.Height / 2 / PointsPerMetre);
            return ground;
        }
    }

    public static Viewport Fitting(Envelope extent, SKRect frame) => new(extent, frame, ScaleFor(extent, frame));

    public static Viewport Around(Envelope extent, SKRect frame, double scale) => new(extent, frame, scale);

    /// <summary>Whether an extent fits in a frame at a scale.</summary>
    public static bool Fits(Envelope extent, SKRect frame, double scale) =>
        Math.Max(LargestScale, NeededScale(extent, frame)) <= scale;

    /// <summary>
    /// One view of all the points; or, where a long, thin site gains much by it, a view of each half.
    /// </summary>
    /// <param name="gap">The room to leave between two frames.</param>
    public static IReadOnlyList<Viewport> Covering(IReadOnlyList<Coordinate> points, SKRect area, float gap)
    {
        var whole = new Envelope(points);
        var halves =
            whole.Width > whole.Height
                ? WestAndEast(points, whole.Centre.X, area, gap)
                : NorthAndSouth(points, whole.Centre.Y, area, gap);
        var single = ScaleFor(whole, area);
        var split = halves.Max(half => ScaleFor(half.Extent, half.Frame));
        return single > MinSplitGain * split
            ? [.. halves.Select(half => new Viewport(half.Extent, half.Frame, split))]
            : [Fitting(whole, area)];
    }

    /// <summary>
    /// Converts a point on the ground to the paper. It subtracts in double precision first, since a float cannot hold a
    /// national grid coordinate to the centimetre.
    /// </summary>
    public SKPoint ToPaper(double easting, double northing) =>
        new(
            Snapped(Frame.MidX + (easting - centre.X) * PointsPerMetre),
            Snapped(Frame.MidY - (northing - centre.Y) * PointsPerMetre)
        );

    public SKPoint ToPaper(Coordinate coordinate) => ToPaper(coordinate.X, coordinate.Y);

    public Position ToGround(SKPoint at) =>
        new(centre.X + (at.X - Frame.MidX) / PointsPerMetre, centre.Y - (at.Y - Frame.MidY) / PointsPerMetre);

    public Underlay Underlay(Raster raster, Envelope ground)
    {
        var topLeft = ToPaper(ground.MinX, ground.MaxY);
        var bottomRight = ToPaper(ground.MaxX, ground.MinY);
        return new Underlay(raster, new SKRect(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y), Frame);
    }

    /// <summary>The lines and outlines that come into view. Points have none.</summary>
    public SKPath PathOf(IEnumerable<Geometry> geometries)
    {
        var ground = Ground;
        var path = new SKPath { FillType = SKPathFillType.EvenOdd };
        var lines = geometries.SelectMany(geometry => LinearComponentExtracter.GetLines(geometry));
        foreach (var line in lines.Where(line => line.EnvelopeInternal.Intersects(ground)))
            path.AddPoly([.. Seen(line.Coordinates, ground)], close: line is LinearRing);
        return path;
    }

    /// <summary>A point of a shape that is in view and near its middle, or null.</summary>
    public SKPoint? MiddleOf(Geometry geometry)
    {
        var ground = Ground;
        if (!ground.Intersects(geometry.EnvelopeInternal))
            return null;
        if (geometry is not ILineal && ground.Contains(geometry.InteriorPoint.Coordinate))
            return ToPaper(geometry.InteriorPoint.Coordinate);

        var inView = Outlines.PointsAlong(geometry, 4 / PointsPerMetre).Where(ground.Contains).ToList();
        return inView.Count == 0 ? null : ToPaper(inView[inView.Count / 2]);
    }

    /// <summary>
    /// The vertices that can be seen. CAD draws one every metre, and a line may run for miles beyond one side of the
    /// frame.
    /// </summary>
    private IEnumerable<SKPoint> Seen(Coordinate[] points, Envelope ground)
    {
        ground = ground.Copy();
        ground.ExpandBy(Margin / PointsPerMetre);
        int SidesBeyond(Coordinate at) =>
            (at.X < ground.MinX ? 1 : 0)
            | (at.X > ground.MaxX ? 2 : 0)
            | (at.Y < ground.MinY ? 4 : 0)
            | (at.Y > ground.MaxY ? 8 : 0);

        var kept = points[0];
        yield return ToPaper(kept);
        for (var i = 1; i < points.Length - 1; i++)
        {
            var isBeyond = (SidesBeyond(kept) & SidesBeyond(points[i]) & SidesBeyond(points[i + 1])) != 0;
            if (!isBeyond && points[i].Distance(kept) * PointsPerMetre >= MinStep)
                yield return ToPaper(kept = points[i]);
        }

        yield return ToPaper(points[^1]);
    }

    private static float Snapped(double points) => (float)Math.Round(StepsInPoint * points) / StepsInPoint;

    /// <summary>Splits the points into west and east halves, drawn one above the other.</summary>
    private static Half[] WestAndEast(IReadOnlyList<Coordinate> points, double middle, SKRect area, float gap)
    {
        var west = Reaching(points.Where(point => point.X <= middle), middle, northing: null);
        var east = Reaching(points.Where(point => point.X >= middle), middle, northing: null);
        var upper = area with { Bottom = area.MidY - gap / 2 };
        var lower = area with { Top = area.MidY + gap / 2 };
        return [new(west, upper), new(east, lower)];
    }

    /// <summary>Splits the points into north and south halves, drawn side by side.</summary>
    private static Half[] NorthAndSouth(IReadOnlyList<Coordinate> points, double middle, SKRect area, float gap)
    {
        var north = Reaching(points.Where(point => point.Y >= middle), easting: null, middle);
        var south = Reaching(points.Where(point => point.Y <= middle), easting: null, middle);
        var left = area with { Right = area.MidX - gap / 2 };
        var right = area with { Left = area.MidX + gap / 2 };
        return [new(north, left), new(south, right)];
    }

    /// <summary>
    /// The extent of one half. It runs right up to the middle, so that no ground falls between the halves.
    /// </summary>
    private static Envelope Reaching(IEnumerable<Coordinate> points, double? easting, double? northing)
    {
        var extent = new Envelope(points);
        extent.ExpandToInclude(easting ?? extent.MinX, northing ?? extent.MinY);
        return extent;
    }

    private static double ScaleFor(Envelope extent, SKRect frame) =>
        RoundNumbers.AtLeast(Math.Max(LargestScale, NeededScale(extent, frame)), StandardScales);

    private static double NeededScale(Envelope extent, SKRect frame) =>
        PointsPerPaperMetre
        * Math.Max(extent.Width / (frame.Width - 2 * Margin), extent.Height / (frame.Height - 2 * Margin));

    private sealed record Half(Envelope Extent, SKRect Frame);
}
