using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>
/// Lays out the cover. From the top: the firm and its logo, the titles on a band of colour, and the cover's own blocks.
/// </summary>
internal static class CoverLayout
{
    private const float BandTop = 110;
    private const float BandPadding = 64;
    private const float StripeHeight = 7;
    private const float GapUnderBand = 46;

    /// <summary>A title of more letters than this is set smaller.</summary>
    private const int LongTitle = 90;

    private const float LogoWidth = 170;
    private const float LogoHeight = 64;
    private const float LogoGap = 20;

    public static Page Page(Cover cover, Document document, BlockLayout layout)
    {
        var format = layout.Format;
        var accent = document.Theme.Accent;
        var titles = Titles(cover, layout, StandardColours.On(accent));
        var bandBottom = BandTop + titles.Height + 2 * BandPadding;
        var details = (layout with { Style = new TextStyle(12, 17, StandardColours.Text) }).Slices(cover.Blocks);
        List<Mark> marks =
        [
            new BoxMark(EdgeToEdge(format, BandTop, bandBottom), accent),
            new BoxMark(EdgeToEdge(format, bandBottom, bandBottom + StripeHeight), accent.Tint(0.55)),
            new GroupMark(0, BandTop + BandPadding, titles.Marks),
            new GroupMark(0, bandBottom + GapUnderBand, PageSlice.Stack(details).Marks),
        ];

        if (document.Logo is { } logo)
            marks.Add(Logo(logo, right: format.Width));
        if (document.Theme.Firm is { } firm)
        {
            var style = new TextStyle(15, 19, accent, RunStyle.Bold);
            var lines = layout.Typesetter.Lines([new Run(firm)], style, format.Width - LogoWidth - LogoGap);
            marks.AddRange(PageSlice.Stack(lines).Marks);
        }

        return new Page(format, marks, format.Height) { IsBare = true };
    }

    private static PageSlice Titles(Cover cover, BlockLayout layout, Colour colour)
    {
        PageSlice Set(IReadOnlyList<Run> runs, TextStyle style) =>
            PageSlice.Stack(layout.Typesetter.Lines(runs, style, layout.Format.Width));

        var size = cover.Title.PlainText().Length > LongTitle ? 20 : 31;
        var title = Set(cover.Title, new TextStyle(size, 1.18f * size, colour, RunStyle.Bold));
        var subtitle = Set(cover.Subtitle, new TextStyle(17, 22, colour));
        return PageSlice.Stack([title, subtitle with { SpaceBefore = 14 }]);
    }

    private static GraphicMark Logo(Picture logo, float right)
    {
        var scale = Math.Min(LogoWidth / logo.Width, LogoHeight / logo.Height);
        var width = scale * logo.Width;
        return new GraphicMark(SKRect.Create(right - width, 0, width, scale * logo.Height), logo);
    }

    private static SKRect EdgeToEdge(PageFormat format, float top, float bottom) =>
        new(-format.Left, top, format.PageWidth - format.Left, bottom);
}
