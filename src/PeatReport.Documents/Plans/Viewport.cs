using NetTopologySuite.Geometries;
using PeatReport.Documents.Figures;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>Ground to paper at a standard scale, with grid north up.</summary>
internal sealed class Viewport
{
    private const double PointsPerPaperMetre = 72 / 0.0254;
    private const float Margin = 26;
    private const double LargestScale = 500;

    private static readonly double[] StandardScales = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5];

    private readonly Coordinate centre;

    public Viewport(Envelope extent, SKRect frame)
    {
        Frame = frame;
        centre = extent.Centre;
        var needed = PointsPerPaperMetre * Math.Max(extent.Width / (frame.Width - 2 * Margin), extent.Height / (frame.Height - 2 * Margin));
        Scale = RoundNumbers.AtLeast(Math.Max(LargestScale, needed), StandardScales);
    }

    public SKRect Frame { get; }

    /// <summary>The 10,000 of 1:10,000.</summary>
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

    /// <summary>Subtracts in double precision first: a float cannot hold a national grid coordinate to the centimetre.</summary>
    public SKPoint ToPaper(double easting, double northing) => new(
        Frame.MidX + (float)Math.Round((easting - centre.X) * PointsPerMetre, 2),
        Frame.MidY - (float)Math.Round((northing - centre.Y) * PointsPerMetre, 2));

    public SKPoint ToPaper(Coordinate coordinate) => ToPaper(coordinate.X, coordinate.Y);

    /// <summary>The lines and outlines of a geometry. Points have none.</summary>
    public SKPath PathOf(Geometry geometry)
    {
        var path = new SKPath { FillType = SKPathFillType.EvenOdd };
        foreach (var line in NetTopologySuite.Geometries.Utilities.LinearComponentExtracter.GetLines(geometry).Where(line => !line.IsEmpty))
            path.AddPoly([.. line.Coordinates.Select(ToPaper)], line is LinearRing);
        return path;
    }
}
