using PeatReport.Core.Sources;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;
using PeatReport.Documents.Wording;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>The side of a plan: legend and notes from the top, title block and scale bar from the bottom.</summary>
internal sealed class PlanPanel(Pen pen, SheetContext context, SKRect panel)
{
    private const float Padding = 7;
    private const float KeyWidth = 22;

    private static readonly Stroke Rule = new(Ink.Text, 0.5f);
    private static readonly Lettering Small = new(7, Colour: Ink.Muted);
    private static readonly Lettering Body = new(8);

    private float Left => panel.Left + Padding;

    private float Width => panel.Width - 2 * Padding;

    public void Draw(Caption caption, Viewport view, IReadOnlyList<PlanLayer> layers, IReadOnlyList<string> notes)
    {
        var titleTop = DrawTitleBlock(caption, view);
        DrawScaleBar(view, titleTop);
        var bottom = DrawNorthArrow(titleTop);
        var groups = layers.Where(layer => layer.Legend.Any()).GroupBy(layer => layer.LegendTitle, layer => layer.Legend).OrderBy(group => group.Key == context.Labels["legend_map"]).ToList();
        List<string> allNotes = [.. notes, .. layers.SelectMany(layer => layer.Notes)];

        // A long legend on a small sheet is set smaller, rather than run into the title block.
        var room = bottom - panel.Top - Padding;
        var scale = Enumerable.Range(0, 10).Select(step => 1 - 0.05f * step).FirstOrDefault(tried => tried * Legend(null, groups, allNotes, Width / tried) <= room, 0.5f);
        pen.Canvas.Save();
        pen.Canvas.Translate(Left, panel.Top + Padding);
        pen.Canvas.Scale(scale);
        Legend(pen, groups, allNotes, Width / scale);
        pen.Canvas.Restore();
        pen.Box(panel, null, Rule with { Width = 0.8f });
    }

    /// <summary>Returns its height; with no pen it only measures.</summary>
    private static float Legend(Pen? pen, List<IGrouping<string, IEnumerable<LegendEntry>>> groups, List<string> notes, float width)
    {
        var y = 0f;
        void Write(string text, float x, Lettering type, float after)
        {
            var lines = type.Wrap(text, width - x);
            pen?.Lines(lines, x, y, type);
            y += lines.Count * type.Leading + after;
        }

        foreach (var group in groups)
        {
            Write(group.Key, 0, Body with { Style = RunStyle.Bold }, 3);
            foreach (var entry in group.SelectMany(entries => entries))
            {
                if (pen is not null)
                    entry.DrawKey(pen, new SKPoint(8, y + 5));
                Write(entry.Text, KeyWidth, Body, 3);
            }

            y += 6;
        }

        notes.ForEach(note => Write(note, 0, Small, 3));
        return y;
    }

    private float DrawTitleBlock(Caption caption, Viewport view)
    {
        var (labels, strong) = (context.Labels, new Lettering(9, RunStyle.Bold));
        (string? Text, Lettering Type)[] rows =
        [
            (context.Theme.Firm, Body),
            (context.Project, strong),
            ($"{caption.Name}: {caption.Runs.PlainText()}", strong with { Colour = context.Theme.Accent }),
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

    private void DrawScaleBar(Viewport view, float bottom)
    {
        const int parts = 4;
        var metres = RoundNumbers.AtMost((Width - 42) / view.PointsPerMetre);
        var (length, left, top) = ((float)(metres * view.PointsPerMetre), Left + 3, bottom - 13);
        for (var part = 0; part < parts; part++)
            pen.Box(SKRect.Create(left + part * length / parts, top, length / parts, 4), part % 2 == 0 ? Ink.Text : Colour.White, Rule);

        var type = Small with { Align = 0.5f, Colour = Ink.Text };
        pen.Text("0", left, top - 3, type);
        pen.Text(Numbers.Plain(metres / 2), left + length / 2, top - 3, type);
        pen.Text($"{Numbers.Plain(metres)} m", left + length, top - 3, type);
    }

    /// <summary>Here and not on the map, where it could hide a probe.</summary>
    private float DrawNorthArrow(float bottom)
    {
        var (x, foot) = (panel.Right - Padding - 7, bottom - 7);
        var (tip, notch) = (new SKPoint(x, foot - 24), new SKPoint(x, foot - 6));
        pen.Polygon(Ink.Text, Rule, tip, new(x - 5.5f, foot), notch);
        pen.Polygon(Colour.White, Rule, tip, new(x + 5.5f, foot), notch);
        pen.Text(context.Labels["plan_north"], x, tip.Y - 3, new Lettering(9, RunStyle.Bold, 0.5f));
        return tip.Y - 12;
    }
}
