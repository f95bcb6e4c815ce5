using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>The keys of a plan's layers under their titles, and then its notes.</summary>
internal sealed class PlanLegend(Labels labels, IReadOnlyList<PlanLayer> layers, IReadOnlyList<string> notes)
{
    private const float KeyWidth = 22;
    private const float LineGap = 3;
    private const float GroupGap = 6;
    private const float ScaleStep = 0.05f;
    private const float SmallestScale = 0.5f;

    private static readonly Lettering TitleType = new(8, RunStyle.Bold);
    private static readonly Lettering EntryType = new(8);
    private static readonly Lettering NoteType = new(7, Colour: StandardColours.Muted);

    /// <summary>The layers by legend title, with the plan's subject before the map that lies behind it.</summary>
    private readonly List<IGrouping<string, PlanLayer>> groups =
    [
        .. layers
            .Where(layer => layer.Legend.Any())
            .GroupBy(layer => layer.LegendTitle)
            .OrderBy(group => group.Key == labels["legend_map"]),
    ];

    /// <summary>Draws the legend. A long one in a small room is set smaller, rather than run out of it.</summary>
    public void Draw(Pen pen, SKRect room, float largestScale = 1)
    {
        bool Fits(float tried) => tried * Write(pen: null, room.Width / tried) <= room.Height;
        var scales = Enumerable.Range(0, 10).Select(step => largestScale - ScaleStep * step);
        var scale = scales.FirstOrDefault(Fits, SmallestScale);

        pen.Canvas.Save();
        pen.Canvas.Translate(room.Left, room.Top);
        pen.Canvas.Scale(scale);
        Write(pen, room.Width / scale);
        pen.Canvas.Restore();
    }

    /// <summary>Writes the legend, and returns its height. With no pen it only measures.</summary>
    private float Write(Pen? pen, float width)
    {
        var y = 0f;
        void WriteText(string text, float x, Lettering type)
        {
            var lines = type.Wrap(text, width - x);
            pen?.Lines(lines, x, y, type);
            y += lines.Count * type.Leading + LineGap;
        }

        foreach (var group in groups)
        {
            WriteText(group.Key, 0, TitleType);
            foreach (var entry in group.SelectMany(layer => layer.Legend).DistinctBy(entry => entry.Text))
            {
                if (pen is not null)
                    entry.DrawKey(pen, new SKPoint(8, y + 5));
                WriteText(entry.Text, KeyWidth, EntryType);
            }

            y += GroupGap;
        }

        foreach (var note in notes)
            WriteText(note, 0, NoteType);
        return y;
    }
}
