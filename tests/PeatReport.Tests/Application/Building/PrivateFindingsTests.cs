using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Layout;

namespace PeatReport.Tests.Application.Building;

public class PrivateFindingsTests
{
    [Fact]
    public void Stray_files_are_named_on_the_terminal_and_counted_in_a_revision_that_verifies()
    {
        using var site = new TestSite()
            .Write("Dispute.docx", "a")
            .Write("mail/Dispute.msg", "b")
            .Write("photos/Dispute.mov", "c");

        var issue = Programs.PeatReport("issue", site.Folder);

        Assert.Equal(3, issue.Errors.Split('\n').Count(line => line.Contains("Dispute")));
        Assert.Contains(
            "to send: report.html, report.pdf, results.json, survey-report.html, survey-report.pdf\n",
            issue.Output
        );
        Assert.All(Directory.GetFiles(site.PathOf("issued/A")), file =>
            Assert.DoesNotContain("Dispute", File.ReadAllText(file))
        );
        Assert.Matches("(?s)not read: 1\".*not read: 2\"", File.ReadAllText(site.PathOf("issued/A/results.json")));
        Assert.Contains("gives the same bytes", site.Verify("A").Output);
    }

    [Theory]
    [InlineData("hidden-sheet", "hidden sheets that were left out: 2")]
    [InlineData("hidden-layer", "hidden layers that were left out: 2")]
    public void Hidden_sheets_and_layers_are_counted_by_file(string code, string message)
    {
        Finding Naming(string name, int line) => new(Severity.Warning, code, new Place("survey", line), name, name);

        var shown = Assert.Single(PrivateFindings.Counted([Naming("Fees", 1), Naming("Claims", 9)]));

        Assert.Equal((code, new Place("survey"), message), (shown.Code, shown.Place, shown.Message));
        Assert.Equal("peatreport check names them", shown.Hint);
    }

    [Theory]
    [InlineData("=2*3", "'=2*3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("- moved;=2*3", "\"'- moved;=2*3\"")]
    [InlineData("-12.5", "-12.5")]
    public void The_workbench_writes_no_formula_in_a_table(string typed, string written)
    {
        const string header = "element,from_easting,from_northing,to_easting,to_northing,comment\n";
        var table = new TableText(EditedText.New("moves.csv", header), MoveTable.Schema);

        table.Add(("comment", typed));

        Assert.EndsWith($",{written}", table.ToFile().Body.TrimEnd());
        Assert.Equal(typed, FormulaEscape.Remove(written.Trim('"')));
    }
}
