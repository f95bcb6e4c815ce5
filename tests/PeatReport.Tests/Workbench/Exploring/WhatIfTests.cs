using System.Text;
using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Application.Watching;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Results.Entries;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Serving;
using static PeatReport.Tests.Workbench.Exploring.MovedSite;

namespace PeatReport.Tests.Workbench.Exploring;

public class WhatIfTests
{
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("synthetic", 23.5, -71)]
    [InlineData("synthetic", -2500, 0)]
    [InlineData("synthetic-weighted", -60, 45)]
    [InlineData("synthetic-susceptibility", 80, 30)]
    public void Every_result_of_a_trial_is_that_of_a_build_after_saving(string name, double east, double north)
    {
        using var site = TestSite.CopyOf(Repository.PathOf($"sites/{name}"));
        var (folder, explored) = Explore(site);
        LayoutStep[] steps =
        [
            .. explored.WhatIf.Suggest().Select(offer => offer.Step),
            Drag(explored.Assessment, "T2", east, north),
        ];

        var tried = explored.WhatIf.Assess(steps);
        MoveRows.Save(
            new SiteEditor(new DiskFolder(site.Folder), folder),
            explored.WhatIf.MovesFor(steps),
            "Synthetic"
        );
        var built = Explore(site).SiteExplorer.Assessment;

        Assert.Contains(built.Site.Elements, element => element is { IsRoute: true, AsDrawn: not null });
        Assert.NotEqual(ResultsOf(explored.Assessment), ResultsOf(built));
        Assert.Equal(ResultsOf(built), ResultsOf(tried));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_track_shortens_when_its_turbine_is_moved_along_it()
    {
        using var site = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));
        var explored = Explore(site).SiteExplorer;
        static double TrackOf(LayoutAssessment assessment) =>
            assessment.Site.Elements.Single(element => element.Id == "T5 track").Geometry!.Length;

        var moved = explored.WhatIf.Assess([Drag(explored.Assessment, "T5", -10, -190)]);

        Assert.InRange(TrackOf(explored.Assessment) - TrackOf(moved), 180, 195);
    }

    [Fact]
    public void Ground_that_is_not_surveyed_never_reads_as_sound()
    {
        using var site = new TestSite();
        var explored = Explore(site).SiteExplorer;

        var compared = explored.WhatIf.Compare([Drag(explored.Assessment, "T1", 2000, 0)]);
        var place = new PlaceSheet(explored.Assessment, explored.Values).At(new Position(602000, 700000));

        Assert.Equal(
            ["Not surveyed", "Not surveyed", "Not known"],
            compared.Elements.Single().Figures.Select(pair => pair.After.Text)
        );
        Assert.Equal(("Acceptable", "Incomplete"), (compared.Site[0].Before.Text, compared.Site[0].After.Text));
        Assert.Contains(compared.Cautions, caution => caution.Contains("T1 is not fully known"));
        Assert.Equal(["Not surveyed", "Slope unknown", "Not surveyed"], place.Facts.Select(fact => fact.Value.Text));
    }

    [Fact]
    public void Probes_that_name_a_moved_element_are_said_to_be_of_its_old_position()
    {
        const string probes = "id,easting,northing,depth_m,slope_deg,element\nP1,600000,700000,1.0,3,T1\n";
        using var site = new TestSite().Write("probes.csv", probes);
        var whatIf = Explore(site).SiteExplorer.WhatIf;

        bool IsCautioned(double east) =>
            whatIf
                .Compare([new("T1", new(600000 + east, 700000), false)])
                .Cautions.Any(each => each.Contains("T1 use probes"));

        Assert.False(IsCautioned(10));
        Assert.True(IsCautioned(90));
    }

    [Fact]
    public void With_no_layout_the_verdict_is_only_for_the_ground_that_was_surveyed()
    {
        using var site = new TestSite().Delete("layout.csv", "observations.csv").Replace("probes.csv", ",T1", ",");

        Assert.Equal("Acceptable where surveyed", Explore(site).SiteExplorer.Values.Verdict.Text);
    }

    private static (SiteFolder Folder, SiteExplorer SiteExplorer) Explore(TestSite site)
    {
        var disk = new DiskFolder(site.Folder);
        var folder = SiteReader.Read(disk, RiskMethods.Readers, new FindingList())!;
        var method = RiskMethods.BuiltIn.Single(each => each.Name == folder.Method.Name);
        return (
            folder,
            new SiteExplorer(
                new Analysis(folder, PeatReport.Application.Building.Calculation.Of(folder.Site!, folder, method)),
                disk
            )
        );
    }

    private static string ResultsOf(LayoutAssessment assessment)
    {
        var recorder = RiskMethods
            .BuiltIn.First(method => method.Name == assessment.Method.Name)
            .RecorderOf(assessment.Study);
        var all = ResultsBuilder.Of(Assessment.Of(assessment, texts: [], new FindingList()), recorder);
        var shown = new
        {
            all.VerdictReasons,
            all.Elements,
            all.Volumes,
            all.RestrictedAreas,
            all.Sources,
            all.Grid,
        };
        return Encoding.UTF8.GetString(Reply.Json(shown).Body);
    }
}
