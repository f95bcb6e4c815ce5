using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>
/// styles.xml: Word's own built-in styles wherever it has one, so that the text takes on the look of a document that it
/// is pasted into.
/// </summary>
internal static class WordStyles
{
    private const string Font = "Calibri";
    private const int ListIndentTwips = WordNumbering.ListIndentTwips;

    private static readonly double[] HeadingPoints = [17, 13, 11, 10.5, 10.5, 10.5];
    private static readonly string[] TableRules = ["top", "left", "bottom", "right", "insideH", "insideV"];

    public static XElement Of(Theme theme) =>
        W.Group(
            "styles",
            [
                W.Declaration(),
                Defaults(),
                Normal(),
                .. HeadingPoints.Select((points, depth) => Heading(depth, points, theme.Accent)),
                .. ParagraphStyles(theme.Accent),
                Named("character", "Hyperlink", "Hyperlink").WithContent(W.Group("rPr", Coloured(theme.Accent))),
                TableGrid(),
            ]
        );

    private static XElement[] ParagraphStyles(Colour accent) =>
        [
            Style("Title", "Title", [Space(120, 8)], [Bold(), Coloured(accent), Size(30)]),
            Style("Subtitle", "Subtitle", [Space(0, 50)], [Coloured(accent), Size(17)]),
            Style("Caption", "caption", [W.Element("keepLines"), Space(6, 6)], [Size(9.5)]),
            Style("Figure", "Figure", [KeepWithNext(), Space(6, 0)], []),
            Style("ListBullet", "List Bullet", [WordNumbering.Bullet(level: 0), Space(0, 4)], []),
            Style("ListNumber", "List Number", [Space(0, 4)], []),
            Style("ListContinue", "List Continue", [Space(0, 4), LeftIndent(ListIndentTwips)], []),
            Style("Bibliography", "Bibliography", [Space(0, 4), Indent(ListIndentTwips, ListIndentTwips)], []),
            Style("Note", "Note", [Space(3, 6)], [Size(8.5)]),
            Style("TableText", "Table Text", [Space(1, 1)], [Size(9)]),
            Style("TableSmall", "Table Small", [Space(1, 1)], [Size(7.5)]),
            Style("TOC1", "toc 1", [PageNumberTab(), Space(5, 1)], [Bold()]),
            Style("TOC2", "toc 2", [PageNumberTab(), Space(0, 1), LeftIndent(280)], []),
            Style("TableofFigures", "table of figures", [PageNumberTab(), Space(0, 1)], []),
            Style("Header", "header", [Space(0, 0)], [Size(8)]),
            Style("Footer", "footer", [Space(0, 0)], [Size(8)]),
        ];

    private static XElement Defaults()
    {
        var fonts = W.Element("rFonts", ("ascii", Font), ("hAnsi", Font), ("cs", Font));
        var run = W.Group("rPr", fonts, Size(10.5), W.Value("lang", "en-GB"));
        return W.Group("docDefaults", W.Group("rPrDefault", run));
    }

    /// <summary>"qFormat" shows a style in Word's gallery.</summary>
    private static XElement Normal() =>
        Named("paragraph", "Normal", "Normal")
            .WithContent(
                W.Attribute("default", 1),
                W.Element("qFormat"),
                W.Group("pPr", W.Element("widowControl"), Space(0, 7))
            );

    /// <param name="depth">From 0, for a chapter.</param>
    private static XElement Heading(int depth, double points, Colour accent)
    {
        XElement?[] paragraph =
        [
            KeepWithNext(),
            W.Element("keepLines"),
            depth < WordNumbering.HeadingLevels ? WordNumbering.Chapter(depth) : null,
            Space(beforePoints: Math.Max(8, 20 - 6 * depth), afterPoints: 5),
            W.Value("outlineLvl", depth),
        ];
        XElement?[] run = [Bold(), depth < 2 ? Coloured(accent) : null, Size(points)];
        return Style($"Heading{depth + 1}", $"heading {depth + 1}", paragraph, run, next: "Normal");
    }

    private static XElement TableGrid()
    {
        // A rule's size is in eighths of a point.
        var rules = TableRules.Select(side =>
            W.Element(side, ("val", "single"), ("sz", 4), ("color", StandardColours.Rule))
        );
        static XElement Margin(string side) => W.Element(side, ("w", 60), ("type", "dxa"));
        var margins = W.Group("tblCellMar", Margin("left"), Margin("right"));
        var properties = W.Group("tblPr", W.Group("tblBorders", rules), margins);
        return Named("table", "TableGrid", "Table Grid").WithContent(properties);
    }

    private static XElement Style(
        string id,
        string name,
        XElement?[] paragraph,
        XElement?[] run,
        string? next = null
    ) =>
        Named("paragraph", id, name)
            .WithContent(
                W.Value("basedOn", "Normal"),
                next is null ? null : W.Value("next", next),
                W.Element("qFormat"),
                W.Group("pPr", paragraph),
                W.Group("rPr", run)
            );

    private static XElement Named(string type, string id, string name) =>
        W.Element("style", ("type", type), ("styleId", id)).WithContent(W.Value("name", name));

    private static XElement PageNumberTab() =>
        W.Group("tabs", W.Element("tab", ("val", "right"), ("leader", "dot"), ("pos", WordSheet.Portrait.TextTwips)));

    private static XElement Space(int beforePoints, int afterPoints) =>
        W.Element("spacing", ("before", TwipsInPoint * beforePoints), ("after", TwipsInPoint * afterPoints));

    private static XElement LeftIndent(int twips) => W.Element("ind", ("left", twips));

    private static XElement Bold() => W.Element("b");

    private static XElement Coloured(Colour colour) => W.Value("color", colour);

    /// <summary>Word measures type in half points.</summary>
    private static XElement Size(double points) => W.Value("sz", 2 * points);
}
