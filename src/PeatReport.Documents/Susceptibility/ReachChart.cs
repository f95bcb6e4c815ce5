using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Susceptibility;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Typography;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;
using ScottPlot;
using Drawing = PeatReport.Publishing.Structure.Drawing;

namespace PeatReport.Documents.Susceptibility;

/// <summary>The share of recorded slides that enter each runout zone.</summary>
internal sealed class ReachChart(FigureContext context, IReadOnlyList<ReachZone> zones)
{
    public Drawing Draw() => Chart.Draw(180, context.Labels["axis_runout"], context.Labels["axis_reach"], Fill);

    private void Fill(Plot plot)
    {
        var bars = plot.Add.Bars(zones.Select(BarOf).ToList());
        bars.ValueLabelStyle.FontName = Face.Family;
        bars.ValueLabelStyle.FontSize = Chart.TypeSize;

        Chart.NameBars(plot.Axes.Bottom, [.. zones.Select(NameOf)]);
        plot.Grid.XAxisStyle.IsVisible = false;
        plot.Axes.SetLimits(-0.6, zones.Count - 0.4, 0, 1.15 * Chart.Ticks(plot.Axes.Left, 100));
    }

    private string NameOf(ReachZone zone, int index)
    {
        var fromMetres = index == 0 ? 0 : zones[index - 1].ToMetres;
        return context.Labels.NameOf(new Band(fromMetres, zone.ToMetres));
    }

    private Bar BarOf(ReachZone zone, int position) =>
        new()
        {
            Position = position,
            Value = zone.ReachPercent,
            Label = $"{Numbers.Plain(zone.ReachPercent)}%",
            LabelOffset = 1,
            Size = 0.6,
            FillColor = context.Theme.Accent.ToPlot(),
            LineWidth = 0,
        };
}
