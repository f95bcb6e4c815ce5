using System.Xml.Linq;
using PeatReport.Publishing.Office;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>numbering.xml, and the properties that put a paragraph in one of its lists. Levels count from 0.</summary>
internal sealed class WordNumbering
{
    public const int HeadingLevels = 3;

    /// <summary>The most levels that Word allows in a list.</summary>
    public const int ListLevels = 9;
    public const int ListIndentTwips = 400;

    private const int HeadingIndentTwips = 680;

    private const int NoList = 0;
    private const int Chapters = 1;
    private const int Appendices = 2;
    private const int Bullets = 3;

    /// <summary>Numbered lists each take one id from here on, so that each starts afresh.</summary>
    private const int FirstList = 4;

    private readonly List<XElement> numberedLists = [];

    public static XElement Unnumbered() => MemberOf(NoList, level: 0);

    public static XElement Chapter(int level) => MemberOf(Chapters, level);

    public static XElement Appendix(int level) => MemberOf(Appendices, level);

    public static XElement Bullet(int level) => MemberOf(Bullets, level);

    /// <summary>Starts a numbered list, and returns the property for its items.</summary>
    public XElement StartList(int level, int firstNumber)
    {
        var id = FirstList + numberedLists.Count;
        var restart = W.Element("lvlOverride", ("ilvl", level)).WithContent(W.Value("startOverride", firstNumber));
        numberedLists.Add(List(id, scheme: FirstList).WithContent(restart));
        return MemberOf(id, level);
    }

    /// <param name="appendix">What comes before an appendix's letter.</param>
    public XElement ToXml(string appendix) =>
        W.Group(
            "numbering",
            [
                W.Declaration(),
                Scheme(Chapters, HeadingLevels, level => Dotted(level) with { Style = $"Heading{level + 1}" }),
                Scheme(Appendices, HeadingLevels, level => level == 0 ? Lettered(appendix) : Dotted(level)),
                Scheme(Bullets, ListLevels, level => new Label("bullet", "•", ItemIndent(level, 280))),
                Scheme(FirstList, ListLevels, level => new Label("decimal", $"%{level + 1}.", ItemIndent(level, 360))),
                List(Chapters, scheme: Chapters),
                List(Appendices, scheme: Appendices),
                List(Bullets, scheme: Bullets),
                .. numberedLists,
            ]
        );

    private static XElement MemberOf(int list, int level) =>
        W.Group("numPr", W.Value("ilvl", level), W.Value("numId", list));

    private static XElement List(int id, int scheme) =>
        W.Element("num", ("numId", id)).WithContent(W.Value("abstractNumId", scheme));

    private static XElement Scheme(int id, int levels, Func<int, Label> labelAt) =>
        W.Element("abstractNum", ("abstractNumId", id))
            .WithContent(W.Value("multiLevelType", "multilevel"))
            .WithContent(Enumerable.Range(0, levels).Select(level => Level(level, labelAt(level))));

    private static XElement Level(int level, Label label) =>
        W.Element("lvl", ("ilvl", level))
            .WithContent(
                W.Value("start", 1),
                W.Value("numFmt", label.Format),
                label.Style is null ? null : W.Value("pStyle", label.Style),
                W.Value("suff", label.FollowedBy),
                W.Value("lvlText", label.Text),
                W.Group("pPr", label.Indent)
            );

    private static Label Dotted(int level)
    {
        var counts = Enumerable.Range(1, level + 1).Select(n => $"%{n}");
        return new Label("decimal", string.Join('.', counts), Indent(HeadingIndentTwips, HeadingIndentTwips));
    }

    private static Label Lettered(string before) =>
        new("upperLetter", $"{before}%1", Indent(0, 0), FollowedBy: "space");

    private static XElement ItemIndent(int level, int hangingTwips) =>
        Indent(ListIndentTwips * (level + 1), hangingTwips);

    /// <param name="Text">In it, %1 stands for the count at the first level, and so on.</param>
    private sealed record Label(
        string Format,
        string Text,
        XElement Indent,
        string FollowedBy = "tab",
        string? Style = null
    );
}
