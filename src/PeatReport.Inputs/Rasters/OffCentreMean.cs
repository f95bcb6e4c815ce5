using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// The mean of a cell that is only partly known, as at the edge of a tile. It is the height at the middle of the known
/// part, and taken for the height at the cell's centre it would put a kink in an even slope.
/// </summary>
/// <param name="EastCells">
/// The offset from the cell's centre to the middle of the known part: at most a quarter of a cell.
/// </param>
internal readonly record struct OffCentreMean(int Cell, float Mean, double EastCells, double SouthCells)
{
    /// <summary>
    /// The iterations of the correction, since a gradient depends on the cells being moved. Each leaves about a quarter
    /// of the error.
    /// </summary>
    private const int Iterations = 6;

    public bool IsOffCentre => Math.Abs(EastCells) + Math.Abs(SouthCells) > GridFrame.Tolerance;

    public static void MoveToCentres(Grid grid, IReadOnlyList<OffCentreMean> means)
    {
        for (var round = 0; round < Iterations; round++)
        {
            foreach (var mean in means)
                grid.Values[mean.Cell] = mean.AtCentre(grid);
        }
    }

    private float AtCentre(Grid grid)
    {
        var (row, column) = Math.DivRem(Cell, grid.Frame.Columns);
        var here = grid.Values[Cell];
        var riseEast = GentlerRise(here - grid.CellOrNaN(column - 1, row), grid.CellOrNaN(column + 1, row) - here);
        var riseSouth = GentlerRise(here - grid.CellOrNaN(column, row - 1), grid.CellOrNaN(column, row + 1) - here);
        return (float)(Mean - riseEast * EastCells - riseSouth * SouthCells);
    }

    /// <summary>
    /// The gentler of two rises, so that a bank on one side does not tilt the cell. A rise that is unknown does not
    /// count.
    /// </summary>
    private static float GentlerRise(float before, float after)
    {
        var rise = float.MinMagnitudeNumber(before, after);
        return float.IsNaN(rise) ? 0 : rise;
    }
}
