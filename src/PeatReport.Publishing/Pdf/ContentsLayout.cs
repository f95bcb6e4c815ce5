using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>A list of contents, figures or tables. Each entry is a link, with a rule that leads to its page.</summary>
internal static class ContentsLayout
{
    private const float PageNumberRoom = 24;
    private const float SectionIndent = 16;

    private static readonly TextStyle ChapterStyle = new(10, 13, StandardColours.Text, RunStyle.Bold);
    private static readonly TextStyle EntryStyle = new(9.5f, 12.4f, StandardColours.Text);

    public static List<PageSlice> Of(ContentsList contents, Typesetter typesetter, float width, string pagePrefix)
    {
        var entries = contents.Entries.Select(entry => Entry(entry, contents.Kind, typesetter, width, pagePrefix));
        return PageSlice.Spaced([.. entries], before: 0, after: 10, keepAtEnds: 2);
    }

    private static PageSlice Entry(
        ContentsEntry entry,
        ContentsKind kind,
        Typesetter typesetter,
        float width,
        string pagePrefix
    )
    {
        var numberRoom = PageNumberRoom + ChapterStyle.Set(pagePrefix).Width;
        var isChapter = entry.Level == 1;
        var style = isChapter ? ChapterStyle : EntryStyle;
        var number = style.Set(entry.Number is null ? "" : entry.Number + " ");
        var left = isChapter || kind != ContentsKind.Contents ? 0 : SectionIndent;
        var indent = entry.Number is null ? 0 : Math.Max(number.Width + 4, UsualNumberRoom(kind, isChapter));

        var lines = typesetter.Measure(entry.Title, style).Break(width - left - indent - numberRoom);
        var height = Math.Max(1, lines.Count) * style.Leading;
        var lastBaseline = height - style.Leading + style.Baseline;
        var titleEnd = left + indent + (lines is [.., var last] ? last.Width : 0);
        Mark[] marks =
        [
            new TextMark(number, left, style.Baseline, style.Colour),
            .. lines.Select((line, i) => new GroupMark(left + indent, i * style.Leading, line.Marks)),
            RuleMark.Across(titleEnd + 4, width - numberRoom + 6, lastBaseline, StandardColours.Rule, width: 0.35f),
            new PageNumberMark(entry.Anchor, width, lastBaseline, style, pagePrefix),
            new LinkMark(SKRect.Create(width, height), entry.Anchor, Url: null),
        ];
        return new PageSlice(height, marks) { SpaceBefore = isChapter ? 4 : 0 };
    }

    /// <summary>
    /// The room for an entry's number: enough for "Table 4.1", "4" or "4.1", so that the titles line up.
    /// </summary>
    private static float UsualNumberRoom(ContentsKind kind, bool isChapter)
    {
        if (kind != ContentsKind.Contents)
            return 56;
        return isChapter ? 16 : 24;
    }
}
