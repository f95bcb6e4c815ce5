using PeatReport.Publishing.Redlining;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Word;

namespace PeatReport.Tests.Publishing.Word;

public sealed class CountedNameTests
{
    [Theory]
    [InlineData("Table 4.12", "4", "Table ", "4", @"SEQ Table \* ARABIC \s 1")]
    [InlineData("Table 8-B.1", "B", "Table 8-", "B", @"SEQ Table \* ARABIC \s 1 \r 1")]
    [InlineData("Table 8.2", null, "Table 8.", null, @"SEQ Table \* ARABIC")]
    public void Only_the_chapter_that_a_caption_is_in_becomes_a_field(
        string name,
        string? within,
        string stem,
        string? chapter,
        string field
    )
    {
        var counted = CountedName.Of(name, within);

        Assert.Equal((stem, chapter, field), (counted.Stem, counted.Chapter, counted.CountField("Table")));
    }

    [Fact]
    public void An_earlier_name_keeps_its_own_chapter() =>
        Assert.Equal(new CountedName("Table ", "9", "3"), CountedName.Of("Table 10.2", "10").Earlier("Table 9.3"));

    [Fact]
    public void A_reference_that_shows_the_same_number_for_another_table_is_tracked()
    {
        static Run[] Reference(string anchor) => [new Run("Table 4.1", RunStyle.Unbroken) { Anchor = anchor }];

        var tracked = Words.Track(Reference("old"), Reference("new"));

        Assert.Equal([RunStyle.Deleted, RunStyle.Inserted], tracked.Select(run => run.Style & Words.Changed));
    }
}
