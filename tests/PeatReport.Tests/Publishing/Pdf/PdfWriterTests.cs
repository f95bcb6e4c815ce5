using System.Text.RegularExpressions;
using PeatReport.Publishing.Pdf;
using PeatReport.Publishing.Structure;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Actions;
using UglyToad.PdfPig.Outline;

namespace PeatReport.Tests.Publishing.Pdf;

public class PdfWriterTests
{
    public static TheoryData<string> Sites => ["bracklyn", "knocknamork", "synthetic"];

    [SkippableTheory]
    [MemberData(nameof(Sites))]
    public void Qpdf_finds_nothing_wrong(string name)
    {
        using var site = new TestSite().Write("report.pdf", Samples.Of(name).Files["report.pdf"]);
        Assert.Contains(
            "No syntax or stream encoding errors found",
            Programs.Ask("qpdf", "--check", site.PathOf("report.pdf"))
        );
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public void Bookmarks_contents_and_page_references_lead_to_the_right_pages(string name)
    {
        var sample = Samples.Of(name);
        var pages = ReportText.Pages(sample.Files["report.pdf"]);
        using var pdf = PdfDocument.Open(sample.Files["report.pdf"]);

        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        var marks = bookmarks.GetNodes().Cast<DocumentBookmarkNode>().ToList();
        Assert.Equal(sample.Report.Document.Outline.Select(heading => heading.Text), marks.Select(mark => mark.Title));
        Assert.All(marks, mark => Assert.Contains(mark.Title, pages[mark.PageNumber - 1]));

        var front = pages
            .Take(marks.Single(mark => mark.Title == "Non-technical summary").PageNumber - 1)
            .SelectMany(lines => lines)
            .ToList();
        Assert.All(sample.Report.Document.Outline.Where(heading => heading.InContents), heading =>
            Assert.Contains($"{heading.Text} {marks.Single(mark => mark.Title == heading.Text).PageNumber}", front)
        );

        var references = Regex.Matches(
            string.Join(' ', pages.SelectMany(lines => lines)),
            @"(?:Appendix (?<name>[A-Z]\.\d+)|(?<name>Figure [\d.]+)) \(page (?<page>\d+)\)"
        );
        Assert.True(references.Count > 3);
        Assert.All(references, found =>
            Assert.Contains(pages[int.Parse(found.Groups["page"].Value) - 1], line =>
                line.StartsWith(found.Groups["name"].Value + " ", StringComparison.Ordinal)
            )
        );

        var links = pdf.GetPages().SelectMany(page => page.GetAnnotations()).ToList();
        Assert.True(links.Count > 80);
        Assert.All(links, link =>
            Assert.InRange(Assert.IsType<GoToAction>(link.Action).Destination.PageNumber, 2, pages.Count)
        );
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public void Pages_are_numbered_well_filled_and_end_on_no_heading(string name)
    {
        var sample = Samples.Of(name);
        var pages = ReportText.Pages(sample.Files["report.pdf"]);
        var headings = sample.Report.Document.Blocks.OfType<Heading>().Select(heading => heading.Text).ToHashSet();

        var laidOut = DocumentLayout.Of(sample.Report.Document).Pages;
        var ours = pages.Index().Skip(1).Where(page => laidOut[page.Index].Bound is null).ToList();

        Assert.All(ours, page => Assert.EndsWith($"Page {page.Index + 1} of {pages.Count}", page.Item[^1]));
        Assert.All(ours, page => Assert.DoesNotContain(page.Item[^3], headings));

        // The title page of a bound document holds only its name.
        bool IsBoundOrItsTitle(int index) => laidOut.Skip(index).Take(2).Any(page => page.Bound is not null);
        Assert.All(laidOut.Where((_, index) => !IsBoundOrItsTitle(index)), page =>
            Assert.InRange(page.Filled / page.Format.Height, 0.25, 1.04)
        );
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public void Text_is_in_the_bundled_font_and_neither_overlaps_nor_leaves_the_page(string name)
    {
        var sample = Samples.Of(name);
        var pages = DocumentLayout.Of(sample.Report.Document).Pages;
        AssertTidy(sample.Files["report.pdf"], boundAtEnd: pages.Count(page => page.Bound is not null));
    }

    [Fact]
    public void Awkward_content_is_wrapped_and_broken_but_never_lost()
    {
        var word = new string('W', 150);
        var essay = string.Join(' ', Enumerable.Range(0, 1500).Select(i => $"w{i}x"));
        using var site = new TestSite()
            .Replace("probes.csv", "P2", word)
            .Replace("site.yaml", "Synthetic Hill", string.Join(' ', Enumerable.Repeat("A very long name", 12)))
            .Write("templates/theme.yaml", "plan_paper: A4\nfirm: Synthetic Geo")
            .Write(
                "text/walkover.md",
                $"{word}\n\n| Key | Essay |\n|---|---|\n| one | {essay} |\n\n- a\n  - b\n    1. c {word}\n"
            )
            .Build("--format", "pdf");
        var pdf = File.ReadAllBytes(site.OutputPath("report.pdf"));

        AssertTidy(pdf);
        Assert.Equal(
            essay,
            string.Join(
                ' ',
                Regex
                    .Matches(string.Join(' ', ReportText.Pages(pdf).SelectMany(lines => lines)), @"w\d+x")
                    .Select(found => found.Value)
            )
        );
    }

    [Fact]
    public void A_long_table_repeats_its_caption_header_and_spanning_cell()
    {
        using var site = new TestSite()
            .Write(
                "vanes.csv",
                "id,easting,northing,depth_m,strength_kpa\n"
                    + string.Concat(Enumerable.Range(1, 150).Select(i => $"V1,600000,700000,{i / 100.0},{100 + i}\n"))
            )
            .Build("--format", "pdf");
        var pages = ReportText.Pages(File.ReadAllBytes(site.OutputPath("survey-report.pdf")));
        var continued = pages
            .Where(lines => lines[0] == "Table A.1 Undrained shear strength by vane (continued)")
            .ToList();

        Assert.True(continued.Count >= 2);
        Assert.All(continued, lines => Assert.StartsWith("Location Easting (m)", lines[1]));
        Assert.All(continued, lines => Assert.StartsWith("V1 600000 700000", lines[2]));
        Assert.Equal(
            Enumerable.Range(101, 150),
            pages
                .SelectMany(lines => lines)
                .Select(line => Regex.Match(line, @"^(V1 .* )?\d\.\d\d (\d{3})$"))
                .Where(row => row.Success)
                .Select(row => int.Parse(row.Groups[2].Value))
        );
    }

    [Fact]
    public void Numbers_line_up_on_the_decimal_point()
    {
        using var site = new TestSite()
            .Write("text/walkover.md", "| Value |\n|--:|\n| 777.7 |\n| 7.777 |\n| 77.77 |\n")
            .Build("--format", "pdf");
        using var pdf = PdfDocument.Open(site.OutputPath("report.pdf"));
        var points = pdf.GetPages()
            .SelectMany(page => page.GetWords())
            .Where(word => Regex.IsMatch(word.Text, @"^7+\.7+$") && word.Text.Length == 5)
            .Select(word => word.Letters.Single(letter => letter.Value == ".").StartBaseLine.X)
            .ToList();

        Assert.Equal(3, points.Count);
        Assert.InRange(points.Max() - points.Min(), 0, 0.15);
    }

    [Fact]
    public void A_plan_is_true_to_its_stated_scale()
    {
        using var pdf = PdfDocument.Open(Samples.Of("bracklyn").Files["report.pdf"]);

        // The first sheet is the location map.
        var plan = pdf.GetPages().Where(page => page.Width > 1000).ElementAt(1);
        double TickAt(string easting) => plan.GetWords().Single(word => word.Text == easting).BoundingBox.Left;

        // 2 km at 1:10,000 is 200 mm.
        Assert.Contains("Scale 1:10,000 at A3", plan.Text);
        Assert.Equal(200, (TickAt("662500") - TickAt("660500")) * 25.4 / 72, 0.05);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void An_element_s_own_map_is_true_to_its_stated_scale()
    {
        using var pdf = PdfDocument.Open(Samples.Of("synthetic-weighted").Files["report.pdf"]);
        var page = pdf.GetPages().First(each => each.Text.Contains("at A4"));
        var scale = double.Parse(Regex.Match(page.Text, "Scale 1:([0-9,]+) at A4").Groups[1].Value);
        var ticks = page.GetWords().Where(word => Regex.IsMatch(word.Text, "^26[0-9]{4}$")).TakeLast(2).ToList();

        var groundMetres = double.Parse(ticks[1].Text) - double.Parse(ticks[0].Text);
        var paperMetres = (ticks[1].BoundingBox.Left - ticks[0].BoundingBox.Left) * 0.0254 / 72;
        Assert.Equal(scale, groundMetres / paperMetres, 0.01 * scale);
    }

    private static void AssertTidy(byte[] bytes, int boundAtEnd = 0)
    {
        using var pdf = PdfDocument.Open(bytes);
        foreach (var page in pdf.GetPages().SkipLast(boundAtEnd))
        {
            var letters = page.Letters.Where(letter => !string.IsNullOrWhiteSpace(letter.Value)).ToList();
            var margin = page.Width < page.Height ? 61 : 41;
            Assert.All(letters, letter =>
                Assert.True(
                    letter.FontName!.Contains("SourceSans3") && letter.Value != "\0",
                    $"page {page.Number}: {letter}"
                )
            );
            Assert.All(letters, letter =>
                Assert.True(
                    letter.StartBaseLine.X >= margin
                        && letter.EndBaseLine.X <= page.Width - margin
                        && letter.StartBaseLine.Y > 15,
                    $"page {page.Number}: {letter}"
                )
            );

            // Two letters whose middles nearly coincide have been printed over each other.
            var middles = letters
                .Select(letter =>
                    (
                        X: (letter.StartBaseLine.X + letter.EndBaseLine.X) / 2,
                        Y: (letter.StartBaseLine.Y + letter.EndBaseLine.Y) / 2,
                        letter.Value
                    )
                )
                .OrderBy(at => at.X)
                .ToList();
            for (var i = 0; i < middles.Count; i++)
            {
                for (var j = i + 1; j < middles.Count && middles[j].X - middles[i].X < 1; j++)
                {
                    if (Math.Abs(middles[j].Y - middles[i].Y) < 1.2)
                        Assert.Fail($"page {page.Number}: {middles[i]} overlaps {middles[j]}");
                }
            }
        }
    }
}
