using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Diagrams;

/// <summary>The steps of an assessment, with the loop back to the layout.</summary>
internal sealed class WorkflowDiagram
{
    private const float Gap = 16;
    private const float Padding = 6;
    private const float BoxWidth = 340;
    private const float TitleWidth = 92;

    private static readonly string[] Steps = ["desk", "field", "analysis", "risk", "controls"];
    private static readonly Lettering DetailType = new(8.5f);
    private static readonly Stroke Link = new(StandardColours.Muted, 0.9f);

    private readonly Labels labels;
    private readonly Colour accent;
    private readonly Lettering titleType;
    private readonly float boxHeight;

    private WorkflowDiagram(FigureContext context)
    {
        labels = context.Labels;
        accent = context.Theme.Accent;
        titleType = new Lettering(9, RunStyle.Bold, Colour: StandardColours.On(accent));
        boxHeight = Steps.Max(TextHeight) + 2 * Padding;
    }

    public static Drawing Draw(FigureContext context)
    {
        var diagram = new WorkflowDiagram(context);
        var height = diagram.BoxOf(Steps[^1]).Bottom + 1;
        return new Drawing(PageArea.TextWidth, height, canvas => diagram.Draw(new Pen(canvas)));
    }

    private void Draw(Pen pen)
    {
        foreach (var step in Steps)
            DrawStep(pen, step);
        DrawLoop(pen, from: BoxOf("risk"), to: BoxOf("field"));
    }

    private void DrawStep(Pen pen, string step)
    {
        var box = BoxOf(step);
        pen.Box(box, accent.Tint(0.92), new Stroke(accent));
        pen.Box(box with { Right = box.Left + TitleWidth }, accent, null);
        WriteAbout(pen, TitleOf(step), box.Left + Padding, box.MidY, titleType);
        WriteAbout(pen, DetailOf(step), box.Left + TitleWidth + Padding, box.MidY, DetailType);
        if (step != Steps[0])
            pen.Arrow(Link, new(box.MidX, box.Top - Gap), new(box.MidX, box.Top));
    }

    private void DrawLoop(Pen pen, SKRect from, SKRect to)
    {
        const float x = BoxWidth + 24;
        pen.Line(Link, new(from.Right, from.MidY), new(x, from.MidY), new(x, to.MidY));
        pen.Arrow(Link, new(x, to.MidY), new(to.Right, to.MidY));
        var note = DetailType.Wrap(labels["workflow_loop"], PageArea.TextWidth - x - Padding - 1);
        WriteAbout(pen, note, x + Padding, BoxOf("analysis").MidY, DetailType with { Style = RunStyle.Italic });
    }

    private static void WriteAbout(Pen pen, List<string> lines, float left, float middle, Lettering type) =>
        pen.Lines(lines, left, middle - lines.Count * type.Leading / 2, type);

    private SKRect BoxOf(string step) =>
        SKRect.Create(1, 1 + Array.IndexOf(Steps, step) * (boxHeight + Gap), BoxWidth, boxHeight);

    private float TextHeight(string step) =>
        Math.Max(TitleOf(step).Count * titleType.Leading, DetailOf(step).Count * DetailType.Leading);

    private List<string> TitleOf(string step) => titleType.Wrap(labels[$"workflow_{step}"], TitleWidth - 2 * Padding);

    private List<string> DetailOf(string step) =>
        DetailType.Wrap(labels[$"workflow_{step}_detail"], BoxWidth - TitleWidth - 2 * Padding);
}
