using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Typography;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>The header and footer of a page, relative to its text area.</summary>
internal static class RunningText
{
    /// <summary>The distance from the top and the bottom edge of the page to the rules.</summary>
    private const float HeaderDepth = 38;
    private const float FooterDepth = 32;

    /// <summary>
    /// The most letters kept, which is more than any line holds. Shortening tries each length in turn.
    /// </summary>
    private const int MaxLetters = 300;

    private static readonly TextStyle Style = new(8, 10, StandardColours.Muted);

    public static IReadOnlyList<Mark> Marks(PageFurniture furniture, PageFormat format, int page, int pages)
    {
        var top = HeaderDepth - format.Top;
        var bottom = format.PageHeight - format.Top - FooterDepth;
        var pageOf = furniture.PageOf.Replace("{page}", $"{page}").Replace("{pages}", $"{pages}");
        (SKPoint, SKPoint) RuleAt(float y) => (new SKPoint(0, y), new SKPoint(format.Width, y));
        return
        [
            .. Pair(furniture.HeaderLeft, furniture.HeaderRight, format.Width, baseline: top - 5),
            new RuleMark([RuleAt(top), RuleAt(bottom)], StandardColours.Rule, Width: 0.5f),
            .. Pair(furniture.FooterLeft, pageOf, format.Width, baseline: bottom + 11),
        ];
    }

    /// <summary>A band across the very top, relative to the page. It is on the cover too.</summary>
    public static IReadOnlyList<Mark> DraftMarks(string text, PageFormat format)
    {
        var set = TypesetText.Of(text, 9, RunStyle.Bold);
        return
        [
            new BoxMark(new SKRect(format.Left, 9, format.PageWidth - format.Left, 23), StandardColours.Alert),
            new TextMark(set, (format.PageWidth - set.Width) / 2, Baseline: 19, Colour.White),
        ];
    }

    private static Mark[] Pair(string left, string right, float width, float baseline)
    {
        var end = Shortened(right, 0.5f * width);
        return
        [
            new TextMark(Shortened(left, width - end.Width - 16), 0, baseline, Style.Colour),
            new TextMark(end, width - end.Width, baseline, Style.Colour),
        ];
    }

    private static TypesetText Shortened(string text, float width)
    {
        var letters = text.ReplaceLineEndings(" ").EnumerateRunes().Take(MaxLetters).ToList();
        var set = Style.Set(string.Concat(letters));
        for (var kept = letters.Count - 1; set.Width > width && kept > 0; kept--)
            set = Style.Set(string.Concat(letters.Take(kept)) + "…");
        return set;
    }
}
