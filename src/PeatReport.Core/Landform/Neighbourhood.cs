using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>The nine elevations around a cell, by compass point, with the cell's size.</summary>
internal readonly record struct Neighbourhood(double NW, double N, double NE, double W, double Centre, double E, double SW, double S, double SE, double Width, double Height)
{
    /// <summary>A cell on the edge, or beside one with no elevation, has no value: a guess there could understate the slope.</summary>
    public static Grid Map(Grid elevation, Func<Neighbourhood, double> measure)
    {
        var frame = elevation.Frame;
        return Grid.ByRow(frame, (row, values) =>
        {
            if (row == 0 || row == frame.Rows - 1)
                return;

            ReadOnlySpan<float> above = elevation.Row(row - 1), level = elevation.Row(row), below = elevation.Row(row + 1);
            for (var i = 1; i < values.Length - 1; i++)
            {
                var around = new Neighbourhood(above[i - 1], above[i], above[i + 1], level[i - 1], level[i], level[i + 1], below[i - 1], below[i], below[i + 1], frame.CellWidth, frame.CellHeight);
                if (!double.IsNaN(around.NW + around.N + around.NE + around.W + around.Centre + around.E + around.SW + around.S + around.SE))
                    values[i] = (float)measure(around);
            }
        });
    }
}
