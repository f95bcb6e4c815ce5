using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Results.Layers;
using ScottPlot;

namespace PeatReport.Documents.Charts;

using Alignment = ScottPlot.Alignment;
using Drawing = PeatReport.Publishing.Structure.Drawing;

/// <summary>The differences that the probes show, and the model that stands for them.</summary>
internal static class VariogramChart
{
    private const int CurveSteps = 120;
    private const double RoomForLegend = 1.3;

    /// <summary>Draws the chart. The fit must have at least one lag.</summary>
    public static Drawing Draw(FigureContext context, VariogramFit fit)
    {
        var labels = context.Labels;
        void Fill(Plot plot)
        {
            var right = Chart.Ticks(plot.Axes.Bottom, 1.03 * fit.Lags[^1].MeanMetres);
            double[] distances = [.. Enumerable.Range(0, CurveSteps + 1).Select(step => right * step / CurveSteps)];
            var modelled = Array.ConvertAll(distances, fit.Variogram.At);
            var model = plot.Add.ScatterLine(distances, modelled, StandardColours.Text.ToPlot());
            model.LineWidth = 1.1f;
            model.LegendText = labels[$"chart_variogram_{fit.Variogram.Model.Key()}"];

            var lags = fit.Lags.Select(lag => new Coordinates(lag.MeanMetres, lag.Semivariance)).ToList();
            var measured = plot.Add.ScatterPoints(lags, context.Theme.Accent.ToPlot());
            measured.MarkerSize = 5.5f;
            measured.LegendText = labels["chart_variogram_pairs"];
            plot.ShowLegend(Alignment.UpperLeft, Orientation.Horizontal);

            var highest = Math.Max(modelled[^1], lags.Max(lag => lag.Y));
            var top = Chart.Ticks(plot.Axes.Left, Math.Max(0.005, RoomForLegend * highest), smallestStep: 0.001);
            plot.Axes.SetLimits(left: 0, right, bottom: 0, top);
        }

        return Chart.Draw(height: 220, labels["axis_lag"], labels["axis_semivariance"], Fill);
    }
}
