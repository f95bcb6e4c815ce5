using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using SkiaSharp;

namespace PeatReport.Publishing.Pdf;

/// <summary>A tinted box with a bar down its left side, which may break between pages.</summary>
internal static class CalloutLayout
{
    private const float BarWidth = 4;
    private const float Inset = 13;
    private const float Padding = 7;

    /// <summary>Each slice's tint laps the one above by this much, to hide the join.</summary>
    private const float Overlap = 0.5f;

    /// <summary>A box of no more slices than this is not broken.</summary>
    private const int ShortBox = 10;

    public static float TextWidth(float width) => width - Inset - Padding;

    public static List<PageSlice> Around(List<PageSlice> inner, Colour shade, float width)
    {
        List<PageSlice> slices = [];
        foreach (var (i, line) in inner.Index())
        {
            // Each slice takes in the gap below it, so that the tint is unbroken.
            var above = i == 0 ? Padding : 0;
            var below = i + 1 < inner.Count ? inner[i + 1].GapAfter(line) : Padding;
            slices.Add(line.Map(slice => Tinted(slice, shade, width, above, below)));
        }

        return PageSlice.Spaced(slices, before: 8, after: 11, keepAtEnds: slices.Count <= ShortBox ? slices.Count : 3);
    }

    private static PageSlice Tinted(PageSlice slice, Colour shade, float width, float above, float below)
    {
        var height = above + slice.Height + below;
        Mark[] marks =
        [
            new BoxMark(new SKRect(0, -Overlap, width, height), shade.Tint(0.72)),
            new BoxMark(new SKRect(0, -Overlap, BarWidth, height), shade),
            new GroupMark(Inset, above, slice.Marks),
        ];
        return slice with { Height = height, Marks = marks, SpaceBefore = 0, SpaceAfter = 0, Floats = false };
    }
}
