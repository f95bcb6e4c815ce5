using PeatReport.Publishing.Structure;
using static PeatReport.Tests.Support.LevelBog;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Documents.Management;

public class ManagementPlanKindTests
{
    private static readonly string Pad = $"Pad,compound,,{Box(0, 0, 40, 50)}";

    [Fact]
    public Task Text() =>
        Verify(ReportText.Of(Samples.Of("synthetic").Report.Plan()))
            .UseFileName("synthetic-management-plan")
            .UseDirectory(Repository.Snapshots);

    [Fact]
    public void The_report_gives_the_same_total_and_leaves_the_surplus_to_the_plan()
    {
        using var site = Of(2, Verges, Pad);

        var report = site.Compose();

        Assert.Contains("surplus of about 4,000 m³ of peat. They excavate about 4,754 m³", Plain(report.Plan()));
        Assert.Contains("excavation of about 4,754 m³", Plain(report.Document));
        Assert.Contains("The Peat Management Plan gives the volume", Plain(report.Document));
        Assert.DoesNotContain("surplus", Plain(report.Document));
    }

    [Fact]
    public void Unsurveyed_works_never_read_as_a_balance()
    {
        using var site = Of(
            2,
            Verges,
            $"Pad,compound,yes,{Box(0, 0, 40, 50)}",
            $"Far pad,compound,,{Box(3000, 0, 3040, 50)}"
        );

        var text = Plain(site.Compose().Plan());

        Assert.Contains("The peat balance cannot yet be shown.", text);
        Assert.Contains("excavate at least 4,754 m³", text);
        Assert.Contains("Far pad | Not surveyed", text);
        Assert.DoesNotContain("can be reused or stored on site", text);
    }

    [Theory]
    [InlineData(0, true, "the works excavate no peat")]
    [InlineData(1, false, "No layout has been supplied")]
    public void With_nothing_to_dig_it_says_why(double depth, bool hasLayout, string expected)
    {
        using var site = Of(depth, Verges, Pad);
        if (!hasLayout)
            site.Delete("layout.csv", "observations.csv");

        Assert.Contains(expected, Plain(site.Compose().Plan()));
    }

    [Fact]
    public void It_tells_what_a_revision_avoided()
    {
        using var site = Of(2, Verges + Upright, Pad)
            .Issue()
            .Revise("B")
            .Layer("layout", "id,kind", $"Pad,compound,{Box(100, 0, 140, 25)}");

        Assert.Contains("The excavated volume fell by 2,000 m³.", Plain(site.Compose().Plan()));
        Assert.True(File.Exists(site.PathOf("issued/A/management-plan.pdf")));
        Assert.Contains("gives the same bytes", site.Verify("A").Output);
    }

    [Fact]
    public void Asking_for_it_with_no_settings_names_them()
    {
        using var site = new TestSite();

        var outcome = site.TryBuild("--document", "management-plan");

        Assert.Equal(2, outcome.Status);
        Assert.Contains("site.yaml: error: management is missing", outcome.Errors);
    }

    private static string Plain(Document document) => ReportText.Of(document).Replace('\u00A0', ' ');
}
