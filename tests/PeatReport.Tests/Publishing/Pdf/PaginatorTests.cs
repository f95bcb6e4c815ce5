using PeatReport.Publishing.Pdf;
using PeatReport.Publishing.Pdf.Content;

namespace PeatReport.Tests.Publishing.Pdf;

public class PaginatorTests
{
    [Theory]
    [InlineData(false, "text heading | figure")]
    [InlineData(true, "text | figure heading")]
    public void A_figure_that_does_not_fit_floats_past_a_section_but_never_into_the_next_chapter(
        bool isChapter,
        string expected
    )
    {
        List<PageSlice> slices =
        [
            Named("text", 0.6f),
            Named("figure", 0.6f) with
            {
                Floats = true,
            },
            Heading(isChapter),
        ];
        Assert.Equal(expected, PagesOf(slices));
    }

    [Theory]
    [InlineData(false, "text heading | plan")]
    [InlineData(true, "text | plan | heading")]
    public void A_plan_on_its_own_sheet_stays_in_its_chapter(bool isChapter, string expected)
    {
        var plan = Named("plan", 0.9f) with { OwnPage = PageFormat.Portrait };
        Assert.Equal(expected, PagesOf([Named("text", 0.6f), plan, Heading(isChapter)]));
    }

    private static PageSlice Named(string name, float share) =>
        new(share * PageFormat.Portrait.Height, [new AnchorMark(name)]);

    private static PageSlice Heading(bool isChapter) => Named("heading", 0.1f) with { StopsFloats = isChapter };

    private static string PagesOf(List<PageSlice> slices)
    {
        var pages = Paginator.Paginate(slices, PageFormat.Portrait);
        return string.Join(" | ", pages.Select(page => string.Join(' ', Anchors(page.Marks))));
    }

    private static IEnumerable<string> Anchors(IEnumerable<Mark> marks) =>
        marks.SelectMany(mark => mark is GroupMark group ? Anchors(group.Marks) : [((AnchorMark)mark).Anchor]);
}
