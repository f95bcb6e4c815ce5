namespace PeatReport.Tests.Documents.Wording;

/// <summary>T7 stands on ground that fails and is removed. T8 is sound, and takes its id.</summary>
public sealed class ChangedElementNamesTests : IDisposable
{
    private const string Failing = "T7,turbine,600000,700000,> 150\n";

    private readonly TestSite site = new TestSite()
        .Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,3,14,\nP2,601000,700000,1,2,\n")
        .Write("layout.csv", TestSite.LayoutHeader + Failing + "T8,turbine,601000,700000,> 150\n")
        .Observe("*");

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_note_leaves_the_rating_with_the_element_that_was_removed()
    {
        var note = site.ChangesBy(Renumber).Note();

        Assert.Contains("a High rating at Former T7", note);
        Assert.DoesNotContain("rating at T7", note);
    }

    [Fact]
    public void The_element_that_took_the_id_is_named_with_its_old_one()
    {
        var note = site.ChangesBy(site =>
            {
                Renumber(site);
                site.Replace("probes.csv", "700000,1,2", "700000,3,14");
            })
            .Note();

        Assert.Contains("the result is worse at T7 (was T8)", note);
        Assert.Contains("New: a High rating at T7 (was T8)", note);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_layout_history_qualifies_the_id_in_earlier_steps_too()
    {
        site.Issue().Revise("B").Replace("layout.csv", "700000,>", "700004,>").Issue();
        site.Revise("C", ", removed: [T7], renamed: { T8: T7 }")
            .Write("layout.csv", TestSite.LayoutHeader + "T7,turbine,601000,700004,> 150\n");

        var history = ReportText.Section(site.Compose().Document, "layout-evolution").Replace('\u00A0', ' ');

        Assert.Contains("Former T7 | Moved 4 m north", history);
        Assert.Contains("T8 (now T7) | Moved 4 m north", history);
        Assert.Contains("Former T7 | Removed", history);
        Assert.Contains("T8 became T7.", history);
    }

    private static void Renumber(TestSite site) =>
        site.Replace("layout.csv", Failing, "").Replace("layout.csv", "T8", "T7");
}
