namespace PeatReport.Core.Grids;

/// <summary>Finds connected components: groups of cells that touch, at an edge or a corner.</summary>
internal static class Patches
{
    /// <summary>
    /// The patches among some cells, from north to south. Each starts with its first cell; the rest are in no order.
    /// </summary>
    /// <param name="cells">The cells' indexes, in order.</param>
    public static IEnumerable<List<int>> Of(GridFrame frame, IReadOnlyList<int> cells)
    {
        var unseen = new CellSet(cells);
        foreach (var seed in cells.Where(unseen.Remove))
            yield return Grow(frame, seed, unseen.Remove, int.MaxValue);
    }

    /// <summary>Whether the patch around a cell is under an area. It looks no further than it must.</summary>
    public static bool IsSmall(GridFrame frame, int seed, Func<int, bool> belongs, double squareMetres)
    {
        HashSet<int> visited = [seed];
        var enough = (int)Math.Ceiling(squareMetres / frame.CellArea);
        return Grow(frame, seed, cell => visited.Add(cell) && belongs(cell), enough).Count < enough;
    }

    private static List<int> Grow(GridFrame frame, int seed, Func<int, bool> take, int enough)
    {
        List<int> patch = [seed];
        for (var i = 0; i < patch.Count && patch.Count < enough; i++)
        {
            var (row, column) = Math.DivRem(patch[i], frame.Columns);
            for (var y = Math.Max(0, row - 1); y <= Math.Min(frame.Rows - 1, row + 1); y++)
            {
                for (var x = Math.Max(0, column - 1); x <= Math.Min(frame.Columns - 1, column + 1); x++)
                {
                    if (take(y * frame.Columns + x))
                        patch.Add(y * frame.Columns + x);
                }
            }
        }

        return patch;
    }
}
