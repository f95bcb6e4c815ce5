using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>Takes a raster's cells as they are read, a run at a time.</summary>
internal interface ICellSink
{
    /// <summary>The cells that are wanted. They coincide with the file's.</summary>
    GridFrame Frame { get; }

    /// <summary>The finished grid, once every run has been put.</summary>
    Grid ToGrid();

    /// <param name="values">The run's values, with NaN for no data. The sink may alter them.</param>
    void Put(int row, int firstColumn, Span<float> values);
}

/// <summary>Keeps the cells as they are. Where tiles overlap, the later one holds.</summary>
internal sealed class CopyingSink(GridFrame frame) : ICellSink
{
    private readonly Grid grid = Grid.Empty(frame);

    public GridFrame Frame => frame;

    public Grid ToGrid() => grid;

    public void Put(int row, int firstColumn, Span<float> values)
    {
        var cells = grid.Row(row)[firstColumn..];
        for (var i = 0; i < values.Length; i++)
        {
            if (!float.IsNaN(values[i]))
                cells[i] = values[i];
        }
    }
}
