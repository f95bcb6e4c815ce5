using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>
/// Paints shaded, coloured ground in a <see cref="Perspective"/>, a column of pixels at a time from the front.
/// </summary>
/// <param name="classAt">An index into <paramref name="colours"/>.</param>
internal sealed class DrapedTerrain(
    Grid elevation,
    Perspective view,
    IReadOnlyList<Colour> colours,
    Func<Position, int> classAt
)
{
    private const float PixelsInPoint = 2.5f;
    private const int MaxShades = 14;
    private const double DarkestShade = 0.42;

    // The first two entries of the palette.
    private const byte Sky = 0;
    private const byte Side = 1;
    private const int FirstGround = 2;

    private readonly int shades = Math.Clamp((byte.MaxValue - FirstGround) / colours.Count, 1, MaxShades);

    /// <param name="size">The size of the picture, in points from the paper's origin.</param>
    public PalettedImage Paint(SKSize size)
    {
        var (width, height) = ((int)(size.Width * PixelsInPoint), (int)(size.Height * PixelsInPoint));
        var darkness = Darkness();
        var pixels = new byte[width * height];
        for (var column = 0; column < width; column++)
            PaintColumn(pixels, column, width, darkness);

        var ground = colours.SelectMany(_ => Enumerable.Range(0, shades), Shaded);
        return new PalettedImage(
            width,
            height,
            pixels,
            [SKColors.Transparent, new SKColor(0x9a, 0x94, 0x8a), .. ground]
        );
    }

    private SKColor Shaded(Colour colour, int shade)
    {
        var light = 1 - DarkestShade * shade / shades;
        return new SKColor((byte)(colour.Red * light), (byte)(colour.Green * light), (byte)(colour.Blue * light));
    }

    /// <summary>The shading of each cell from 0 to 1, with the light coming from the viewer's left.</summary>
    private Grid Darkness()
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(view.BearingDegrees - 100));
        return Neighbourhood.Map(elevation, (in z) =>
        {
            var (east, north) = HornSlope.Gradient(z);
            return Math.Clamp(0.25 + 1.1 * view.Exaggeration * (east * sin + north * cos), 0, 0.999);
        });
    }

    private void PaintColumn(byte[] pixels, int column, int width, Grid darkness)
    {
        var reach = elevation.Frame.Extent.Diameter / 2;
        var stepMetres = 1.5 / (PixelsInPoint * view.PointsPerMetre);
        var paperX = (column + 0.5) / PixelsInPoint;
        var painted = pixels.Length / width;
        int RowOf(double ahead, double level) => Math.Max(0, (int)(PixelsInPoint * view.PaperY(ahead, level)));
        void PaintUpTo(int row, byte colour)
        {
            for (; painted > row; painted--)
                pixels[(painted - 1) * width + column] = colour;
        }

        var isOnGround = false;
        for (var ahead = -reach; ahead <= reach; ahead += stepMetres)
        {
            var at = view.GroundAt(paperX, ahead);
            var level = elevation.Bilinear(at.Easting, at.Northing);
            if (!float.IsNaN(level) && !isOnGround)
            {
                PaintUpTo(RowOf(ahead, view.BaseMetres), Sky);
                PaintUpTo(RowOf(ahead, level), Side);
            }

            isOnGround = !float.IsNaN(level);
            if (isOnGround && RowOf(ahead, level) is var row && row < painted)
            {
                var dark = darkness.Bilinear(at.Easting, at.Northing);
                PaintUpTo(
                    row,
                    (byte)(FirstGround + classAt(at) * shades + (int)((float.IsNaN(dark) ? 0.25f : dark) * shades))
                );
            }
        }
    }
}
