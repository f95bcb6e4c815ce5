namespace PeatReport.Tests.Documents.Variables;

/// <summary>What the text says of a track's sections, beside what their table shows.</summary>
public sealed class SlopeSectionVariablesTests : IDisposable
{
    private const string AllClear = "No section falls short, lacks a survey or is rated above Low.";
    private const string BothUnrated = "The risk is not rated, for want of information, at 2 sections.";

    private readonly TestSite site = new();

    /// <summary>A track of 200 m, which is two sections, probed every 50 m on sound ground.</summary>
    public SlopeSectionVariablesTests()
    {
        site.Write(
            "layout.csv",
            """
            id,kind,watercourse_m,geometry
            Spur,track,> 150,"LINESTRING (600000 700000, 600200 700000)"

            """
        );
        var probes = Enumerable.Range(0, 5).Select(i => $"P{i},{600000 + 50 * i},700000,1.0,3,\n");
        site.Write("probes.csv", TestSite.ProbeHeader + string.Concat(probes));
    }

    private string Text => ReportText.Section(site.Compose().Document, "stability");

    public void Dispose() => site.Dispose();

    [Fact]
    public void Sound_sections_that_are_rated_are_given_the_all_clear()
    {
        site.Observe("Spur");
        var text = Text;

        Assert.Contains(AllClear, text);
        Assert.DoesNotContain("not rated", text);
    }

    [Fact]
    public void Sections_with_no_rating_are_not_said_to_be_Low_at_worst()
    {
        site.Delete("observations.csv");
        var text = Text;

        Assert.DoesNotContain("above Low", text);
        Assert.Contains("No section falls short or lacks a survey.", text);
        Assert.Contains(BothUnrated, text);
    }

    [Fact]
    public void A_section_with_no_rating_is_counted_when_another_needs_attention()
    {
        site.Delete("observations.csv").Replace("probes.csv", "600200,700000,1.0,3", "600200,700000,2.5,14");
        site.Replace("layout.csv", "(600000 700000", "(599900 700000");
        site.Append("probes.csv", "P5,599900,700000,1.0,3,\nP6,599950,700000,1.0,3,\n");
        var text = Text;

        Assert.Contains("picks out the sections that fall short", text);
        Assert.Contains(BothUnrated, text);
    }

    [Fact]
    public void Sections_with_no_peat_need_no_rating()
    {
        site.Delete("observations.csv").Replace("probes.csv", "1.0,3", "0,3");
        site.Append("probes.csv", "Far,601000,701000,1.0,3,\n");

        Assert.Contains(AllClear, Text);
    }
}
