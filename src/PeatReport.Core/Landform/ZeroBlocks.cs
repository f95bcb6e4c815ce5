using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>
/// Blocks of exact zeros, which programs write where they have no data. Left in, they would read as level ground ringed
/// by a cliff.
/// </summary>
internal static class ZeroBlocks
{
    private const int MinCells = 9;

    /// <summary>
    /// Clears the blocks, with the cells beside them, whose averages they may have spoilt. Returns their area in square
    /// metres.
    /// </summary>
    public static double Clear(Grid elevation)
    {
        var frame = elevation.Frame;
        var heights = elevation.Values;
        List<int> zeros = [];
        for (var cell = 0; cell < heights.Length; cell++)
        {
            if (heights[cell] == 0)
                zeros.Add(cell);
        }

        // A contour at 0 m is a line, and a block has a middle.
        bool IsInMiddle(int cell) => Around(frame, cell).Count(next => heights[next] == 0) == MinCells;
        var blocks = Patches
            .Of(frame, zeros)
            .Where(patch => patch.Exists(IsInMiddle))
            .SelectMany(patch => patch)
            .ToList();
        foreach (var cell in blocks.SelectMany(cell => Around(frame, cell)))
            heights[cell] = float.NaN;
        return blocks.Count * frame.CellArea;
    }

    /// <summary>A cell and its neighbours.</summary>
    private static IEnumerable<int> Around(GridFrame frame, int cell)
    {
        var (row, column) = Math.DivRem(cell, frame.Columns);
        for (var y = Math.Max(0, row - 1); y <= Math.Min(frame.Rows - 1, row + 1); y++)
        {
            for (var x = Math.Max(0, column - 1); x <= Math.Min(frame.Columns - 1, column + 1); x++)
                yield return y * frame.Columns + x;
        }
    }
}
