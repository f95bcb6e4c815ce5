using PeatReport.Core.Grids;

namespace PeatReport.Documents.Plans;

/// <summary>Brings a grid down to the detail that paper can show.</summary>
internal static class Downsampling
{
    /// <summary>The same ground, with this many square cells along its longer side.</summary>
    public static GridFrame Across(GridFrame frame, int cells)
    {
        var size = frame.Extent.MaxExtent / cells;
        return frame with
        {
            CellWidth = size,
            CellHeight = size,
            Columns = Math.Max(1, (int)(frame.Extent.Width / size)),
            Rows = Math.Max(1, (int)(frame.Extent.Height / size)),
        };
    }

    public static Grid AtMost(Grid grid, int cells) =>
        Math.Max(grid.Frame.Columns, grid.Frame.Rows) > cells ? grid.Averaged(Across(grid.Frame, cells)) : grid;
}
