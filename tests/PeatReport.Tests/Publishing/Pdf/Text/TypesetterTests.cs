using PeatReport.Core.Sources;
using PeatReport.Publishing.Pdf.Content;
using PeatReport.Publishing.Pdf.Text;
using PeatReport.Publishing.Structure;

namespace PeatReport.Tests.Publishing.Pdf.Text;

public class TypesetterTests
{
    [Theory]
    [InlineData("2 m", 1)]
    [InlineData("2 men", 2)]
    [InlineData("peat-covered", 2)]
    public void A_line_breaks_between_words_but_not_before_a_unit(string text, int lines)
    {
        var measured = Measured(text);
        Assert.Equal(lines, measured.Break(measured.LongestWord).Count);
    }

    [Fact]
    public void A_line_end_within_a_run_ends_the_line() => Assert.Equal(2, Measured("One \n two").Break(400).Count);

    private static MeasuredText Measured(string text) => new([new Run(text)], TextStyle.Body, StandardColours.Text);
}
