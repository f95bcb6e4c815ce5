using System.Text;
using System.Text.Json.Nodes;
using PeatReport.Results.Fields;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Results.Fields;

public class ElementFieldsTests
{
    /// <summary>A store on soft peat, with a stream 50.3 m from its edge.</summary>
    private static readonly Hillside Store = new Hillside
    {
        Kind = "deposition_area",
        Columns = [("width_m", "40")],
        StreamsDownMetres = [70.3],
        VaneKpa = 9,
    }.WithPeat(1.5);

    [Fact]
    public void The_workbench_prints_each_result_as_the_report_does()
    {
        var lines = ElementFields.All.Select(number =>
            $"{number.Key}={{{{ elements[0].printed.{number.Key} ?? \"none\" }}}};"
        );
        var report = Store.With("text/summary.md", [.. lines]).Compose();
        var printed = ReportText.Section(report.Document, "summary");
        var values = new ValueWriter(report.Assessment, report.Sources.Theme, report.Labels);
        var facts = new ElementSheet(values, report.Assessment.Elements[0], report.Calculation.MethodReport)
            .ToSheet()
            .Facts.ToDictionary(fact => fact.Label, fact => fact.Value.Text);
        ElementField[] shown = [ElementFields.Watercourse, ElementFields.GoverningFos, .. ElementFields.Others];

        Assert.Equal("50.3 m", facts["Distance to water"]);
        Assert.Contains("E1 | 50.3 |", ReportText.Section(report.Document, "risk"));
        Assert.All(shown, number =>
            Assert.Contains($"{number.Key}={facts[number.Title(report.Labels)][..^number.Unit.Length]};", printed)
        );
    }

    [Fact]
    public void Each_has_a_title_and_its_place_in_the_results()
    {
        var floating = new Hillside { Kind = "hardstand", Columns = [("construction", "floating")] };
        Assert.All([Store.Compose(), floating.Compose()], report =>
        {
            var entry = report.Results.Elements[0];
            var json = JsonNode.Parse(Encoding.UTF8.GetString(report.Results.ToFile().ToBytes()))!["elements"]![0];
            foreach (var number in ElementFields.All.Except([ElementFields.Risk]))
            {
                Assert.NotEmpty(number.Title(report.Labels));
                Assert.Equal(
                    number.Value(entry),
                    (double?)number.JsonPath.Split('.').Aggregate(json, (node, key) => node?[key])
                );
            }
        });
    }

    [Fact]
    public void Diff_lists_an_element_whose_lowest_vane_has_changed()
    {
        const string vanes = "id,easting,northing,depth_m,strength_kpa\nV1,600000,700000,0.8,18\n";
        using var site = new TestSite().Write("vanes.csv", vanes).Issue().Revise("B").Replace("vanes.csv", ",18", ",9");

        var outcome = Programs.PeatReport("diff", $"{site.Folder}@A", site.Folder);

        Assert.Contains("T1: changed; lowest vane 18 → 9", outcome.Output);
    }
}
