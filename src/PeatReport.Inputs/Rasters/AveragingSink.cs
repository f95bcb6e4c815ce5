using System.Collections;
using System.Runtime.CompilerServices;
using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Averages fine cells by area into coarser ones as they arrive, so that the fine grid is never held.
/// A coarse cell that is less than half known has no value.
/// </summary>
internal sealed class AveragingSink : ICellSink
{
    private const double MinKnown = 0.4999;

    private readonly GridFrame coarse;
    private readonly Tally[] tallies;
    private readonly CellParts columns;
    private readonly CellParts rows;
    private readonly BitArray?[]? seenByRow;
    private readonly ColumnTotals totals;

    /// <summary>The cells that are in the column totals, and not yet in the coarse cells' tallies.</summary>
    private Run? pending;

    /// <param name="tilesOverlap">
    /// Whether tiles overlap. A cell that two hold must then count only once, with the earlier tile's value.
    /// </param>
    public AveragingSink(GridFrame fine, GridFrame coarse, bool tilesOverlap)
    {
        Frame = fine;
        this.coarse = coarse;
        tallies = new Tally[coarse.CellCount];
        columns = new CellParts(fine.West - coarse.West, fine.CellWidth, fine.Columns, coarse.CellWidth);
        rows = new CellParts(coarse.North - fine.North, fine.CellHeight, fine.Rows, coarse.CellHeight);
        totals = new ColumnTotals(fine.Columns);
        seenByRow = tilesOverlap ? new BitArray[fine.Rows] : null;
    }

    public GridFrame Frame { get; }

    public void Put(int row, int firstColumn, Span<float> values)
    {
        if (seenByRow is not null)
            ClearRepeats(seenByRow[row] ??= new BitArray(Frame.Columns), firstColumn, values);

        foreach (var rowPart in rows.Of(row, 1))
        {
            if (rowPart.Coarse < 0 || rowPart.Coarse >= coarse.Rows)
                continue;

            var run = new Run(rowPart.Coarse, firstColumn, values.Length);
            if (run != pending)
                TallyPending();
            pending = run;
            totals.Add(values, rowPart);
        }
    }

    public Grid ToGrid()
    {
        TallyPending();
        var grid = Grid.Empty(coarse);
        List<OffCentreMean> offCentre = [];
        for (var cell = 0; cell < tallies.Length; cell++)
        {
            ref readonly var tally = ref tallies[cell];
            if (tally.Known < MinKnown)
                continue;

            grid.Values[cell] = (float)(tally.Sum / tally.Known);
            var mean = new OffCentreMean(cell, grid.Values[cell], tally.East / tally.Known, tally.South / tally.Known);
            if (mean.IsOffCentre)
                offCentre.Add(mean);
        }

        OffCentreMean.MoveToCentres(grid, offCentre);
        return grid;
    }

    private static void ClearRepeats(BitArray seen, int firstColumn, Span<float> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            if (seen[firstColumn + i])
                values[i] = float.NaN;
            else
                seen[firstColumn + i] = !float.IsNaN(values[i]);
        }
    }

    /// <summary>Adds the columns' totals to the coarse cells that they lie in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TallyPending()
    {
        if (pending is not { } run)
            return;

        var coarseRow = tallies.AsSpan(run.CoarseRow * coarse.Columns, coarse.Columns);
        var parts = columns.Of(run.FirstColumn, run.Count);
        var sums = totals.Sums;
        var knowns = totals.Known;
        var souths = totals.South;
        var next = 0;
        while (next < parts.Length)
        {
            var coarseColumn = parts[next].Coarse;
            var (sum, known, east, south) = (0.0, 0.0, 0.0, 0.0);
            for (; next < parts.Length && parts[next].Coarse == coarseColumn; next++)
            {
                ref readonly var part = ref parts[next];
                var column = part.Fine - run.FirstColumn;
                sum += sums[column] * part.Share;
                known += knowns[column] * part.Share;
                east += knowns[column] * part.Moment;
                south += souths[column] * part.Share;
            }

            if (coarseColumn < 0 || coarseColumn >= coarseRow.Length)
                continue;
            ref var tally = ref coarseRow[coarseColumn];
            tally.Sum += sum;
            tally.Known += known;
            tally.East += (float)east;
            tally.South += (float)south;
        }

        totals.Clear(run.Count);
        pending = null;
    }

    /// <summary>Some neighbouring fine columns, within one coarse row.</summary>
    private readonly record struct Run(int CoarseRow, int FirstColumn, int Count);

    /// <summary>What is known of one coarse cell, weighted by shares of its area.</summary>
    private struct Tally
    {
        public double Sum;
        public double Known;

        /// <summary>The known area's moments about the cell's centre.</summary>
        public float East;
        public float South;
    }
}
