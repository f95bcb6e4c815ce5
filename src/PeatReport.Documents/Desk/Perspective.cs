using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>A parallel projection of a block of ground, seen from above its lowest corner.</summary>
internal sealed class Perspective
{
    /// <summary>The relief is stretched to about this share of the block's width.</summary>
    private const double ReliefShare = 0.13;
    private const double MaxExaggeration = 5;

    private static readonly (double Sin, double Cos) Tilt = Math.SinCos(double.DegreesToRadians(32));
    private static readonly double[] Bearings = [20, 70, 110, 160, 200, 250, 290, 340];

    private readonly Coordinate centre;
    private readonly (double Sin, double Cos) facing;
    private readonly double left;
    private readonly double top;

    /// <param name="elevation">The heights, of which at least one must be known.</param>
    /// <param name="room">The area of the paper to fill.</param>
    public Perspective(Grid elevation, SKRect room)
    {
        var ground = elevation.Frame.Extent;
        centre = ground.Centre;
        List<(Position At, float Level)> known =
        [
            .. elevation
                .Values.Index()
                .Where(cell => !float.IsNaN(cell.Item))
                .Select(cell => (elevation.Frame.CentreOf(cell.Index), cell.Item)),
        ];
        var (lowest, highest) = (known.Min(cell => cell.Level), known.Max(cell => cell.Level));
        Exaggeration = Math.Clamp(
            Math.Floor(ReliefShare * ground.MaxExtent / Math.Max(1, highest - lowest)),
            1,
            MaxExaggeration
        );
        BaseMetres = lowest - 0.015 * ground.MaxExtent / Exaggeration;

        // Looking uphill hides the least ground, and looking across the longer side fills the page.
        var east = known.Sum(cell => (cell.Level - lowest) * (cell.At.Easting - centre.X));
        var north = known.Sum(cell => (cell.Level - lowest) * (cell.At.Northing - centre.Y));
        var uphill = new Position(0, 0).BearingTo(new Position(Math.Round(east), Math.Round(north)));
        var across = Bearings.Where(bearing => (bearing % 180 is 20 or 160) == (ground.Width >= ground.Height));
        BearingDegrees = across.MaxBy(bearing => Math.Round(Math.Cos(double.DegreesToRadians(bearing - uphill)), 6));
        facing = Math.SinCos(double.DegreesToRadians(BearingDegrees));

        var corners = GeometryFactory
            .Default.ToGeometry(ground)
            .Coordinates.Select(corner => Flattened(Position.Of(corner), BaseMetres));
        var visible = new Envelope(corners.Concat(known.Select(cell => Flattened(cell.At, cell.Level))));
        PointsPerMetre = Math.Min(room.Width / visible.Width, room.Height / visible.Height);
        left = room.MidX - PointsPerMetre * visible.Centre.X;
        top = room.MidY + PointsPerMetre * visible.Centre.Y;
    }

    public double Exaggeration { get; }

    /// <summary>The way that the view looks.</summary>
    public double BearingDegrees { get; }

    /// <summary>The level of the block's underside.</summary>
    public double BaseMetres { get; }

    public double PointsPerMetre { get; }

    public SKPoint ToPaper(Position at, double levelMetres)
    {
        var flat = Flattened(at, levelMetres);
        return new SKPoint(Snapped(left + PointsPerMetre * flat.X), Snapped(top - PointsPerMetre * flat.Y));
    }

    /// <summary>The ground that is drawn at some distance across the paper, and some way into the view.</summary>
    public Position GroundAt(double paperX, double aheadMetres)
    {
        var right = (paperX - left) / PointsPerMetre;
        return new Position(
            centre.X + right * facing.Cos + aheadMetres * facing.Sin,
            centre.Y - right * facing.Sin + aheadMetres * facing.Cos
        );
    }

    public double PaperY(double aheadMetres, double levelMetres) => top - PointsPerMetre * Up(aheadMetres, levelMetres);

    private static float Snapped(double points) => (float)Math.Round(16 * points) / 16;

    private double Up(double aheadMetres, double levelMetres) =>
        aheadMetres * Tilt.Sin + Exaggeration * (levelMetres - BaseMetres) * Tilt.Cos;

    private Coordinate Flattened(Position at, double levelMetres)
    {
        var (east, north) = (at.Easting - centre.X, at.Northing - centre.Y);
        return new Coordinate(
            east * facing.Cos - north * facing.Sin,
            Up(east * facing.Sin + north * facing.Cos, levelMetres)
        );
    }
}
