using System.Globalization;
using PeatReport.Core.Desk;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Results.Layers;
using ScottPlot;
using ScottPlot.TickGenerators;
using Drawing = PeatReport.Publishing.Structure.Drawing;

namespace PeatReport.Documents.Desk;

/// <summary>Charts of the rainfall and of the cores.</summary>
internal static class DeskCharts
{
    private const int MaxHumified = 10;

    public static Drawing Rainfall(FigureContext context, RainStatistics rain) =>
        Chart.Draw(220, context.Labels["axis_month"], context.Labels["axis_rain"], plot =>
            PlotRain(plot, context, rain)
        );

    public static Drawing Humification(FigureContext context) =>
        Chart.Draw(240, context.Labels["axis_humification"], context.Labels["axis_vane_depth"], plot =>
            PlotCores(plot, context)
        );

    private static void PlotRain(Plot plot, FigureContext context, RainStatistics rain)
    {
        const double roomForLegend = 1.2;
        List<(int Month, MonthNormal Normal)> known =
        [
            .. rain.Normals.Index().Where(month => month.Item is not null).Select(month => (month.Index, month.Item!)),
        ];
        var means = known.ConvertAll(month => new Bar
        {
            Position = month.Month,
            Value = month.Normal.MeanMillimetres,
            FillColor = context.Theme.Accent.ToPlot(),
            LineWidth = 0,
        });
        plot.Add.Bars(means).LegendText = context.Labels["chart_mean"];

        if (known.Exists(month => month.Normal.Years > 1))
        {
            var greatest = plot.Add.ScatterPoints(
                known.ConvertAll(month => new Coordinates(month.Month, month.Normal.GreatestMillimetres)),
                StandardColours.Text.ToPlot()
            );
            greatest.MarkerSize = 5;
            greatest.MarkerShape = MarkerShape.OpenDiamond;
            greatest.LegendText = context.Labels["chart_wettest"];
        }

        // A month with no bar must not pass for a dry one.
        var names = CultureInfo.InvariantCulture.DateTimeFormat.AbbreviatedMonthNames;
        Chart.NameBars(
            plot.Axes.Bottom,
            [.. rain.Normals.Select((normal, i) => normal is null ? $"{names[i]} (?)" : names[i])]
        );
        plot.ShowLegend(Alignment.UpperCenter, Orientation.Horizontal);
        plot.Grid.XAxisStyle.IsVisible = false;
        var top = Chart.Ticks(
            plot.Axes.Left,
            roomForLegend * known.Max(month => month.Normal.GreatestMillimetres),
            smallestStep: 1
        );
        plot.Axes.SetLimits(left: -0.6, right: rain.Normals.Count - 0.4, bottom: 0, top);
    }

    private static void PlotCores(Plot plot, FigureContext context)
    {
        var bands = context.Assessment.Desk.Cores;
        List<Coordinates> means = [];
        foreach (var band in bands)
        {
            if (band.Humification is not { } classes)
                continue;

            var range = plot.Add.Rectangle(classes.Min - 0.5, classes.Max + 0.5, band.FromMetres, band.ToMetres);
            range.FillColor = context.Theme.Accent.Tint(0.75).ToPlot();
            range.LineColor = Colors.White;
            range.LegendText = means.Count == 0 ? context.Labels["chart_range"] : "";
            means.Add(new Coordinates(classes.Mean, (band.FromMetres + band.ToMetres) / 2));
        }

        var mean = plot.Add.Scatter(means, context.Theme.Accent.ToPlot());
        mean.LineWidth = 1.3f;
        mean.MarkerSize = 5.5f;
        mean.LegendText = context.Labels["chart_mean"];

        double[] scale = [.. Enumerable.Range(1, MaxHumified).Select(each => (double)each)];
        plot.Axes.Bottom.TickGenerator = new NumericManual(scale, [.. scale.Select(each => $"H{each}")]);
        plot.ShowLegend(Alignment.UpperRight);
        var bottom = Chart.Ticks(plot.Axes.Left, bands[^1].ToMetres, smallestStep: 0.5);
        plot.Axes.SetLimits(left: 0.5, right: MaxHumified + 0.5, bottom, top: 0);
    }
}
