using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.Json.Nodes;
using PeatReport.Application.Building;
using PeatReport.Application.Manifests;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Results.Comparing;

namespace PeatReport.Tests.Application.Methods;

/// <summary>
/// A fourth method needs its own files and one line in the list. Nothing that is shared has heard of it.
/// </summary>
public class RiskMethodTests
{
    private static readonly Hillside Hill = new Hillside().WithPeat(1.5) with
    {
        Method = DepthMethod.Key,
        Settings = "depth: { medium_m: 1.25 }",
        Files = DepthMethod.Templates,
    };

    [Fact]
    public void Its_report_is_built_in_every_format()
    {
        var report = Compose(Hill);
        ConcurrentDictionary<string, MemoryStream> files = [];
        Pipeline.Render(
            report,
            OutputFormats.All,
            new OutputWriter(path => files[path] = new MemoryStream()),
            Progress.None
        );
        var results = JsonNode.Parse(files["results.json"].ToArray())!;
        var element = results["elements"]![0]!;
        var pdf = string.Join(' ', ReportText.Pages(files["report.pdf"].ToArray()).SelectMany(lines => lines));
        using var workbook = new ZipArchive(new MemoryStream(files["calculations.xlsx"].ToArray()));
        using var sheets = new StreamReader(workbook.GetEntry("xl/workbook.xml")!.Open());

        Assert.Equal(
            ("conditional", "Medium", 1.5),
            ((string?)results["verdict"], (string?)element["rating"], (double)element["score"]!["after"]!)
        );
        Assert.Null(element["register"]);
        Assert.Contains("Peat Depth Rating", pdf);
        Assert.Contains("Peat over 1.25 m deep is Medium. E1 has 1.5 m, and is Medium.", pdf);
        Assert.Contains("Depth again", pdf);
        Assert.Contains("name=\"Deepest\"", sheets.ReadToEnd());
    }

    [Fact]
    public void It_gets_the_shared_floors_and_gaps_without_asking()
    {
        var failing = Compose(Hill with { StrengthKpa = 1.5, Depth = (_, _) => ">1.5" });

        Assert.Equal(
            ["rated-high", "depth-lower-bound"],
            failing.Assessment.VerdictReasons.Take(2).Select(reason => reason.Code)
        );
        Assert.Matches(@"E1 \| Medium \| High", ReportText.Section(failing.Document, "floors"));
    }

    [Fact]
    public void Its_score_is_compared_between_revisions()
    {
        var change = ElementComparison.Of(Compose(Hill).Results, Compose(Hill.WithPeat(2)).Results).Single();

        Assert.Contains("score", change.Keys);
        Assert.Equal((1.5, 2), (change.Before!.Scored!.Risk, change.After!.Scored!.Risk));
    }

    private static Report Compose(Hillside hill)
    {
        var findings = new FindingList();
        var pipeline = new Pipeline(new HillsideFiles(hill).Folder(), findings, Progress.None)
        {
            Plugins = Plugins.BuiltIn with { Methods = [.. RiskMethods.BuiltIn, DepthMethod.Listed] },
            DrawsAhead = false,
        };
        var report = pipeline.Compose();
        Assert.True(report is not null, string.Join('\n', findings.Sorted()));
        return report;
    }
}
