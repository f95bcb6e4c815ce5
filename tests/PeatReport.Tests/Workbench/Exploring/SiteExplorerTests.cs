using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Tests.Workbench.Exploring;

public class SiteExplorerTests
{
    [Fact]
    public void A_susceptibility_sheet_gives_the_parts_of_its_score()
    {
        var report = new Hillside { Method = "susceptibility" }.Compose();
        var assessment = report.Assessment;

        var sheet = new ElementSheet(
            new ValueWriter(assessment, report.Sources.Theme, report.Labels),
            assessment.Elements[0],
            report.Calculation.MethodReport
        ).ToSheet();

        var scores = Regex
            .Match(
                string.Join(' ', sheet.Passages[0].Lines),
                @"The worst ground under it scores (\d+): (?:[a-z ]+ (\d)[,.] ?)+"
            )
            .Groups;
        Assert.Equal(int.Parse(scores[1].Value), scores[2].Captures.Sum(score => int.Parse(score.Value)));
    }

    [Fact]
    public void Ground_outside_the_site_is_not_called_acceptable()
    {
        var report = new Hillside().With("boundary.csv", "geometry", SlopeSite.Box(-60, -60, 60, 60)).Compose();
        var sheet = new PlaceSheet(
            report.Assessment,
            new ValueWriter(report.Assessment, report.Sources.Theme, report.Labels)
        );
        string StabilityAt(double east) =>
            sheet.At(new(600_000 + east, 700_000)).Facts.Single(fact => fact.Label == "Stability").Value.Text;

        Assert.Equal(("Acceptable", "Outside the site, not assessed"), (StabilityAt(40), StabilityAt(120)));
    }

    [Fact]
    public void The_row_of_a_GeoJSON_finding_is_its_feature_and_not_its_line()
    {
        var rows = FileExcerpt.Around(
            new Place("layout.geojson", 5),
            new DiskFolder(Repository.PathOf("sites/synthetic"))
        );

        Assert.Contains("T5", rows.Single(row => row.IsFaulted).Cells);
    }
}
