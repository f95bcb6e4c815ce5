using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Typography;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;
using ScottPlot;
using ScottPlot.TickGenerators;
using Drawing = PeatReport.Publishing.Structure.Drawing;

namespace PeatReport.Documents.Charts;

/// <summary>Charts of the probes and the vanes, and of what the water level does to the result.</summary>
internal static class SurveyCharts
{
    /// <summary>The strength back-analysed from the 2003 slide (AGEC, 2004).</summary>
    private const double DerrybrienStrengthKpa = 2.5;

    private static readonly Stroke Dashed = new(StandardColours.Alert, 1, [4, 2.5f]);

    public static Drawing DepthHistogram(FigureContext context) =>
        Draw(context, height: 200, "axis_depth", "axis_probes", PlotDepths);

    public static Drawing VaneStrength(FigureContext context) =>
        Draw(context, height: 270, "axis_strength", "axis_vane_depth", PlotVanes);

    public static Drawing WaterSensitivity(FigureContext context) =>
        Draw(context, height: 220, "axis_water_level", "axis_lowest_fos", PlotWaterLevels);

    private static Drawing Draw(
        FigureContext context,
        float height,
        string xLabel,
        string yLabel,
        Action<Plot, FigureContext> fill
    ) => Chart.Draw(height, context.Labels[xLabel], context.Labels[yLabel], plot => fill(plot, context));

    private static void PlotDepths(Plot plot, FigureContext context)
    {
        const double roomForCounts = 1.12;
        var survey = context.Assessment.Survey;
        var noPeat = context.Assessment.Probes.Count - (survey.PeatDepthMetres?.Count ?? 0);
        List<(string Name, int Count, Colour Fill)> bins =
        [
            (context.Labels["class_no_peat"], noPeat, StandardColours.Rule),
            .. survey.DepthHistogram.Select(bin => (context.Labels.NameOf(bin.Class), bin.Count, context.Theme.Accent)),
        ];
        var bars = plot.Add.Bars(bins.Select((bin, i) => BarOf(i, bin.Count, bin.Fill)).ToList());
        bars.ValueLabelStyle.FontName = Face.Family;
        bars.ValueLabelStyle.FontSize = Chart.TypeSize;

        Chart.NameBars(plot.Axes.Bottom, [.. bins.Select(bin => bin.Name)]);
        plot.Grid.XAxisStyle.IsVisible = false;
        var top = Chart.Ticks(plot.Axes.Left, roomForCounts * bins.Max(bin => bin.Count), smallestStep: 1);
        plot.Axes.SetLimits(left: -0.6, right: bins.Count - 0.4, bottom: 0, top);
    }

    private static Bar BarOf(int position, int count, Colour fill) =>
        new()
        {
            Position = position,
            Value = count,
            Label = $"{count}",
            LabelOffset = 1,
            FillColor = fill.ToPlot(),
            LineWidth = 0,
        };

    private static void PlotVanes(Plot plot, FigureContext context)
    {
        var vanes = context.Assessment.Site.Vanes;
        var designKpa = context.Assessment.Site.Parameters.UndrainedStrengthKpa;
        var designName = Named(context, "chart_design_strength", designKpa);
        plot.Add.Plottable(
            new ReferenceLine(designKpa, Orientation.Vertical, new Stroke(StandardColours.Text, 1), designName)
        );
        var slideName = Named(context, "chart_derrybrien", DerrybrienStrengthKpa);
        plot.Add.Plottable(
            new ReferenceLine(DerrybrienStrengthKpa, Orientation.Vertical, Dashed, slideName) { LabelAtTop = true }
        );

        var points = vanes.Select(vane => new Coordinates(vane.StrengthKpa, vane.DepthMetres)).ToList();
        var readings = plot.Add.ScatterPoints(points, context.Theme.Accent.ToPlot());
        readings.MarkerSize = 5;

        // Depth runs downwards, and each axis goes a little past its last reading.
        var strongestKpa = Math.Max(Math.Max(designKpa, DerrybrienStrengthKpa), vanes.Max(vane => vane.StrengthKpa));
        var deepestMetres = Math.Max(0.5, vanes.Max(vane => vane.DepthMetres));
        var right = Chart.Ticks(plot.Axes.Bottom, 1.05 * strongestKpa);
        var bottom = Chart.Ticks(plot.Axes.Left, 1.08 * deepestMetres);
        plot.Axes.SetLimits(left: 0, right, bottom, top: 0);
    }

    private static void PlotWaterLevels(Plot plot, FigureContext context)
    {
        const double roomForLegend = 1.22;
        var levels = context.Assessment.WaterLevels;
        var required = context.Assessment.Site.Parameters.RequiredFos;
        double[] percents = [.. levels.Select(level => 100 * level.WaterLevel)];
        double[] drained = [.. levels.Select(level => level.Drained)];
        double[] surcharged = [.. levels.Select(level => level.DrainedSurcharged)];

        void Series(double[] factors, Colour colour, MarkerShape marker, string label)
        {
            var line = plot.Add.Scatter(percents, factors, colour.ToPlot());
            line.LineWidth = 1.3f;
            line.MarkerSize = 5.5f;
            line.MarkerShape = marker;
            line.LegendText = context.Labels[label];
        }

        Series(drained, context.Theme.Accent, MarkerShape.FilledCircle, "case_drained");
        Series(surcharged, StandardColours.Muted, MarkerShape.OpenSquare, "case_drained_surcharged");
        var requiredName = Named(context, "chart_required", required);
        plot.Add.Plottable(new ReferenceLine(required, Orientation.Horizontal, Dashed, requiredName));

        plot.ShowLegend(Alignment.UpperRight, Orientation.Horizontal);
        plot.Axes.Bottom.TickGenerator = new NumericManual(percents, [.. percents.Select(Numbers.Plain)]);
        var highest = Math.Max(required, Math.Max(drained.Max(), surcharged.Max()));
        var top = Chart.Ticks(plot.Axes.Left, roomForLegend * highest);
        plot.Axes.SetLimits(left: -3, right: 103, bottom: 0, top);
    }

    private static string Named(FigureContext context, string label, double value) =>
        context.Labels.Fill(label, ("value", Numbers.Plain(value)));
}
