namespace PeatReport.Tests.Documents.Survey;

public sealed class SurveyReportKindTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public Task Text()
    {
        // The appendices are long tables, which the tests of their own inputs cover.
        var text = ReportText.Of(Samples.Of("synthetic").Report.Survey()).Split("\n# Appendix")[0];

        return Verify(text).UseFileName("synthetic-survey-report").UseDirectory(Repository.Snapshots);
    }

    [Fact]
    public void Each_report_names_the_other()
    {
        var report = site.Append("site.yaml", "document: { label: Annex One, survey_report: { label: Annex Two } }\n")
            .Compose();

        Assert.Contains("Peat Survey Report (Annex Two)", ReportText.Of(report.Document));
        Assert.Contains("Peat Stability Report (Annex One)", ReportText.Of(report.Survey()));
    }

    [Fact]
    public void A_file_of_probes_with_no_entry_is_a_phase_of_its_own()
    {
        site.Write("probes/Infill.csv", TestSite.ProbeHeader + "P3,600050,700000,2,3,\n")
            .Append(
                "site.yaml",
                "surveys: [{ name: First, file: probes.csv, from: 2025-05-12, to: 2025-05-14, by: Synthetic Ltd }]\n"
            );

        var text = ReportText.Of(site.Compose().Survey()).Replace('\u00A0', ' ');

        Assert.Matches(@"First \| 12 May 2025 to 14 May 2025 \| Synthetic Ltd \| 2 ", text);
        Assert.Matches(@"Infill \|[^\n]*\| 1 ", text);
    }

    [Theory]
    [InlineData("file: probe.csv", "is not one of the files of probes")]
    [InlineData("from: 2025-05-12, to: 2025-05-01", "is before from")]
    public void A_phase_that_cannot_be_is_refused(string keys, string message) =>
        Assert.Contains(message, site.Append("site.yaml", $"surveys: [{{ name: First, {keys} }}]\n").Refusal());

    [Fact]
    public void It_is_issued_and_verified_with_the_report()
    {
        site.Issue().Append("issued/A/survey-report.html", " ");

        Assert.Equal(1, site.Verify("A").Status);
    }
}
