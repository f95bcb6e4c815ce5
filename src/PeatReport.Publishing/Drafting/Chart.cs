using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using ScottPlot;
using ScottPlot.Rendering.RenderActions;
using ScottPlot.TickGenerators;
using SkiaSharp;
using Drawing = PeatReport.Publishing.Structure.Drawing;

namespace PeatReport.Publishing.Drafting;

/// <summary>ScottPlot in the report's own type and colours, drawn as vectors.</summary>
internal static class Chart
{
    public const float TypeSize = 9;

    private const int MaxSteps = 7;

    static Chart()
    {
        Fonts.FontResolvers.Clear();
        Fonts.FontResolvers.Add(new BundledFonts());
        Fonts.Default = Face.Family;
    }

    public static Color ToPlot(this Colour colour) => new(colour.Red, colour.Green, colour.Blue);

    public static Drawing Draw(float height, string xTitle, string yTitle, Action<Plot> fill, float leftPadding = 44) =>
        new(PageArea.TextWidth, height, canvas =>
        {
            using var plot = new Plot();
            plot.RenderManager.RenderActions.RemoveAll(action => action is ClearCanvas);

            // ScottPlot draws a new plot twice, in case its limits moved.
            // Ours are fixed, and on paper both copies would stay.
            plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.RenderActions.Clear();
            plot.FigureBackground.Color = Colors.White;
            plot.Grid.MajorLineColor = StandardColours.Rule.Tint(0.5).ToPlot();
            plot.Grid.MajorLineWidth = 0.5f;
            foreach (var axis in plot.Axes.GetAxes())
                Style(axis);
            plot.Axes.Bottom.Label.Text = xTitle;
            plot.Axes.Left.Label.Text = yTitle;
            Style(plot.Legend);

            fill(plot);
            plot.Layout.Fixed(new PixelPadding(leftPadding, right: 10, bottom: 38, top: 8));
            plot.Render(canvas, (int)PageArea.TextWidth, (int)height);
        });

    /// <summary>Puts ticks at round numbers, and returns the last, on which the axis should end.</summary>
    public static double Ticks(IAxis axis, double highest, double smallestStep = 0)
    {
        var step = Math.Max(smallestStep, RoundNumbers.AtLeast(Math.Max(highest, 1e-3) / MaxSteps));
        var steps = (int)Math.Ceiling(highest / step);
        double[] values = [.. Enumerable.Range(0, steps + 1).Select(i => i * step)];
        axis.TickGenerator = new NumericManual(values, [.. values.Select(Numbers.Plain)]);
        return values[^1];
    }

    /// <summary>Names the bars that stand at 0, 1, 2 and so on.</summary>
    public static void NameBars(IAxis axis, string[] names) =>
        axis.TickGenerator = new NumericManual([.. names.Select((_, i) => (double)i)], names);

    private static void Style(IAxis axis)
    {
        axis.Label.FontName = Face.Family;
        axis.Label.FontSize = TypeSize;
        axis.Label.Bold = false;
        axis.Label.ForeColor = StandardColours.Text.ToPlot();

        axis.TickLabelStyle.FontName = Face.Family;
        axis.TickLabelStyle.FontSize = TypeSize;
        axis.TickLabelStyle.ForeColor = StandardColours.Text.ToPlot();

        axis.FrameLineStyle.Width = 0.6f;
        axis.FrameLineStyle.Color = StandardColours.Muted.ToPlot();
        axis.MajorTickStyle.Width = 0.6f;
        axis.MajorTickStyle.Length = 3;
        axis.MinorTickStyle.Length = 0;
    }

    private static void Style(Legend legend)
    {
        legend.FontName = Face.Family;
        legend.FontSize = TypeSize;
        legend.FontColor = StandardColours.Text.ToPlot();
        legend.OutlineColor = StandardColours.Rule.ToPlot();
        legend.OutlineWidth = 0.5f;
        legend.ShadowColor = Colors.Transparent;
        legend.Padding = new PixelPadding(5);
        legend.Margin = new PixelPadding(6);
    }

    private sealed class BundledFonts : IFontResolver
    {
        public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            CreateTypeface(fontName, weight >= FontWeight.SemiBold, slant != FontSlant.Upright);

        public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) =>
            Face.For((bold ? RunStyle.Bold : RunStyle.Plain) | (italic ? RunStyle.Italic : RunStyle.Plain)).Typeface;
    }
}
