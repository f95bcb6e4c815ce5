using PeatReport.Application.Building;
using PeatReport.Application.Comparing;
using PeatReport.Core.Diagnostics;
using PeatReport.Results.Changes;

namespace PeatReport.Tests.Application.Comparing;

/// <summary>T1 starts on sound ground with a clean walkover. P3, which is 1 km east, is on ground that fails.</summary>
[Trait("Speed", "Slow")]
public sealed class CauseFinderTests : IDisposable
{
    private readonly TestSite site = new();

    public CauseFinderTests() =>
        site.Write("probes.csv", TestSite.ProbeHeader + "P1,600000,700000,1.0,3,\nP3,601000,700000,3,14,\n")
            .Replace("layout.csv", "> 150", "40");

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_nudge_is_not_blamed_for_what_the_walkover_did()
    {
        var changes = Diff(() => Move(600_003).Replace("observations.csv", "sub_peat_flow,1", "sub_peat_flow,5"));
        var note = changes.Note();

        Assert.Equal([Cause.Observations], Assert.Single(changes.Elements).ProvenCauses);
        Assert.Contains("the result is worse at T1 because of the walkover observations", note);
        Assert.Contains("That comes from the walkover observations, and not from the move.", note);
    }

    [Fact]
    public void A_harmless_change_to_the_walkover_is_not_blamed_for_what_the_move_did()
    {
        var changes = Diff(() => Move(601_000).Replace("observations.csv", "other,1", "other,0"));

        Assert.Equal([Cause.Move], Assert.Single(changes.Elements).ProvenCauses);
        Assert.Contains("Walkover observations differ at T1.", changes.Note());
    }

    /// <summary>
    /// With 10 kPa of surcharge on 3°, F = c / ((10 z + 10) sin 3° cos 3°). It is 2.6 for z = 5 m and c = 8 kPa, and
    /// 2.9 for z = 1 m and c = 3 kPa, but 0.96 for z = 5 m and c = 3 kPa.
    /// </summary>
    [Fact]
    public void Two_changes_that_only_tell_together_are_both_named()
    {
        var changes = Diff(() =>
            Move(600_003)
                .Replace("probes.csv", "1.0,3", "5.0,3")
                .Replace("site.yaml", "strength_kpa: 8", "strength_kpa: 3")
        );

        Assert.Equal([Cause.Survey, Cause.Parameters], Assert.Single(changes.Elements).ProvenCauses);
        Assert.Contains("That comes from the survey and the design values, and not from the move.", changes.Note());
    }

    [Fact]
    public void Without_the_inputs_every_change_is_named_and_none_is_blamed()
    {
        var note = site.ChangesBy(_ => Move(600_003).Replace("observations.csv", "sub_peat_flow,1", "sub_peat_flow,5"))
            .Note();

        Assert.Contains("That may come from the move or the walkover observations.", note);
        Assert.DoesNotContain("because of", note);
    }

    private TestSite Move(int easting) => site.Replace("layout.csv", "600000", $"{easting}");

    private ChangeSet Diff(Action edit)
    {
        site.Issue().Revise("B");
        edit();
        SiteVersion Load(string folder) => SiteVersion.Load(folder, false, new FindingList(), Plugins.BuiltIn)!;
        return new VersionPair(Load(site.PathOf("issued/A")), Load(site.Folder)).Compare().OfSite;
    }
}
