using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using PeatReport.Application.Starting;
using PeatReport.Core.Matching;

namespace PeatReport.Tests.Publishing.Redlining;

public sealed partial class TrackedReportTests
{
    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    [Theory]
    [InlineData("abcd", "abcd", "a b c d")]
    [InlineData("abcd", "bcda", "-a b c d +a")]
    [InlineData("abc", "xbyz", "-a +x b -c +y +z")]
    [InlineData("ab", "", "-a -b")]
    public void Pairs_keep_the_order_of_both_lists(string before, string after, string expected)
    {
        static List<string> Letters(string text) => [.. text.Select(letter => $"{letter}")];
        var pairs = new Pairing<string>(Letters(before), Letters(after)).By(letter => letter).InOrder();

        var shown = pairs.Select(pair =>
            pair switch
            {
                (null, var added) => $"+{added}",
                (var gone, null) => $"-{gone}",
                (_, var kept) => kept,
            }
        );
        Assert.Equal(expected, string.Join(' ', shown));
    }

    /// <summary>Each is set against the report.docx that a build of that version writes.</summary>
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("register")]
    [InlineData("weighted")]
    public void Accepting_all_gives_the_later_report_and_rejecting_all_the_earlier(string method)
    {
        using var site = new TestSite();
        foreach (var (name, text) in StarterSite.FilesFor(method))
            site.Write(name, text);
        Assert.Equal(0, Programs.PeatReport("issue", site.Folder, "--format", "docx").Status);
        site.Revise("B", ", removed: [Substation]")
            .Replace("layout.csv", "Substation,substation,520250,719900", "Mast,met_mast,521250,719900")
            .Replace("layout.csv", "T2,turbine,520400", "T2,turbine,520390")
            .Replace("site.yaml", "strength_kpa: 8", "strength_kpa: 2")
            .Write(
                "text/desk-study.md",
                "## Rock\n\nHard <w:b/> & *old*.\n\n1. One\n2. Two\n\n$$\nx = \\frac{a}{b}\n$$"
            )
            .Delete("vanes.csv")
            .Build("--format", "docx");

        Programs.PeatReport("diff", $"{site.Folder}@A", site.Folder, "--out", site.Output, "--format", "docx");
        var markup = site.OutputPath("markup.docx");

        static List<string> Both(string folder, string dropped) =>
            [.. Paragraphs($"{folder}/report.docx", dropped), .. Paragraphs($"{folder}/survey-report.docx", dropped)];
        Assert.Equal(Both(site.Output, "del"), Paragraphs(markup, dropped: "del"));
        Assert.Equal(Both(site.PathOf("issued/A"), "ins"), Paragraphs(markup, dropped: "ins"));
        Assert.Contains(Body(markup).Descendants(W + "del"), change => change.Descendants(W + "drawing").Any());
        Assert.DoesNotContain(Body(markup).Descendants(W + "del"), change => change.Descendants(W + "t").Any());
        Assert.All((string[])[markup, site.OutputPath("changes.docx")], file =>
        {
            using var word = WordprocessingDocument.Open(file, isEditable: false);
            Assert.Empty(
                new OpenXmlValidator(FileFormatVersions.Office2019).Validate(word).Select(error => error.Description)
            );
        });
    }

    private static XElement Body(string file)
    {
        using var zip = ZipFile.OpenRead(file);
        using var part = zip.GetEntry("word/document.xml")!.Open();
        return XElement.Load(part, LoadOptions.PreserveWhitespace);
    }

    /// <summary>The text once one kind of change is undone, less what Word works out for itself and the equations.</summary>
    private static List<string> Paragraphs(string file, string dropped)
    {
        var body = Body(file);
        var change = W + dropped;
        body.Descendants(W + "tr").Where(row => row.Elements(W + "trPr").Elements(change).Any()).Remove();
        body.Descendants(W + "p").Where(paragraph => paragraph.Elements(W + "pPr").Descendants(change).Any()).Remove();
        body.Descendants(change).Remove();

        List<string> paragraphs = [];
        foreach (var paragraph in body.Descendants(W + "p"))
        {
            var style = (string?)paragraph.Descendants(W + "pStyle").Attributes().FirstOrDefault() ?? "";
            var pieces = paragraph.Descendants().Where(piece => piece.Name == W + "t" || piece.Name == W + "delText");
            var text = Generated()
                .Replace(string.Concat(pieces.Select(piece => piece.Value)).Replace('\u00A0', ' '), "");
            if (text.Trim().Length > 0 && style is not ("TOC1" or "TOC2" or "TableofFigures"))
                paragraphs.Add($"{style}: {text}");
        }

        return paragraphs;
    }

    [GeneratedRegex(@" \(page [^)]*\)|^(x = a / b )?\(\d+\.\d+\)$")]
    private static partial Regex Generated();
}
