using System.IO.Compression;
using System.Security;

namespace PeatReport.Tests.Support;

/// <summary>
/// A worksheet as comma-separated text. Numbers become numbers, 5% a formatted number, and #N/A an error.
/// <c>120@0" cm"</c> is a number with its format, <c>=6/2</c> a formula with no value, and <c>=6/2@3</c> one with.
/// <c>~3</c> is a number that is struck out.
/// </summary>
internal sealed record TestSheet(string Name, string Csv)
{
    /// <summary>Such as A1:B2.</summary>
    public string[] Merged { get; init; } = [];

    public int[] HiddenRows { get; init; } = [];

    public bool IsHidden { get; init; }
}

internal sealed class TestWorkbook
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Types = "application/vnd.openxmlformats-";
    private const string Struck = "0.000";
    private const int FirstCustomFormat = 164;

    private readonly List<string> formats = ["General", Struck];

    /// <summary>As a library that cannot calculate marks its workbooks.</summary>
    public bool AsksToBeCalculated { get; init; }

    public static byte[] Of(params (string Name, string Csv)[] sheets) =>
        new TestWorkbook().With([.. sheets.Select(sheet => new TestSheet(sheet.Name, sheet.Csv))]);

    public byte[] With(params TestSheet[] sheets)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (path, xml) in Parts(sheets))
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(xml);
            }
        }

        return file.ToArray();
    }

    private IEnumerable<(string Path, string Xml)> Parts(TestSheet[] sheets)
    {
        var (listed, links) = ("", Link("styles", "styles", "styles.xml"));
        foreach (var (i, sheet) in sheets.Index())
        {
            var state = sheet.IsHidden ? "hidden" : "visible";
            listed += $"""<sheet name="{sheet.Name}" sheetId="{i + 1}" state="{state}" r:id="s{i}"/>""";
            links += Link($"s{i}", "worksheet", $"worksheets/sheet{i}.xml");
            yield return ($"xl/worksheets/sheet{i}.xml", Worksheet(sheet));
        }

        var calculation = AsksToBeCalculated ? """<calcPr fullCalcOnLoad="1"/>""" : "";
        var body = $"<sheets>{listed}</sheets>{calculation}";
        yield return ("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Relations}">{body}</workbook>""");
        yield return ("xl/_rels/workbook.xml.rels", Links(links));
        yield return ("xl/styles.xml", Styles());
        yield return ("_rels/.rels", Links(Link("book", "officeDocument", "xl/workbook.xml")));
        yield return ("[Content_Types].xml", ContentTypes());
    }

    private static string ContentTypes() =>
        $"""
            <Types xmlns="{Package}/content-types">
            <Default Extension="rels" ContentType="{Types}package.relationships+xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Types}officedocument.spreadsheetml.sheet.main+xml"/>
            </Types>
            """;

    private static string Links(string links) =>
        $"""<Relationships xmlns="{Package}/relationships">{links}</Relationships>""";

    private static string Link(string id, string type, string target) =>
        $"""<Relationship Id="{id}" Type="{Relations}/{type}" Target="{target}"/>""";

    private string Styles()
    {
        var (codes, styles) = ("", "");
        foreach (var (i, format) in formats.Index())
        {
            codes += $"""<numFmt numFmtId="{FirstCustomFormat + i}" formatCode="{SecurityElement.Escape(format)}"/>""";
            styles +=
                $"""<xf fontId="{(format == Struck ? 1 : 0)}" numFmtId="{FirstCustomFormat + i}" applyNumberFormat="1"/>""";
        }

        const string fonts = """<fonts><font><strike val="0"/></font><font><strike/></font></fonts>""";
        return $"""<styleSheet xmlns="{Main}"><numFmts>{codes}</numFmts>{fonts}<cellXfs>{styles}</cellXfs></styleSheet>""";
    }

    private string Worksheet(TestSheet sheet)
    {
        string Row(string line, int index)
        {
            var number = index + 1;
            var cells = line.Split(',').Select((text, column) => Cell($"{(char)('A' + column)}{number}", text));
            var hidden = sheet.HiddenRows.Contains(number) ? " hidden=\"1\"" : "";
            return $"""<row r="{number}"{hidden}>{string.Concat(cells)}</row>""";
        }

        var rows = string.Concat(sheet.Csv.Split('\n').Select(Row));
        var merges = string.Concat(sheet.Merged.Select(range => $"""<mergeCell ref="{range}"/>"""));
        var merged = merges.Length > 0 ? $"<mergeCells>{merges}</mergeCells>" : "";
        return $"""<worksheet xmlns="{Main}"><sheetData>{rows}</sheetData>{merged}</worksheet>""";
    }

    private string Cell(string at, string text) =>
        text.Split('@') switch
        {
            [""] => "",
            ["#N/A"] => $"""<c r="{at}" t="e"><v>#N/A</v></c>""",
            [['=', .. var formula]] => $"""<c r="{at}"><f>{formula}</f><v/></c>""",
            [['=', .. var formula], ""] => $"""<c r="{at}" t="str"><f>{formula}</f><v></v></c>""",
            [['=', .. var formula], var value] => $"""<c r="{at}"><f>{formula}</f><v>{value}</v></c>""",
            [['~', .. var number]] => Number(at, number, Struck),
            [var number, var format] => Number(at, number, format),
            [[.. var number, '%']] when double.TryParse(number, out var percent) => Number(
                at,
                $"{percent / 100}",
                "0%"
            ),
            _ when double.TryParse(text, out _) => Number(at, text, "General"),
            _ => $"""<c r="{at}" t="inlineStr"><is><t>{SecurityElement.Escape(text)}</t></is></c>""",
        };

    private string Number(string at, string number, string format)
    {
        if (!formats.Contains(format))
            formats.Add(format);
        return $"""<c r="{at}" s="{formats.IndexOf(format)}"><v>{number}</v></c>""";
    }
}
