using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Inputs.Layout;

public sealed class MoveTableTests : IDisposable
{
    private const string Header = "element,from_easting,from_northing,to_easting,to_northing,geometry\n";

    private readonly TestSite site = new TestSite().Write(
        "moves.csv",
        Header + "T1,600000,700000,600000,700010,\nT1,600000,700010,600000,700030,\n"
    );

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("600000,700000", 700030, "")]
    [InlineData("600000.04,700000", 700030, "")]
    [InlineData("600000,700010", 700030, "move-adopted")]
    [InlineData("600000,700030", 700030, "move-adopted")]
    [InlineData("600000,700020", 700020, "move-disagrees")]
    public void A_later_layout_outranks_the_moves_and_is_warned_of(string drawnAt, double northing, string finding)
    {
        site.Replace("layout.csv", "600000,700000", drawnAt);
        var findings = new FindingList();

        var read = SiteReader.Read(new DiskFolder(site.Folder), RiskMethods.Readers, findings)!.Site!;

        Assert.Equal(northing, read.Elements.Single().Geometry!.Coordinate.Y);
        Assert.Equal(finding, string.Concat(findings.Sorted().Select(each => each.Code)));
    }

    [Fact]
    public void An_id_that_was_escaped_as_a_formula_still_names_its_element()
    {
        site.Append("layout.csv", "=S1,substation,600100,700000,\n")
            .Append("moves.csv", "'=S1,600100,700000,600100,700040,\n");

        var read = SiteReader.Read(new DiskFolder(site.Folder), RiskMethods.Readers, new FindingList())!.Site!;

        Assert.Equal(700040, read.Elements.Single(element => element.Id == "=S1").Geometry!.Coordinate.Y);
    }

    [Fact]
    public void Every_bad_row_is_reported_at_once()
    {
        site.Write(
            "moves.csv",
            Header + "T1,600000,north,600000,700010,\nT1,1,2,3,4,\"LINESTRING (0 0, 1 1)\"\nT9,1,2,3,4,\n"
        );

        var errors = site.Refusal();

        Assert.Contains("moves.csv:2: error: from_northing \"north\" is not a number", errors);
        Assert.Contains("moves.csv:3: error: geometry", errors);
        Assert.Contains("moves.csv:4: warning: the layout gives \"T9\" no position", errors);
    }

    [Fact]
    public void The_report_states_the_moves_and_only_where_there_are_some()
    {
        string Html() =>
            System.Text.Encoding.UTF8.GetString(site.Compose().Documents[0].FileIn(OutputFormat.Html).ToBytes());

        Assert.Matches(@"(?s)Elements that have been moved.*T1.*Moved 30\sm north.*700030", Html());
        site.Delete("moves.csv");
        Assert.DoesNotContain("have been moved", Html());
    }
}
