using PeatReport.Rendering.Pdf;

namespace PeatReport.Tests.Formats;

public class PaginatorTests
{
    [Theory]
    [InlineData(false, "text heading | figure")]
    [InlineData(true, "text | figure heading")]
    public void A_figure_that_does_not_fit_floats_past_a_section_but_never_into_the_next_chapter(bool isChapter, string expected)
    {
        static Slice Named(string name, float share) => new(share * PageFormat.Portrait.Height, [new AnchorMark(name)]);
        var pages = Paginator.Paginate([Named("text", 0.6f), Named("figure", 0.6f) with { Floats = true }, Named("heading", 0.1f) with { StopsFloats = isChapter }], PageFormat.Portrait);

        Assert.Equal(expected, string.Join(" | ", pages.Select(page => string.Join(' ', page.Marks.Cast<GroupMark>().SelectMany(group => group.Marks).Cast<AnchorMark>().Select(mark => mark.Anchor)))));
    }
}
