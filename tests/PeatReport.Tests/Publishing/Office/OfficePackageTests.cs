using System.Text.Json.Nodes;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using PeatReport.Exports.Excel;
using PeatReport.Publishing.Structure;
using Wordprocessing = DocumentFormat.OpenXml.Wordprocessing;

namespace PeatReport.Tests.Publishing.Office;

public sealed class OfficePackageTests : IDisposable
{
    private static readonly string[] Cases = ["undrained", "undrained_surcharged", "drained", "drained_surcharged"];

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("knocknamork")]
    [InlineData("synthetic-weighted")]
    public void Both_files_pass_the_validator(string name)
    {
        using var word = WordprocessingDocument.Open(
            new MemoryStream(Samples.Of(name).Files["report.docx"]),
            isEditable: false
        );
        using var workbook = SpreadsheetDocument.Open(
            new MemoryStream(Samples.Of(name).Files["calculations.xlsx"]),
            isEditable: false
        );
        AssertValid(word);
        AssertValid(workbook);
    }

    [Fact]
    public void Word_has_real_styles_fields_sections_and_equations()
    {
        var sample = Samples.Of("bracklyn");
        using var word = WordprocessingDocument.Open(new MemoryStream(sample.Files["report.docx"]), isEditable: false);
        var body = word.MainDocumentPart!.Document!.Body!;
        var blocks = sample.Report.Document.Blocks;
        int Styled(string style) => body.Descendants<Wordprocessing.ParagraphStyleId>().Count(id => id.Val == style);
        var fields = body.Descendants<Wordprocessing.FieldCode>()
            .Select(code => code.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToLookup(words => words[0], words => words[1]);

        Assert.Equal(blocks.OfType<Heading>().Count(heading => heading.Level == 1), Styled("Heading1"));
        Assert.Equal(
            blocks.Count(block => block is Figure or PeatReport.Publishing.Structure.Table { Caption: not null }),
            Styled("Caption")
        );
        Assert.Equal(
            blocks.OfType<Equation>().Count(),
            body.Descendants<DocumentFormat.OpenXml.Math.OfficeMath>().Count()
        );
        Assert.Equal(3, fields["TOC"].Count());
        Assert.NotEmpty(fields["REF"]);
        Assert.Empty(
            fields["REF"]
                .Concat(fields["PAGEREF"])
                .Except(body.Descendants<Wordprocessing.BookmarkStart>().Select(mark => mark.Name!.Value))
        );
        Assert.Equal(
            blocks.OfType<PeatReport.Publishing.Structure.Table>().Sum(table => table.HeaderRows),
            body.Descendants<Wordprocessing.TableHeader>().Count()
        );
        Assert.Contains(body.Descendants<Wordprocessing.PageSize>(), size => size.Width! > size.Height!);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void LibreOffice_numbers_the_headings_and_captions_as_we_do()
    {
        var sample = Samples.Of("bracklyn");
        var text = string.Concat(
                ReportText
                    .Pages(File.ReadAllBytes(Convert("report.docx", sample.Files["report.docx"], "pdf")))
                    .SelectMany(page => page)
            )
            .Replace(" ", "")
            .Replace("\u00A0", "");
        var names = sample.Report.Document.Blocks.Select(block =>
            block switch
            {
                Heading { InContents: false, Number: not null } heading => heading.Text,
                Figure { Caption: var caption } => caption.Name + caption.Runs.PlainText(),
                _ => null,
            }
        );
        Assert.All(names.OfType<string>(), name =>
            Assert.Contains(
                name.Replace(" ", "").Replace("\u00A0", ""),
                text[text.IndexOf("Thisreportassesses", StringComparison.Ordinal)..]
            )
        );
    }

    /// <summary>
    /// The strength is changed in the workbook alone, so its results can match only if the formulas are live.
    /// </summary>
    [SkippableTheory]
    [InlineData("knocknamork", 6, 6)]
    [InlineData("knocknamork", 6, 2.5)]
    [InlineData("synthetic-weighted", 6, 3.5)]
    [InlineData("synthetic-susceptibility", 6, 6)]
    [Trait("Speed", "Slow")]
    public void The_workbook_recalculated_by_LibreOffice_equals_the_results(string name, double design, double strength)
    {
        using var copy = TestSite
            .CopyOf(Repository.PathOf($"sites/{name}"))
            .Replace("site.yaml", $"\n  undrained_strength_kpa: {design}", $"\n  undrained_strength_kpa: {strength}");
        var sheets = Recalculated(Samples.Of(name).Files["calculations.xlsx"], strength);
        var results = copy.Build("--format", "xlsx").Results;

        static void AssertSame(JsonNode? expected, string? actual) =>
            Assert.Equal((double?)expected ?? -1, string.IsNullOrEmpty(actual) ? -1 : double.Parse(actual), 1e-6);

        Assert.Equal(
            results["probes"]!.AsArray().Select(probe => (string?)probe!["stability"]),
            sheets["Probes"].Select(row => row[Headings.Of("stability")])
        );
        foreach (
            var (entry, row) in results["probes"]!
                .AsArray()
                .Zip(sheets["Probes"])
                .Concat(results["elements"]!.AsArray().Zip(sheets["Elements"]))
        )
        {
            Array.ForEach(Cases, key => AssertSame(entry!["fos"]?[key], row.GetValueOrDefault(Headings.Of(key))));
            AssertSame(entry!["floating"]?["fos"], row.GetValueOrDefault(Headings.Of("floating")));
        }

        Assert.Equal(
            results["elements"]!.AsArray().Select(element => (string?)(element!["rating"] ?? element["status"])),
            sheets["Risk"].Select(row => row[Headings.Of("rating")])
        );
        foreach (var (element, row) in results["elements"]!.AsArray().Zip(sheets["Risk"]))
        {
            AssertSame(
                element!["register"]?["score_after"] ?? (element["weighted"] ?? element["susceptibility"])?["risk"],
                row.GetValueOrDefault(Headings.Of("score_after")) ?? row.GetValueOrDefault(Headings.Of("risk"))
            );
        }
    }

    [Fact]
    public void A_name_like_a_formula_or_markup_stays_text()
    {
        site.Replace("probes.csv", "P1,", "=1+1,")
            .Replace("probes.csv", "P2,", "<w:b/>&\u0001x,")
            .Build("--format", "docx,xlsx");
        using var workbook = SpreadsheetDocument.Open(site.OutputPath("calculations.xlsx"), isEditable: false);
        using var word = WordprocessingDocument.Open(site.OutputPath("report.docx"), isEditable: false);
        var cells = workbook
            .WorkbookPart!.WorksheetParts.SelectMany(part =>
                part.Worksheet!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Cell>()
            )
            .Where(cell => cell.InnerText == "=1+1")
            .ToList();
        Assert.NotEmpty(cells);
        Assert.All(cells, cell => Assert.True(cell.CellFormula is null && cell.DataType! == CellValues.InlineString));
        Assert.Contains("<w:b/>&", word.MainDocumentPart!.Document!.InnerText);
        AssertValid(word);
    }

    private static void AssertValid(OpenXmlPackage package) =>
        Assert.Equal(
            "",
            string.Join(
                '\n',
                new OpenXmlValidator(FileFormatVersions.Office2019)
                    .Validate(package)
                    .Take(5)
                    .Select(error => $"{error.Path?.XPath}: {error.Description}")
            )
        );

    private string Convert(string name, byte[] bytes, string format)
    {
        Programs.Ask(
            "soffice",
            $"-env:UserInstallation={new Uri(Path.Combine(site.Scratch, "profile"))}",
            "--headless",
            "--convert-to",
            format,
            "--outdir",
            site.Output,
            site.Write(name, bytes).PathOf(name)
        );
        return site.OutputPath(Path.ChangeExtension(name, format));
    }

    /// <summary>Each sheet's rows, by their headings. The stored results are removed first.</summary>
    private Dictionary<string, List<Dictionary<string, string>>> Recalculated(byte[] bytes, double strength)
    {
        using var stream = new MemoryStream();
        stream.Write(bytes);
        using (var ours = SpreadsheetDocument.Open(stream, isEditable: true))
        {
            var cells = ours.WorkbookPart!.WorksheetParts.SelectMany(part =>
                    part.Worksheet!.Descendants<DocumentFormat.OpenXml.Spreadsheet.Cell>()
                )
                .ToList();
            cells
                .Single(cell => cell.CellReference == "A2" && cell.InnerText == "Undrained strength (kPa)")
                .NextSibling<DocumentFormat.OpenXml.Spreadsheet.Cell>()!
                .CellValue = new CellValue(strength);
            cells.FindAll(cell => cell.CellFormula is not null).ForEach(cell => cell.CellValue = null);
        }

        using var theirs = SpreadsheetDocument.Open(
            Convert("calculations.xlsx", stream.ToArray(), "xlsx"),
            isEditable: false
        );
        var book = theirs.WorkbookPart!;
        var shared = book.SharedStringTablePart!.SharedStringTable!.Select(item => item.InnerText).ToList();
        return book.Workbook!.Descendants<Sheet>()
            .ToDictionary(
                sheet => sheet.Name!.Value!,
                sheet =>
                {
                    var rows = ((WorksheetPart)book.GetPartById(sheet.Id!))
                        .Worksheet!.Descendants<Row>()
                        .Select(row =>
                            row.Elements<DocumentFormat.OpenXml.Spreadsheet.Cell>()
                                .Where(cell => cell.CellValue is not null)
                                .ToDictionary(
                                    cell => cell.CellReference!.Value![0],
                                    cell =>
                                        cell.DataType?.Value == CellValues.SharedString
                                            ? shared[int.Parse(cell.CellValue!.Text)]
                                            : cell.CellValue!.Text
                                )
                        )
                        .ToList();
                    return rows.Skip(1)
                        .Select(row =>
                            row.Where(cell => rows[0].ContainsKey(cell.Key))
                                .ToDictionary(cell => rows[0][cell.Key], cell => cell.Value)
                        )
                        .ToList();
                }
            );
    }

    [SkippableFact]
    public void The_peat_balance_recalculated_by_LibreOffice_equals_the_results()
    {
        var sample = Samples.Of("synthetic");
        var (volumes, plan) = (sample.Report.Results.Volumes!, sample.Report.Results.Management!);

        var sheets = Recalculated(sample.Files["calculations.xlsx"], strength: 6);

        var balance = sheets["Balance"].ToDictionary(row => row["Quantity"], row => double.Parse(row["Value"]));
        Assert.Equal(volumes.TotalM3, balance["Excavated (m³)"], 1e-3);
        Assert.Equal(plan.SurplusM3, balance["Surplus (m³)"], 1e-3);
        Assert.Equal(plan.Carbon!.Co2Tonnes, balance["As carbon dioxide (t)"], 1e-3);
        Assert.Equal(
            volumes.TotalM3 - plan.SurplusM3,
            sheets["Reuse"].Sum(row => double.Parse(row["Placed (m³)"])),
            1e-3
        );
    }
}
