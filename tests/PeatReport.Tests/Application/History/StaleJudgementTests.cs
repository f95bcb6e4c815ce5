namespace PeatReport.Tests.Application.History;

public sealed class StaleJudgementTests : IDisposable
{
    private readonly TestSite site = new TestSite().Issue().Revise("B");

    private string Warning =>
        site.Check().Errors.Split('\n').SingleOrDefault(line => line.Contains("confirming")) ?? "";

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_move_of_25_m_passes_and_one_of_26_m_is_said_in_the_findings_and_the_report()
    {
        MoveTo(25);
        Assert.Equal("", Warning);

        MoveTo(26);
        Assert.Equal(
            "layout.csv:2: warning: \"T1\" has moved 26 m, "
                + "but its walkover observations and typed distance to water have not changed, and need confirming",
            Warning
        );
        Assert.All((string[])["summary", "conclusions", "register-t1"], section =>
            Assert.Contains("They need confirming", ReportText.Section(site.Compose().Document, section))
        );
        Assert.Contains("T1 has moved 26 m east", ReportText.Section(site.Compose().Document, "changes"));
    }

    [Fact]
    public void Each_record_is_cleared_by_revising_it()
    {
        MoveTo(60).Replace("observations.csv", "vegetation,1", "vegetation,2");
        Assert.EndsWith("its typed distance to water has not changed, and needs confirming", Warning);

        site.Replace("layout.csv", "> 150", "140");
        Assert.Equal("", Warning);
    }

    [Fact]
    public void A_confirmation_clears_it_until_the_element_moves_again()
    {
        MoveTo(60).Replace("site.yaml", "2026-04-20", "2026-04-20, confirmed: [t1]");
        Assert.Equal("", Warning);

        site.Issue();
        MoveTo(90);
        Assert.Contains("has moved 30 m", Warning);
        site.Revise("C");
        Assert.Contains("has moved 30 m", Warning);
    }

    [Fact]
    public void Small_moves_add_up_and_issuing_clears_nothing()
    {
        MoveTo(20).Issue().Revise("C");
        MoveTo(40);
        Assert.Contains("has moved 40 m", Warning);

        site.Issue().Revise("D");
        Assert.Contains("has moved 40 m", Warning);
    }

    [Fact]
    public void A_misspelt_confirmation_confirms_nothing()
    {
        MoveTo(60).Replace("site.yaml", "2026-04-20", "2026-04-20, confirmed: T7");

        Assert.Contains("\"T7\" is confirmed, but is not in the layout", site.Check().Errors);
        Assert.Contains("has moved 60 m", Warning);
    }

    private TestSite MoveTo(int east) =>
        site.Write("layout.csv", $"{TestSite.LayoutHeader}T1,turbine,{600_000 + east},700000,> 150\n");
}
