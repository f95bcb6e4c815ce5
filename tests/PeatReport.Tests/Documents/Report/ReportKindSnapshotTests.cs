using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PeatReport.Tests.Documents.Report;

public partial class ReportKindSnapshotTests
{
    public static TheoryData<string> Sites => ["bracklyn", "knocknamork"];

    /// <summary>To nine decimals, since the last digit of a sine differs between maths libraries.</summary>
    [Theory]
    [MemberData(nameof(Sites))]
    public Task Results(string site) =>
        Snapshot(
            LongDecimal()
                .Replace(Samples.Of(site).Text("results.json"), number =>
                    $"{Math.Round(double.Parse(number.Value), 9)}"
                ),
            $"{site}-results"
        );

    [Theory]
    [InlineData("synthetic-weighted")]
    [InlineData("synthetic-susceptibility")]
    public Task Text_by_method(string site) =>
        Snapshot(
            Regex.Replace(ReportText.Of(Samples.Of(site).Report.Document), @"(?m)^P\d{4} \|.*\n", ""),
            $"{site}-text"
        );

    [Theory]
    [InlineData("synthetic-weighted")]
    [InlineData("synthetic-susceptibility")]
    public Task Risk_results(string site)
    {
        var results = JsonNode.Parse(Samples.Of(site).Text("results.json"))!;
        var lines = results["elements"]!
            .AsArray()
            .Select(element =>
                $"{element!["id"]} {element["rating"]} "
                + $"{(element["weighted"] ?? element["susceptibility"])?.ToJsonString()} "
                + $"{element["floating"]?.ToJsonString()}"
            )
            .Concat(results["sources"]!.AsArray().Select(source => source!.ToJsonString()));
        return Snapshot(
            Regex.Replace(string.Join('\n', lines), @"[0-9]+\.[0-9]{4,}", number =>
                $"{Math.Round(double.Parse(number.Value), 3)}"
            ),
            $"{site}-results"
        );
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public Task Text(string site) => Snapshot(ReportText.Of(Samples.Of(site).Report.Document), $"{site}-text");

    [Theory]
    [MemberData(nameof(Sites))]
    public Task Pdf_text_and_pagination(string site) =>
        Snapshot(
            string.Join(
                '\n',
                ReportText
                    .Pages(Samples.Of(site).Files["report.pdf"])
                    .Select((lines, i) => $"======== page {i + 1}\n{string.Join('\n', lines)}")
            ),
            $"{site}-pdf"
        );

    [Fact]
    public void A_report_read_back_from_its_html_says_the_same()
    {
        static string Words(IReadOnlyList<PeatReport.Publishing.Structure.Block> blocks) =>
            Regex.Replace(ReportText.Of(blocks).Split("# Document control")[1], @"(?m)^(\d+\.|-) | \(\d\.\d\)$", "");
        Assert.Equal(
            Words(Samples.Of("knocknamork").Report.Document.Blocks),
            Words(PeatReport.Publishing.Html.HtmlReader.Read(Samples.Of("knocknamork").Files["report.html"]))
        );
    }

    /// <summary>Up to the appendices, whose thousands of rows the other sites' snapshots stand for.</summary>
    [Fact]
    public Task Text_with_terrain() =>
        Snapshot(ReportText.Of(Samples.Of("synthetic").Report.Document).Split("# Appendix A")[0], "synthetic-text");

    /// <summary>Without fonts and line work, which no one could review; the words in the figures stay.</summary>
    [Fact]
    public Task Html() =>
        Snapshot(
            Svg()
                .Replace(Base64().Replace(Samples.Of("bracklyn").Text("report.html"), "…"), svg =>
                    $"{svg.Groups[1]}{string.Join(" | ", SvgText().Matches(svg.Value).Select(text => text.Groups[1].Value))}</svg>"
                ),
            "bracklyn-html"
        );

    private static SettingsTask Snapshot(string text, string name) =>
        Verify(text).UseFileName(name).UseDirectory(Repository.Snapshots);

    [GeneratedRegex(@"[0-9]+\.[0-9]{10,}")]
    private static partial Regex LongDecimal();

    [GeneratedRegex("(?<=base64,)[A-Za-z0-9+/=]+")]
    private static partial Regex Base64();

    [GeneratedRegex("(<svg[^>]*>).*?</svg>", RegexOptions.Singleline)]
    private static partial Regex Svg();

    [GeneratedRegex("<text[^>]*>([^<]*)")]
    private static partial Regex SvgText();
}
