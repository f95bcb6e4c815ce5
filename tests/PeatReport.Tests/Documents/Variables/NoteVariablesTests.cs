namespace PeatReport.Tests.Documents.Variables;

public sealed class NoteVariablesTests : IDisposable
{
    private readonly TestSite site = new TestSite().Observe("*");

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_turbine_that_leaves_its_trial_pit_needs_a_new_one()
    {
        var note = WithTrialPit().ChangesBy(MoveToP2).Note();

        Assert.Contains("T1 needs a new trial pit or borehole, to find the founding depth.", note);
    }

    /// <summary>
    /// A store of 20 × 10 × 1 m with sides at 1 in 3 holds 200 − 30 × 3 + 4 × 9 / 3 = 122 m³. The pad of 100 m² moves
    /// from 1 m of peat to 3 m.
    /// </summary>
    [Fact]
    public void The_balance_of_storage_is_given_and_a_new_shortfall_is_in_the_headline()
    {
        static string Box(int west, int east) =>
            $"\"POLYGON (({west} 700000, {east} 700000, {east} 700010, {west} 700010, {west} 700000))\"";
        string Layout(int west) =>
            "id,kind,watercourse_m,storage_depth_m,geometry\n"
            + $"H1,hardstand,> 150,,{Box(west, west + 10)}\nS1,deposition_area,> 150,1,{Box(602_000, 602_020)}\n";
        site.Write(
            "probes.csv",
            TestSite.ProbeHeader + "P1,600005,700005,1,1,\nP2,601005,700005,3,1,\nP3,602010,700005,0.6,1,\n"
        );

        var note = site.Append("site.yaml", "earthworks: { cut_slope: 0 }\n")
            .Write("layout.csv", Layout(600_000))
            .ChangesBy(site => site.Write("layout.csv", Layout(601_000)))
            .Note();

        Assert.Contains("Peat balance | 22 m³ of spare capacity | 178 m³ of surplus peat | 200 less capacity", note);
        Assert.Contains("there is a surplus of peat, and the verdict", note);
        Assert.Contains("More reuse or storage is needed: there is a surplus of 178 m³ of peat.", note);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void The_report_tells_its_changes_in_words_with_the_worst_first()
    {
        WithTrialPit().Replace("probes.csv", "0.5,4,", "3,14,").Issue().Revise("B");
        MoveToP2(site);

        var since = ReportText.Section(site.Compose().Document, "changes").Replace('\u00A0', ' ');

        Assert.Matches(
            @"(?s)Since revision A, T1 has moved 224 m north-east;.*T1 is rated High instead of Negligible\..*T1 needs a new trial pit",
            since
        );
        Assert.DoesNotMatch(@"→|\.csv|\.yaml", since);
    }

    private static void MoveToP2(TestSite site) => site.Replace("layout.csv", "600000,700000", "600200,700100");

    private TestSite WithTrialPit() =>
        site.Replace("probes.csv", ",T1", ",")
            .Write(
                "strata.csv",
                "id,easting,northing,top_m,base_m,material\nTP1,600000,700000,0,1,peat\nTP1,600000,700000,1,2,rock\n"
            );
}
