using System.Collections;

namespace PeatReport.Core.Grids;

/// <summary>A set of cells, held as one bit for each index from the first to the last.</summary>
internal sealed class CellSet
{
    private readonly int first;
    private readonly BitArray isHeld;

    /// <param name="cells">The cells' indexes, in order.</param>
    public CellSet(IReadOnlyList<int> cells)
    {
        first = cells.Count == 0 ? 0 : cells[0];
        isHeld = new BitArray(cells.Count == 0 ? 0 : cells[^1] - first + 1);
        for (var i = 0; i < cells.Count; i++)
            isHeld[cells[i] - first] = true;
    }

    public bool Contains(int cell) => cell >= first && cell - first < isHeld.Length && isHeld[cell - first];

    /// <summary>Removes a cell, and returns false if it was not there.</summary>
    public bool Remove(int cell)
    {
        if (!Contains(cell))
            return false;

        isHeld[cell - first] = false;
        return true;
    }
}
