using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Markup;

public class ElsewhereTests
{
    [Theory]
    [InlineData("synthetic", true)]
    [InlineData("synthetic", false)]
    [InlineData("synthetic-weighted", false)]
    [InlineData("synthetic-susceptibility", false)]
    [Trait("Speed", "Slow")]
    public void Every_appendix_can_be_put_in_or_left_out_with_no_dangling_reference(string sample, bool isIn)
    {
        var chosen = string.Join(", ", Enum.GetValues<Appendix>().Select(appendix => $"{appendix.Key()}: {isIn}"));
        using var site = TestSite
            .CopyOf(Repository.PathOf($"sites/{sample}"))
            .Replace("site.yaml", "document:\n", $"document:\n  appendices: {{ {chosen} }}\n");

        var headings = site.Compose().Document.Blocks.OfType<Heading>().Select(heading => heading.Anchor).ToList();

        Assert.All(["risk-sheets", "method-appendix", "logs", "inputs"], label =>
            Assert.Equal(isIn, headings.Contains(label))
        );
    }

    [Fact]
    public void A_reference_to_what_is_in_the_survey_report_names_that_report()
    {
        using var site = new TestSite().Write("text/desk-study.md", "The files are in [see: inputs].");

        Assert.Contains("The files are in the survey report.", ReportText.Of(site.Compose().Document));
    }
}
