using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Pdf.Text;

/// <summary>
/// Sets runs as text. It resolves page references from the last attempt at pagination, and notes that it had to.
/// </summary>
internal sealed class Typesetter(Colour accent)
{
    /// <summary>The page number assumed in the first attempt. Most are as wide as this one.</summary>
    private const int GuessedPage = 10;

    public Colour Accent => accent;

    public IReadOnlyDictionary<string, int> Pages { get; set; } = new Dictionary<string, int>();

    public int PageLookups { get; private set; }

    public MeasuredText Measure(IReadOnlyList<Run> runs, TextStyle style)
    {
        var resolved = runs.Any(run => run.Style.HasFlag(RunStyle.PageReference)) ? [.. runs.Select(Resolve)] : runs;
        return new MeasuredText(resolved, style, linkColour: accent);
    }

    /// <summary>Sets runs as one slice for each line.</summary>
    public List<PageSlice> Lines(IReadOnlyList<Run> runs, TextStyle style, float width)
    {
        var lines = Measure(runs, style).Break(width);
        return [.. lines.Select(line => new PageSlice(style.Leading, line.Marks))];
    }

    /// <summary>Indented lines, with a mark in the margin of the first.</summary>
    public List<PageSlice> Hanging(Mark lead, float indent, IReadOnlyList<Run> runs, TextStyle style, float width) =>
        PageSlice.Hanging(lead, indent, Lines(runs, style, width - indent), style.Leading);

    public PageSlice Caption(Caption caption, float width, string? suffix = null)
    {
        var style = TextStyle.Caption;
        var name = (style with { Style = RunStyle.Bold }).Set(caption.Name + " ");
        IReadOnlyList<Run> runs = suffix is null
            ? caption.Runs
            : [.. caption.Runs, new Run($" {suffix}", RunStyle.Italic)];
        var lines = Hanging(new TextMark(name, 0, style.Baseline, accent), name.Width + 4, runs, style, width);
        return PageSlice.Stack(lines) with { SpaceBefore = 6, SpaceAfter = 3 };
    }

    private Run Resolve(Run run)
    {
        if (!run.Style.HasFlag(RunStyle.PageReference))
            return run;
        PageLookups++;
        var page = Pages.GetValueOrDefault(run.Anchor ?? "", GuessedPage);
        return run with { Text = run.Text.Replace("{page}", $"{page}") };
    }
}
