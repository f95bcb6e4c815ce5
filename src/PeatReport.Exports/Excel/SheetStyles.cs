using System.Xml.Linq;
using PeatReport.Publishing.Office;

namespace PeatReport.Exports.Excel;

/// <summary>The formats of cells. A cell names its format by its place in this order.</summary>
internal enum CellFormat
{
    Plain,
    Heading,
    Input,
    ThreeDecimals,
}

/// <summary>styles.xml, in which fonts, fills and formats are known by their places in their lists.</summary>
internal static class SheetStyles
{
    /// <summary>The id of our own number format. Lower ids are those of Excel's built-in ones.</summary>
    private const int ThreeDecimalsId = 164;
    private const int BoldFont = 1;

    /// <summary>The index of the fill for inputs. Excel reserves the two fills before it.</summary>
    private const int InputFill = 2;
    private const string InputArgb = "FFFFF6D6";

    /// <summary>SpreadsheetML (ECMA-376, part 1, 18).</summary>
    public static XmlVocabulary X { get; } = new("", "http://schemas.openxmlformats.org/spreadsheetml/2006/main");

    public static XElement ToXml() =>
        X.Group(
            "styleSheet",
            X.Group("numFmts", X.Element("numFmt", ("numFmtId", ThreeDecimalsId), ("formatCode", "0.000"))),
            X.Group("fonts", Font(isBold: false), Font(isBold: true)),
            X.Group("fills", Fill("none"), Fill("gray125"), Fill("solid", X.Element("fgColor", ("rgb", InputArgb)))),
            X.Group("borders", X.Element("border")),
            X.Group("cellStyleXfs", X.Element("xf")),
            CellFormats()
        );

    /// <summary>The cell formats, in the order of <see cref="CellFormat"/>.</summary>
    private static XElement CellFormats() =>
        X.Group(
            "cellXfs",
            X.Element("xf"),
            X.Element("xf", ("fontId", BoldFont), ("applyFont", 1)),
            X.Element("xf", ("fillId", InputFill), ("applyFill", 1)),
            X.Element("xf", ("numFmtId", ThreeDecimalsId), ("applyNumberFormat", 1))
        );

    private static XElement Font(bool isBold) =>
        X.Group("font", isBold ? X.Element("b") : null, X.Value("sz", 10), X.Value("name", "Calibri"));

    private static XElement Fill(string pattern, XElement? colour = null) =>
        X.Group("fill", X.Element("patternFill", ("patternType", pattern)).WithContent(colour));
}
