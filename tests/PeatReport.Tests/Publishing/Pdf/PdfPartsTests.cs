using System.IO.Compression;
using System.Text.RegularExpressions;
using UglyToad.PdfPig;

namespace PeatReport.Tests.Publishing.Pdf;

[Trait("Speed", "Slow")]
public class PdfPartsTests
{
    private static BuiltSample Split => Samples.Of("synthetic-susceptibility");

    [Fact]
    public void The_parts_are_under_the_cap_start_at_chapters_and_hold_every_page_once()
    {
        var parts = Split
            .Files.Where(file => file.Key.StartsWith("parts/report-", StringComparison.Ordinal))
            .Select(file => file.Value)
            .ToList();
        var pages = parts.ConvertAll(ReportText.Pages);
        var chapters = Split
            .Report.Document.Outline.Where(heading => heading.Level == 1)
            .Select(heading => heading.Text.Replace('\u00A0', ' '));

        Assert.True(parts.Count > 1);
        Assert.All(parts, part => Assert.InRange(part.Length, 1, 1_499_999));
        Assert.Equal(ReportText.Pages(Split.Files["report.pdf"]).Count, pages.Sum(part => part.Count));
        Assert.Contains(chapters, title => pages[1][0].Contains(title));
        Assert.Contains(pages[1][0], line =>
            line.Contains($"Page A8.1-{pages[0].Count + 1} of")
            && line.EndsWith($"(part 2 of {parts.Count})", StringComparison.Ordinal)
        );
    }

    [SkippableFact]
    public void A_chapter_that_is_over_the_cap_is_split_between_its_pages()
    {
        using var site = TestSite
            .CopyOf(Repository.PathOf("sites/synthetic-susceptibility"))
            .Replace("site.yaml", "max_part_mb: 1.5", "max_part_mb: 0.65\n  drawings: no");
        var parts = Directory.GetFiles(site.Build("--format", "pdf").OutputPath("parts"));

        Assert.All(parts, part => Assert.InRange(new FileInfo(part).Length, 1, 649_999));
        Assert.All(parts, part => Assert.Contains("No syntax", Programs.Ask("qpdf", "--check", part)));
        Assert.False(Directory.Exists(site.OutputPath("drawings")));
        Assert.Contains(
            "parts/report-part-02.pdf: warning: is from an earlier build",
            site.Replace("site.yaml", "0.65", "50").TryBuild("--format", "pdf").Errors.Replace('\\', '/')
        );
    }

    [Fact]
    public void Each_plan_is_a_numbered_drawing_on_its_own_sheet()
    {
        using var drawing = PdfDocument.Open(Split.Files["drawings/SYN-001-R01-D01-Site-location.pdf"]);

        Assert.Equal(1191, Assert.Single(drawing.GetPages()).Width);
        Assert.Contains("Drawing SYN-001-R01-D01", drawing.GetPage(1).Text);
    }

    [Fact]
    public void The_Word_file_is_under_8_MB_and_its_contents_have_pages_in_order()
    {
        var word = Samples.Of("synthetic-weighted").Files["report.docx"];
        using var package = new ZipArchive(new MemoryStream(word));
        using var body = new StreamReader(package.GetEntry("word/document.xml")!.Open());
        var entries = Regex.Matches(body.ReadToEnd(), "\"TOC[12]\".*?PAGEREF.*?<w:t[ >][^<]*?([^<>]*)</w:t>");
        var pages = entries.Select(entry => int.Parse(entry.Groups[1].Value)).ToList();

        Assert.InRange(word.Length, 1, 8_000_000);
        Assert.Equal(pages.Order(), pages);
        Assert.InRange(pages[^1] - pages[0], 50, 120);
    }
}
