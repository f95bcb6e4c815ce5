using PeatReport.Results.Changes;

namespace PeatReport.Tests.Results.Changes;

public sealed class AvoidedReadingTests : IDisposable
{
    private const string Vane = "id,easting,northing,depth_m,strength_kpa\nV1,600000,700000,1,1\n";

    private const string DeepAndShallow = "P1,599970,700000,4,8,\nP2,600015,700015,1,8,\n";

    private readonly TestSite site = new TestSite().Observe("*");

    public void Dispose() => site.Dispose();

    [Fact]
    public void Moving_away_from_a_weak_vane_on_the_same_peat_is_less_known()
    {
        var changes = Probed("P1,600000,700000,2,4,\nP2,600080,700000,2,4,\n")
            .Write("vanes.csv", Vane)
            .ChangesBy(MoveEast);
        var note = changes.Note();

        Assert.Equal(Trend.Unknown, Assert.Single(changes.Elements).Trend);
        Assert.Contains("It has only moved away from the weak vane V1, on the same ground", note);
        Assert.Contains("not ruled out since less is known", note);
        Assert.DoesNotContain("No longer holding: a High", note);
    }

    /// <summary>At 1 kPa, F = 1 / ((10 × 0.6 + 10) sin 1° cos 1°) = 3.6.</summary>
    [Fact]
    public void Moving_to_ground_that_would_stand_at_the_weak_strength_is_better()
    {
        var changes = Probed("P1,600000,700000,2,4,\nP2,600080,700000,0.6,1,\n")
            .Write("vanes.csv", Vane)
            .ChangesBy(MoveEast);

        Assert.Equal(Trend.Better, Assert.Single(changes.Elements).Trend);
    }

    [Fact]
    public void Moving_away_from_a_deep_probe_with_none_between_is_less_known()
    {
        var changes = Probed(DeepAndShallow).ChangesBy(Nudge);

        Assert.Equal(Trend.Unknown, Assert.Single(changes.Elements).Trend);
        Assert.Contains("moved away from the 4.0 m of peat at probe P1", changes.Note());
        Assert.Contains("less is known of the ground at T1", changes.Note());
    }

    [Fact]
    public void A_shallow_probe_between_shows_that_the_deep_peat_has_been_left()
    {
        var changes = Probed(DeepAndShallow + "P3,600000,700005,1,8,\n").ChangesBy(Nudge);

        Assert.Equal(Trend.Better, Assert.Single(changes.Elements).Trend);
    }

    private static void Nudge(TestSite site) => site.Replace("layout.csv", "600000", "600012");

    private static void MoveEast(TestSite site) => site.Replace("layout.csv", "600000", "600080");

    private TestSite Probed(string rows) => site.Write("probes.csv", TestSite.ProbeHeader + rows);
}
