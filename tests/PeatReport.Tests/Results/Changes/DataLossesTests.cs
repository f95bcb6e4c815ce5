using PeatReport.Core.Verdicts;
using PeatReport.Results.Changes;

namespace PeatReport.Tests.Results.Changes;

/// <summary>Less data must never read as an improvement.</summary>
public sealed class DataLossesTests : IDisposable
{
    private const string Upright = "earthworks: { cut_slope: 0 }\n";

    private const string Header = "id,kind,watercourse_m,geometry\n";

    private readonly TestSite site = new();

    /// <summary>Probes too far apart to affect each other: 2 m deep at 0 m east, 1 m at 1,000 and 3 m at 2,000.</summary>
    public DataLossesTests() =>
        site.Write(
                "probes.csv",
                TestSite.ProbeHeader + "P1,600005,700005,2,2,\nP2,601005,700005,1,2,\nP3,602005,700005,3,2,\n"
            )
            .Write("layout.csv", Header + Pad("H1", 0) + Pad("H2", 2000))
            .Observe("*");

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData(500)]
    [InlineData(1080)]
    public void A_move_on_to_ground_with_no_probe_saves_no_peat(int east)
    {
        var changes = site.Append("site.yaml", Upright)
            .ChangesBy(site => site.Write("layout.csv", Header + Pad("H1", east) + Pad("H2", 2000)));
        var note = changes.Note();

        Assert.True(changes.After.Volumes!.TotalM3 < changes.Before.Volumes!.TotalM3);
        Assert.Contains("Peat to be dug (m³) | 500 | Incomplete | Not compared", note);
        Assert.Contains("In revision B its depth is not fully known at H1", note);
        Assert.DoesNotMatch(@"\d less", note);
        Assert.All(changes.Quantities, quantity => Assert.False(quantity.IsComparable));
        Assert.Equal(Trend.Unknown, Assert.Single(changes.Elements).Trend);
    }

    [Fact]
    public void Peat_saved_by_removing_is_told_from_peat_saved_by_moving()
    {
        var note = site.Append("site.yaml", Upright)
            .ChangesBy(site => site.Write("layout.csv", Header + Pad("H1", 1000)))
            .Note();

        Assert.Contains(
            "Peat to be dug (m³) | 500 | 100 | 400 less\nby removing works |  |  | 300 less\nby moving works |  |  | 100 less",
            note
        );
    }

    [Fact]
    public void Taking_out_the_worst_probe_improves_nothing()
    {
        var changes = site.Append("probes.csv", "P4,600008,700008,3,14,\n")
            .ChangesBy(site => site.Replace("probes.csv", "P4,600008,700008,3,14,\n", ""));
        var note = changes.Note();

        Assert.Equal((Verdict.Unacceptable, Verdict.Acceptable), (changes.Before.Verdict, changes.After.Verdict));
        Assert.Equal(Trend.Unknown, Assert.Single(changes.Elements).Trend);
        Assert.Contains("the assessment rests on less data, and the verdict changes", note);
        Assert.Contains("not ruled out since less is known: a High rating at H1", note);
        Assert.Contains("On less data | Not compared", note);
        Assert.DoesNotContain("No longer holding", note);
    }

    [Fact]
    public void A_probe_that_is_renamed_or_corrected_is_not_lost()
    {
        var changes = site.ChangesBy(site =>
            site.Replace("probes.csv", "P1,", "Q1,").Replace("probes.csv", "602005", "602007")
        );

        Assert.Equal(3, changes.Probes.Count);
        Assert.Empty(changes.Losses.Kinds);
    }

    [Fact]
    public void An_unstable_element_that_moves_to_unsurveyed_ground_is_not_better()
    {
        var changes = site.Replace("probes.csv", "700005,2,2", "700005,3,14")
            .ChangesBy(site => site.Write("layout.csv", Header + Pad("H1", 500) + Pad("H2", 2000)));

        Assert.Equal(Trend.Unknown, Assert.Single(changes.Elements).Trend);
        Assert.Contains("was unacceptable, and is now incomplete", changes.Note());
        Assert.Contains("That is not an improvement.", changes.Note());
    }

    [Fact]
    public void Dropping_a_weak_vane_reading_is_less_data()
    {
        var changes = site.Write("vanes.csv", "id,easting,northing,depth_m,strength_kpa\nV1,600005,700005,1,0.8\n")
            .ChangesBy(site => site.Delete("vanes.csv"));

        Assert.Equal(Trend.Unknown, changes.Elements[0].Trend);
        Assert.Contains("it has fewer strength tests", changes.Note());
    }

    [Fact]
    public void A_sound_move_is_an_improvement()
    {
        var changes = site.Replace("probes.csv", "700005,2,2", "700005,3,14")
            .ChangesBy(site => site.Write("layout.csv", Header + Pad("H1", 1000) + Pad("H2", 2000)));

        Assert.Equal(Trend.Better, Assert.Single(changes.Elements).Trend);
        Assert.Contains("No longer holding: a High rating at H1", changes.Note());
    }

    [Fact]
    public void An_id_stays_text_in_the_note()
    {
        var note = site.ChangesBy(site => site.Append("layout.csv", Pad("*a* | [see: x] <b>", 1000))).Note();

        Assert.Contains("Since revision A, *a* | [see: x] <b> has been added;", note);
        Assert.Contains("- *a* | [see: x] <b> has been added.", note);
    }

    /// <summary>A hardstand 10 m square.</summary>
    private static string Pad(string id, int east)
    {
        var (west, far) = (600_000 + east, 600_010 + east);
        var ring = $"{west} 700000, {far} 700000, {far} 700010, {west} 700010, {west} 700000";
        return $"{id},hardstand,> 150,\"POLYGON (({ring}))\"\n";
    }
}
