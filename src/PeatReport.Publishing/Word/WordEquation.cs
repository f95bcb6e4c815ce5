using System.Xml.Linq;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>A displayed equation in Office Math (ECMA-376, part 1, 22.1), which Word can edit.</summary>
internal static class WordEquation
{
    private const int NumberTwips = 900;
    private const string Font = "Cambria Math";

    public static XmlVocabulary M { get; } =
        new("m", "http://schemas.openxmlformats.org/officeDocument/2006/math", PrefixesAttributes: true);

    /// <summary>Writes an equation in a table with no rules, which is how Word sets a number beside it.</summary>
    public static void Write(PartWriter xml, WordText text, Equation equation, int widthTwips)
    {
        var formulaTwips = widthTwips - NumberTwips;
        using var table = xml.Table(style: null, [formulaTwips, NumberTwips]);
        using var row = xml.Open("tr");
        using (OpenCell(xml, formulaTwips))
        using (xml.Open("p"))
            xml.Write(M.Group("oMathPara", Holder("oMath", equation.Formula)));

        using (OpenCell(xml, NumberTwips))
        using (xml.Open("p"))
        {
            xml.Write(W.Group("pPr", W.Value("jc", "right")));
            xml.Run("(");
            text.WriteCounted(
                equation.Anchor,
                "Equation",
                equation.Number.Trim('(', ')'),
                equation.EarlierNumber?.Trim('(', ')')
            );
            xml.Run(")");
        }
    }

    private static PartWriter.OpenElement OpenCell(PartWriter xml, int twips)
    {
        var cell = xml.Open("tc");
        using (xml.Open("tcPr"))
        {
            xml.Width("tcW", twips);
            xml.Value("vAlign", "center");
        }

        return cell;
    }

    private static XElement Holder(string name, Formula formula) => M.Group(name, ElementsOf(formula));

    private static IEnumerable<XElement> ElementsOf(Formula formula) =>
        formula switch
        {
            Symbol symbol => [RunOf(symbol)],
            Sequence sequence => sequence.Items.SelectMany(ElementsOf),
            Script { IsRaised: true } power => [M.Group("sSup", Holder("e", power.Base), Holder("sup", power.Index))],
            Script script => [M.Group("sSub", Holder("e", script.Base), Holder("sub", script.Index))],
            Fraction fraction => [M.Group("f", Holder("num", fraction.Top), Holder("den", fraction.Bottom))],
            _ => [],
        };

    private static XElement RunOf(Symbol symbol)
    {
        var font = W.Group("rPr", W.Element("rFonts", ("ascii", Font), ("hAnsi", Font)));
        var keepSpaces = new XAttribute(XNamespace.Xml + "space", "preserve");
        return M.Group("r", Upright(symbol), font, M.Group("t", keepSpaces, new XText(XmlText.Allowed(symbol.Text))));
    }

    /// <summary>Word sets mathematics in italics unless it is plain ("p") or, as a phrase is, normal text.</summary>
    private static XElement? Upright(Symbol symbol)
    {
        if (symbol.Kind == SymbolKind.Variable)
            return null;
        var isPhrase = symbol.Text.Trim().Contains(' ');
        return M.Group("rPr", isPhrase ? M.Element("nor") : M.Value("sty", "p"));
    }
}
