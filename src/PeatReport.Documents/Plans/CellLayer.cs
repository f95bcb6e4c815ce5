using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>
/// A grid coloured by class. Later classes are worse, and win where cells are too small to draw, so none is ever lost.
/// </summary>
/// <param name="classOf">An index into <paramref name="classes"/>, or <see cref="Clear"/>.</param>
internal sealed class CellLayer(
    string title,
    ISiteCells grids,
    IReadOnlyList<(string Name, Colour Colour)> classes,
    Func<int, int> classOf,
    float opacity
) : PlanLayer
{
    /// <summary>The class of a cell that is left uncoloured.</summary>
    public const int Clear = GridLayer.Unknown;

    private const int MaxPixels = 1800;

    /// <summary>The least size of the image, since some viewers blur a small one as they enlarge it.</summary>
    private const int MinPixels = 600;

    private Raster? raster;

    public override string LegendTitle => title;

    public override IEnumerable<LegendEntry> Legend =>
        classes.Select(entry => LegendEntry.Area(entry.Name, entry.Colour, opacity: opacity));

    /// <summary>The coloured cells, and the ground that they cover.</summary>
    public (Raster Raster, Envelope Ground) Picture => (raster ??= new Raster(Paint), Drawn.Extent);

    private GridFrame Frame => grids.Frame;

    private int CellsPerPixel => (Math.Max(Frame.Columns, Frame.Rows) + MaxPixels - 1) / MaxPixels;

    /// <summary>The cells as they are drawn: merged, where there are too many.</summary>
    private GridFrame Drawn =>
        new(
            Frame.West,
            Frame.North,
            Frame.CellWidth * CellsPerPixel,
            Frame.CellHeight * CellsPerPixel,
            (Frame.Columns + CellsPerPixel - 1) / CellsPerPixel,
            (Frame.Rows + CellsPerPixel - 1) / CellsPerPixel
        );

    public static CellLayer Of(GridLayer layer, float opacity) =>
        new(layer.Title, layer.Cells, layer.Classes, layer.ClassOf, opacity);

    /// <summary>The part of a layer that a close view shows, with none of its cells merged. Null where that is none.</summary>
    public static CellLayer? Within(Envelope window, GridLayer layer, float opacity)
    {
        var whole = layer.Cells.Frame;
        if (window.Intersection(whole.Extent) is not { Area: > 1 } shared)
            return null;

        var part = whole.Covering(shared);
        int ClassOf(int cell) =>
            whole.IndexAt(part.CentreOf(cell)) is { } index && layer.Cells.OnSite[index] ? layer.ClassOf(index) : Clear;
        return new CellLayer(layer.Title, new EveryCell(part), layer.Classes, ClassOf, opacity);
    }

    public override IEnumerable<Underlay> Underlays(Viewport view) => [view.Underlay(Picture.Raster, Picture.Ground)];

    private PalettedImage Paint()
    {
        var drawn = Drawn;
        var pixels = WorstClasses(drawn);
        var zoom = Math.Max(1, MinPixels / Math.Max(drawn.Columns, drawn.Rows));
        if (zoom > 1)
            pixels = Enlarged(pixels, drawn.Columns, zoom);

        var alpha = (byte)(255 * opacity);
        SKColor[] palette = [SKColors.Transparent, .. classes.Select(entry => entry.Colour.ToSkia().WithAlpha(alpha))];
        return new PalettedImage(drawn.Columns * zoom, drawn.Rows * zoom, pixels, palette);
    }

    /// <summary>For each pixel, 1 more than the worst class among its cells; 0 leaves it clear.</summary>
    private byte[] WorstClasses(GridFrame drawn)
    {
        var frame = Frame;
        var merge = CellsPerPixel;
        var onSite = grids.OnSite;
        var worst = new byte[drawn.CellCount];
        for (var row = 0; row < frame.Rows; row++)
        {
            var pixels = worst.AsSpan(row / merge * drawn.Columns, drawn.Columns);
            var cell = row * frame.Columns;
            for (var column = 0; column < frame.Columns; column++, cell++)
            {
                // Division is slow, and most grids need none.
                ref var pixel = ref pixels[merge == 1 ? column : column / merge];
                if (onSite[cell])
                    pixel = (byte)Math.Max(pixel, classOf(cell) + 1);
            }
        }

        return worst;
    }

    private static byte[] Enlarged(byte[] pixels, int columns, int zoom)
    {
        var enlarged = new byte[pixels.Length * zoom * zoom];
        var width = columns * zoom;
        for (var row = 0; row < pixels.Length / columns; row++)
        {
            var first = enlarged.AsSpan(row * zoom * width, width);
            for (var column = 0; column < columns; column++)
                first.Slice(column * zoom, zoom).Fill(pixels[row * columns + column]);
            for (var copy = 1; copy < zoom; copy++)
                first.CopyTo(enlarged.AsSpan((row * zoom + copy) * width));
        }

        return enlarged;
    }
}
