using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>The side of a plan: legend and notes from the top, title block and scale bar from the bottom.</summary>
internal sealed class PlanPanel(Pen pen, SheetContext context, SKRect panel)
{
    private const float Padding = 7;

    private static readonly Stroke Rule = new(StandardColours.Text, 0.5f);
    private static readonly Lettering Strong = new(9, RunStyle.Bold);
    private static readonly Lettering Body = new(8);

    private float Left => panel.Left + Padding;

    private float Width => panel.Width - 2 * Padding;

    public void Draw(Caption caption, Viewport view, IReadOnlyList<PlanLayer> layers, IReadOnlyList<string> notes)
    {
        var titleTop = DrawTitleBlock(caption, view);
        MapFurniture.ScaleBar(pen, view, new SKPoint(Left + 3, titleTop - 13), Width - 42);
        var bottom = MapFurniture.NorthArrow(pen, context.Labels, panel.Right - Padding - 7, titleTop - 7);
        var legend = new PlanLegend(
            context.Labels,
            layers,
            [.. notes, .. layers.SelectMany(layer => layer.Notes).Distinct()]
        );
        legend.Draw(pen, new SKRect(Left, panel.Top + Padding, Left + Width, bottom));
        pen.Box(panel, null, Rule with { Width = 0.8f });
    }

    /// <summary>Draws upwards from the foot of the panel, and returns where its top is.</summary>
    private float DrawTitleBlock(Caption caption, Viewport view)
    {
        var labels = context.Labels;
        (string? Text, Lettering Type)[] rows =
        [
            (context.Theme.Firm, Body),
            (context.Project, Strong),
            ($"{caption.Name}: {caption.Runs.PlainText()}", Strong with { Colour = context.Theme.Accent }),
            (labels.Fill("plan_scale", ("scale", $"{view.Scale:N0}"), ("paper", $"{context.Theme.PlanPaper}")), Body),
            (context.Crs, Body),
            (labels.Fill("plan_revision", ("revision", context.Revision), ("date", Numbers.Date(context.Date))), Body),
        ];

        var top = panel.Bottom;
        foreach (var (text, type) in rows.Reverse().Where(row => row.Text is not null))
        {
            var lines = type.Wrap(text ?? "", Width);
            top -= lines.Count * type.Leading + 7;
            pen.Line(Rule, new(panel.Left, top), new(panel.Right, top));
            pen.Lines(lines, Left, top + 3.5f, type);
        }

        return top;
    }
}
