using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Where an upper grid ends and a lower one, on the same frame, takes over. Two surveys seldom agree exactly, and the
/// step between them would read as a steep bank. So the lower is bent to meet the upper, which is never changed.
/// </summary>
internal sealed class Seam(Grid upper, Grid lower)
{
    private const int SmoothingPasses = 30;

    private static readonly (int Across, int Down)[] Sides = [(1, 0), (-1, 0), (0, 1), (0, -1)];

    private readonly GridFrame frame = upper.Frame;

    /// <summary>
    /// Continues the lower grid over the line of empty cells that tiles on different grids can leave between them.
    /// </summary>
    public void CloseCrack()
    {
        List<(int Cell, float Value)> fills = [];
        foreach (var (cell, towardsUpper) in CellsBesideUpper())
        {
            var nextBack = Beside(lower, cell, towardsUpper, -1);
            var continued = 2 * nextBack - Beside(lower, cell, towardsUpper, -2);

            // Where the upper is on both sides, this is a hole in the data and not a crack.
            var isCrack = float.IsNaN(lower.Values[cell]) && float.IsNaN(Beside(upper, cell, towardsUpper, -1));
            if (isCrack && !float.IsNaN(continued))
                fills.Add((cell, continued));
        }

        foreach (var (cell, value) in fills)
            lower.Values[cell] = value;
    }

    /// <summary>Spreads the step over so many cells of the lower grid. Returns the mean size that it had.</summary>
    public double Blend(int widthCells)
    {
        var steps = StepsAlongSeam();
        if (steps.Count == 0)
            return 0;

        var lifts = Grid.Empty(frame);
        foreach (var (cell, step) in steps)
            lifts.Values[cell] = step;
        var band = SpreadOutwards(lifts, [.. steps.Keys], widthCells);
        for (var round = 0; round < SmoothingPasses; round++)
        {
            foreach (var cell in band)
                lifts.Values[cell] = MeanAround(lifts, cell);
        }

        foreach (var cell in steps.Keys.Concat(band))
            lower.Values[cell] += lifts.Values[cell];
        return steps.Values.Average(Math.Abs);
    }

    /// <summary>For each cell of the lower that touches the upper, how much higher the upper is.</summary>
    private SortedDictionary<int, float> StepsAlongSeam()
    {
        SortedDictionary<int, float> steps = [];
        foreach (var (cell, side) in CellsBesideUpper())
        {
            if (float.IsNaN(lower.Values[cell]))
                continue;

            var lowerThere = Beside(lower, cell, side, 1);
            if (float.IsNaN(lowerThere))
                lowerThere = 2 * lower.Values[cell] - Beside(lower, cell, side, -1);
            if (!float.IsNaN(lowerThere))
                steps.TryAdd(cell, Beside(upper, cell, side, 1) - lowerThere);
        }

        return steps;
    }

    /// <summary>
    /// Feathers the step outwards ring by ring, falling evenly to zero in the last. Returns the cells between the seam
    /// and that ring.
    /// </summary>
    private List<int> SpreadOutwards(Grid lifts, List<int> ring, int widthCells)
    {
        List<int> band = [];
        for (var ringsLeft = widthCells; ringsLeft > 0; ringsLeft--)
        {
            var reached = ring.SelectMany(Neighbours)
                .Where(cell => ShowsLower(cell) && float.IsNaN(lifts.Values[cell]));
            ring = [.. reached.Distinct()];

            var fall = (ringsLeft - 1f) / ringsLeft;
            var ringLifts = ring.ConvertAll(cell => fall * MeanAround(lifts, cell));
            foreach (var (cell, lift) in ring.Zip(ringLifts))
                lifts.Values[cell] = lift;
            if (ringsLeft > 1)
                band.AddRange(ring);
        }

        return band;
    }

    /// <summary>The cells that the upper lacks, once for each side on which it has one.</summary>
    private IEnumerable<(int Cell, (int Across, int Down) Side)> CellsBesideUpper()
    {
        for (var cell = 0; cell < upper.Values.Length; cell++)
        {
            if (!float.IsNaN(upper.Values[cell]))
                continue;
            foreach (var side in Sides)
            {
                if (!float.IsNaN(Beside(upper, cell, side, 1)))
                    yield return (cell, side);
            }
        }
    }

    private bool ShowsLower(int cell) => float.IsNaN(upper.Values[cell]) && !float.IsNaN(lower.Values[cell]);

    private IEnumerable<int> Neighbours(int cell)
    {
        var (row, column) = Math.DivRem(cell, frame.Columns);
        foreach (var (across, down) in Sides)
        {
            if ((uint)(column + across) < frame.Columns && (uint)(row + down) < frame.Rows)
                yield return cell + down * frame.Columns + across;
        }
    }

    private float MeanAround(Grid grid, int cell)
    {
        var sum = 0f;
        var count = 0;
        foreach (var side in Sides)
        {
            var value = Beside(grid, cell, side, 1);
            if (float.IsNaN(value))
                continue;
            sum += value;
            count++;
        }

        return sum / count;
    }

    private float Beside(Grid grid, int cell, (int Across, int Down) side, int steps)
    {
        var (row, column) = Math.DivRem(cell, frame.Columns);
        return grid.CellOrNaN(column + steps * side.Across, row + steps * side.Down);
    }
}
