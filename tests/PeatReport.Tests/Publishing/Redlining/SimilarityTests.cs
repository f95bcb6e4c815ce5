using System.Text;
using PeatReport.Publishing.Html;
using PeatReport.Publishing.Redlining;
using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Redlining;

/// <summary>A figure built on Windows differs from one built on Linux by rounding, which is no change.</summary>
public sealed class SimilarityTests
{
    private const string Shapes = """
        <path stroke="#1C2124" stroke-width="0.5" d="M865.875 100.562L-0.001 100.625"/>
        <rect fill="white" transform="matrix(0 -1 1 0 9.996 120)" x="209.074" y="14" width="244.925" height="22"/>
        <text x="-9.990, -5.517">T1</text>
        """;

    [Theory]
    [InlineData("100.562", "100.563", false)]
    [InlineData("-0.001", "1e-05", false)]
    [InlineData("209.074", "209.039", false)]
    [InlineData("9.996", "9.997", false)]
    [InlineData("100.562", "101.062", true)]
    [InlineData("9.996", "10.996", true)]
    [InlineData("(0 -1 1 0", "(0.1 -1 1 0.1", true)]
    [InlineData("562L", "562M", true)]
    [InlineData("#1C2124", "#1C2125", true)]
    [InlineData("\"0.5\"", "\"0.6\"", true)]
    [InlineData("T1", "T2", true)]
    public void Only_what_can_be_seen_is_a_change(string before, string after, bool isChange)
    {
        Assert.Contains(before, Shapes);
        var changed = ReportMarkup.Of(ReportWith(Shapes), ReportWith(Shapes.Replace(before, after)), dates: []);

        Assert.Equal(isChange, changed.Count > 0);
    }

    private static IReadOnlyList<Block> ReportWith(string shapes)
    {
        var caption = "<figcaption><b>Figure 1</b> Depths</figcaption>";
        var html = $"""<main><figure id="depths"><svg viewBox="0 0 900 600">{shapes}</svg>{caption}</figure></main>""";
        return HtmlReader.Read(Encoding.UTF8.GetBytes(html));
    }
}
