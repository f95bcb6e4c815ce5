using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Compares terrain tiles where they cover the same ground. Only one of them can be used there, and a slope grid or a
/// surface model would otherwise pass for the heights.
/// </summary>
/// <param name="read">Reads one tile alone, on a part of the frame.</param>
internal sealed class TileOverlaps(GridFrame frame, Func<PlacedTile, GridFrame, Grid> read, FindingList findings)
{
    /// <summary>The least overlap that is compared. Fewer cells are shared only where two edges meet.</summary>
    private const int MinSharedCells = 10;

    /// <param name="tiles">The tiles in order. Each is compared with the first that has a height in each cell.</param>
    public void RequireAgreement(List<PlacedTile> tiles)
    {
        var overlapping = tiles.FindAll(tile =>
            tiles.Exists(other => !ReferenceEquals(other, tile) && Overlap(tile, other))
        );
        if (overlapping.Count == 0)
            return;

        var heights = Grid.Empty(frame);
        var owners = new ushort[heights.Values.Length];
        foreach (var (index, tile) in overlapping.Index())
        {
            foreach (var (owner, difference) in Overlay(tile, (ushort)index, heights, owners).Index())
                ReportIfLarge(overlapping[owner], tile, difference);
        }
    }

    /// <summary>
    /// How far two tiles may differ on average. Tiles of one grid are joined as they are, so a small step between them
    /// already reads as a bank. A coarse model misses more of the relief.
    /// </summary>
    private static double ToleranceMetres(PlacedTile one, PlacedTile other)
    {
        var cellMetres = Math.Max(one.CellMetres, other.CellMetres);
        return one.IsOnGridOf(other) ? Math.Max(0.5, cellMetres / 10) : Math.Max(2, cellMetres / 5);
    }

    private bool Overlap(PlacedTile one, PlacedTile other)
    {
        var shared = Within(one.Extent).Intersection(other.Extent);
        return Math.Min(shared.Width, shared.Height) > frame.CellSize / 2;
    }

    private Envelope Within(Envelope extent) => extent.Intersection(frame.Extent);

    /// <summary>
    /// Fills the gaps in the heights so far from a tile, and gives its difference from each earlier tile.
    /// </summary>
    private Difference[] Overlay(PlacedTile tile, ushort index, Grid heights, ushort[] owners)
    {
        var own = read(tile, frame.Covering(Within(tile.Extent)));
        var (left, top) = frame.OffsetOf(own.Frame);
        var differences = new Difference[index];
        for (var row = 0; row < Math.Min(own.Frame.Rows, frame.Rows - top); row++)
        {
            var values = own.Row(row);
            for (var column = 0; column < Math.Min(values.Length, frame.Columns - left); column++)
            {
                var cell = (top + row) * frame.Columns + left + column;
                if (float.IsNaN(heights.Values[cell]))
                    (heights.Values[cell], owners[cell]) = (values[column], index);
                else if (!float.IsNaN(values[column]))
                    differences[owners[cell]] = differences[owners[cell]].With(values[column] - heights.Values[cell]);
            }
        }

        return differences;
    }

    private void ReportIfLarge(PlacedTile earlier, PlacedTile tile, Difference difference)
    {
        if (difference.Cells < MinSharedCells || difference.MeanMetres <= ToleranceMetres(earlier, tile))
            return;

        findings.Error(
            "tiles-conflict",
            new Place(tile.Raster.Path),
            $"covers the same ground as {earlier.Raster.Path}, and differs from it by {difference.MeanMetres:0.#} m on average",
            "keep only the model of the ground's heights: not a slope grid, a surface model, or one on another datum"
        );
    }

    private readonly record struct Difference(long Cells, double SumMetres)
    {
        public double MeanMetres => SumMetres / Cells;

        public Difference With(double metres) => new(Cells + 1, SumMetres + Math.Abs(metres));
    }
}
