using ScottPlot;

namespace PeatReport.Publishing.Drafting;

/// <summary>
/// A limit or design value across a chart, named on the line itself. ScottPlot's own dashes do not survive in SVG.
/// </summary>
internal sealed class ReferenceLine(double value, Orientation orientation, Stroke stroke, string label) : IPlottable
{
    public bool LabelAtTop { get; init; }

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        var pen = new Pen(rp.Canvas);
        var area = rp.DataRect;
        var type = new Lettering(Chart.TypeSize - 0.5f, Colour: stroke.Colour);
        if (orientation == Orientation.Horizontal)
        {
            var y = Axes.GetPixelY(value);
            pen.Line(stroke, new(area.Left, y), new(area.Right, y));
            pen.Text(label, area.Left + 22, y - 3, type);
            return;
        }

        var x = Axes.GetPixelX(value);
        pen.Line(stroke, new(x, area.Top), new(x, area.Bottom));
        rp.Canvas.Save();
        rp.Canvas.Translate(x + type.Size, LabelAtTop ? area.Top + 4 : area.Bottom - 4);
        rp.Canvas.RotateDegrees(-90);
        pen.Text(label, 0, 0, type with { Align = LabelAtTop ? 1 : 0 });
        rp.Canvas.Restore();
    }
}
