using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Weighted;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Typography;
using PeatReport.Results.Layers;
using ScottPlot;
using Drawing = PeatReport.Publishing.Structure.Drawing;

namespace PeatReport.Documents.Weighted;

/// <summary>The rated elements, the greatest risk at the top.</summary>
internal sealed class RiskChart(FigureContext context, WeightedScales scales)
{
    /// <summary>The most elements shown, which is as many bars as a page can label.</summary>
    public const int MaxElements = 45;

    private const int MaxNameLength = 30;
    private const float BarPitch = 12.5f;

    /// <summary>The room left on the risk axis past the longest bar, for its value.</summary>
    private const double RoomForValue = 0.08;

    /// <summary>The rated elements, from the bottom of the chart up.</summary>
    private readonly List<(string Name, WeightedScore Score)> rated = Rated(context.Assessment.Elements);

    public Drawing Draw()
    {
        var lettering = new Lettering(Chart.TypeSize);
        var nameWidth = rated.Max(entry => (float?)lettering.Width(entry.Name)) ?? 0;
        var height = Math.Max(135, 52 + BarPitch * (rated.Count + 1));
        return Chart.Draw(height, context.Labels["axis_risk"], "", leftPadding: nameWidth + 14, fill: Fill);
    }

    private static List<(string, WeightedScore)> Rated(IEnumerable<ElementResult> elements)
    {
        var greatestFirst =
            from result in elements
            where result.Rating is not null
            let score = ((WeightedRisk)result.Risk).ScoreAfter
            where score is not null
            orderby score.Risk descending
            select (Shortened(result.Element.Id), score);
        return [.. greatestFirst.Take(MaxElements).Reverse()];
    }

    private static string Shortened(string name) =>
        name.Length > MaxNameLength ? $"{name[..(MaxNameLength - 1)]}…" : name;

    private void Fill(Plot plot)
    {
        var bars = plot.Add.Bars(rated.Select((entry, i) => BarOf(entry.Score, i)).ToList());
        bars.Horizontal = true;
        bars.ValueLabelStyle.FontName = Face.Family;
        bars.ValueLabelStyle.FontSize = Chart.TypeSize - 1;

        var greatest = rated.Max(entry => (double?)entry.Score.Risk) ?? 0;
        var shown = Math.Max(scales.RiskBands[^1].From, greatest) + RoomForValue;
        var top = Chart.Ticks(plot.Axes.Bottom, Math.Min(1, shown));
        var dashed = new Stroke(StandardColours.Muted, 0.7f, [3, 2]);
        foreach (var band in scales.RiskBands.Skip(1))
            plot.Add.Plottable(new ReferenceLine(band.From, Orientation.Vertical, dashed, $"{band.Rating}"));

        Chart.NameBars(plot.Axes.Left, [.. rated.Select(entry => entry.Name)]);
        plot.HideGrid();
        plot.Axes.SetLimits(0, top, -0.8, rated.Count - 0.2);
    }

    private Bar BarOf(WeightedScore score, int position) =>
        new()
        {
            Position = position,
            Value = score.Risk,
            Label = WeightedScoreVariables.Print(score.Risk, scales.RiskBands),
            LabelOffset = 3,
            Size = 0.72,
            FillColor = context.Theme.Shades[score.Rating.Key()].ToPlot(),
            LineColor = StandardColours.Muted.ToPlot(),
            LineWidth = 0.4f,
        };
}
