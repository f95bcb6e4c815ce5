namespace PeatReport.Tests.Application.History;

[Trait("Speed", "Slow")]
public sealed class IssueHistoryTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    /// <summary>A turbine's circle is 490 m², and the probes are too far apart to bear on each other's ground.</summary>
    [Fact]
    public void Every_issued_step_is_told_and_outlives_the_loss_of_an_early_revision()
    {
        site.Append("site.yaml", LevelBog.Upright)
            .Issue()
            .Revise("B", ", confirmed: [T1]")
            .Replace("layout.csv", "600000,700000", "600200,700100")
            .Issue();
        site.Revise("C").Replace("layout.csv", "600200,700100", "601000,700100").Issue();
        var history = History();

        Assert.Contains("A | 2 March 2026 | Acceptable | 1 | 0 | 0 | 0 | 490\n", history);
        Assert.Matches(@"T1 \| Moved 224 m north-east \| [0-9.]+ → [0-9.]+ \| Negligible \| −245\n", history);
        Assert.Contains("The excavated volume fell by 245 m³.", history);
        Assert.Matches(@"T1 \| Moved 800 m east \| .* \| Negligible → Not rated \| Not known", history);
        Assert.Equal(0, site.Verify("C").Status);

        Directory.Delete(site.PathOf("issued/A"), recursive: true);

        Assert.Equal(0, site.Verify("C").Status);
        Assert.DoesNotContain("Revision A to B", History());
        Assert.Contains("Revision B to C", History());
    }

    [Fact]
    public void A_draft_is_never_a_step_from_a_revision_to_itself()
    {
        site.Issue().Replace("layout.csv", "600000,700000", "600010,700000");

        Assert.Contains("Revision A to A (draft).", History());
    }

    private string History() => ReportText.Section(site.Compose().Document, "layout-evolution").Replace('\u00A0', ' ');
}
