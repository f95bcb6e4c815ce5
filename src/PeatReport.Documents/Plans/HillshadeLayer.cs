using NetTopologySuite.Geometries;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>The hillshade: black, and more opaque as the ground turns from a light in the north-west.</summary>
internal sealed class HillshadeLayer : PlanLayer
{
    private const int PixelsAcross = 900;

    // Opacities, out of 255.
    private const int OnLevelGround = 12;
    private const int PerUnitOfGradient = 105;
    private const int Darkest = 44;

    private readonly GridFrame frame;
    private readonly Raster raster;

    public HillshadeLayer(Grid elevation)
    {
        frame = Downsampling.Across(elevation.Frame, PixelsAcross);
        raster = new Raster(() => Paint(Downsampling.AtMost(elevation, PixelsAcross)));
    }

    public override string LegendTitle => "";

    /// <summary>The shade, and the ground that it covers.</summary>
    public (Raster Raster, Envelope Ground) Picture => (raster, frame.Extent);

    public override IEnumerable<Underlay> Underlays(Viewport view) => [view.Underlay(raster, frame.Extent)];

    private PalettedImage Paint(Grid elevation)
    {
        var darkness = Neighbourhood.Map(elevation, (in z) =>
        {
            var (east, north) = HornSlope.Gradient(z);
            return Math.Clamp(OnLevelGround + PerUnitOfGradient * (north - east), 0, Darkest);
        });
        var pixels = new byte[frame.CellCount];
        ParallelWork.For(frame.Rows, row => PaintRow(darkness, row, pixels.AsSpan(row * frame.Columns, frame.Columns)));

        var palette = Enumerable.Range(0, Darkest + 1).Select(alpha => SKColors.Black.WithAlpha((byte)alpha));
        return new PalettedImage(frame.Columns, frame.Rows, pixels, [.. palette]);
    }

    private void PaintRow(Grid darkness, int row, Span<byte> pixels)
    {
        var isSameFrame = darkness.Frame == frame;
        for (var column = 0; column < pixels.Length; column++)
        {
            var alpha = isSameFrame
                ? darkness.Row(row)[column]
                : darkness.Bilinear(frame.EastingOf(column), frame.NorthingOf(row));

            // Even opacities only, since fewer shades pack smaller.
            if (!float.IsNaN(alpha))
                pixels[column] = (byte)((int)alpha & ~1);
        }
    }
}
