using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;

namespace PeatReport.Documents.Desk;

/// <summary>Colours for classes that no style has coloured, from Paul Tol's schemes for colour-blind readers.</summary>
internal static class ThemePalette
{
    private static readonly Colour[] Light = Of(
        0x77aadd,
        0xee8866,
        0xeedd88,
        0x44bb99,
        0xffaabb,
        0x99ddff,
        0xbbcc33,
        0xdddddd,
        0xaaaa00
    );

    /// <summary>The colours for lines and points, which would be lost in pale ones.</summary>
    private static readonly Colour[] Strong = Of(0x882255, 0x117733, 0x332288, 0xcc6677, 0x999933, 0x44aa99, 0xaa4499);

    /// <summary>The colours for classes that have an order, from pale to dark.</summary>
    private static readonly Colour[] Graded = Of(0xfff7bc, 0xfee391, 0xfec44f, 0xfb9a29, 0xec7014, 0xcc4c02, 0x993404);

    private static readonly float[]?[] Dashes = [null, [6, 2.5f], [1.5f, 2], [6, 2, 1.5f, 2]];
    private static readonly MarkerForm[] Forms =
    [
        MarkerForm.Circle,
        MarkerForm.Triangle,
        MarkerForm.Square,
        MarkerForm.Diamond,
    ];

    /// <summary>A colour for each class. A scheme that runs out starts again, paler.</summary>
    public static IEnumerable<Colour> For(IReadOnlyList<MapClass> classes, bool areAreas)
    {
        var scheme = areAreas ? Light : Strong;
        var isGraded =
            areAreas && classes.Count > 1 && classes.Count <= Graded.Length && classes.All(each => each.IsGrade);
        Colour At(int place) =>
            isGraded
                ? Graded[place * (Graded.Length - 1) / (classes.Count - 1)]
                : scheme[place % scheme.Length].Tint(place / scheme.Length % 3 * 0.33);

        return classes.Select((each, place) => each.Colour ?? At(place));
    }

    public static Stroke Line(int place, Colour colour) => new(colour, 1.6f, Dashes[place % Dashes.Length]);

    public static Marker Point(int place, Colour colour) => new(Forms[place % Forms.Length], 3.6f, colour);

    private static Colour[] Of(params int[] packed) => Array.ConvertAll(packed, Colour.Of);
}
