using System.IO.Compression;
using PeatReport.Application.Issuing;
using PeatReport.Core.Grids;

namespace PeatReport.Tests.Inputs.Files;

/// <summary>Every row that is left out is counted, and every file that is not read is named.</summary>
public sealed class FileLedgerTests
{
    private const string Unprobed = "P3,600100,700000,n/a,,\n";

    [Fact]
    public void Each_file_has_its_role_and_its_counts()
    {
        static string Tile(double west) => TestTerrain.Plane(3, new GridFrame(west, 700_100, 20, 20, 10, 10)).ToAscii();

        var folder = ReadSite
            .Probed("inputs: { layout: { kinds: { fence: ignore } } }")
            .Write("layout.csv", "id,kind,x,y\nT1,turbine,600000,700000\nF1,fence,600000,700000")
            .Write("terrain/here.asc", Tile(599_900))
            .Write("terrain/there.asc", Tile(650_000))
            .Write("text/walkover.md", "Synthetic.");

        Assert.Equal(
            [
                ("layout.csv", "layout", 2, 1),
                ("probes.csv", "probes", 1, 1),
                ("site.yaml", "settings", 1, 1),
                ("terrain/here.asc", "terrain", 1, 1),
                ("terrain/there.asc", "terrain", 1, 0),
                ("text/walkover.md", "text", 1, 1),
            ],
            new ReadSite(folder).FilesRead.Select(file => (file.Path, file.Role, file.Found, file.Used))
        );
    }

    [Fact]
    public void The_results_the_check_and_the_report_say_the_same()
    {
        using var site = new TestSite().Append("probes.csv", Unprobed);
        var entries = site.Build("--format", "gis").Results["files_read"]!.AsArray();

        Assert.Equal(
            """{"path":"probes.csv","role":"probes","found":3,"used":2,"""
                + "\"left_out\":[{\"count\":1,\"reason\":\"not probed\"}]}",
            entries.Single(entry => (string?)entry!["role"] == "probes")!.ToJsonString()
        );
        Assert.Contains("probes.csv (probes): 3 found, 2 used; left out: 1 not probed", site.Check().Output);
        Assert.Matches(@"probes.csv\W+probes\W+3\W+2\W+1 not probed", ReportText.Of(site.Compose().Survey()));
    }

    [Fact]
    public void Any_unread_file_is_named_but_not_clutter_sidecars_or_outputs()
    {
        string[] named = ["Notes.docx", "a/b/c/d/e/f/g/h/i/j/survey.csv", "old/layout.shp", "probes.pdf"];
        string[] quiet =
        [
            "old/layout.dbf",
            "old/layout.shp.xml",
            "old/Thumbs.db",
            ".git/config",
            "issued/A/report.pdf",
            "site.schema.json",
            "draft/results.json",
            "draft/gis/depth.tif",
        ];
        var folder = named.Concat(quiet).Aggregate(ReadSite.Probed(), (all, path) => all.Write(path, ""));

        Assert.Equal(named, new ReadSite(folder).Findings.Select(finding => finding.Place.File));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_revision_with_unread_files_verifies()
    {
        using var site = new TestSite().Append("probes.csv", Unprobed);
        site.Write("old/a.shp", "").Write("old/a.dbf", "").Write("terrain.txt", "");
        using (var zip = ZipFile.Open(site.PathOf("vanes.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntry("a.pdf");
            using var writer = new StreamWriter(zip.CreateEntry("a.csv").Open());
            writer.Write("id,x,y,depth_m,cu\nV1,600000,700000,0.5,12");
        }

        for (var i = 0; i < 205; i++)
            site.Write($"archive/{i}.jpg", "");

        Assert.Contains("vanes.zip/a.pdf: note: was not read", site.Check().Errors);
        Assert.Contains("no more are named from archive/", site.Check().Errors);
        Assert.Contains("rebuilding it gives the same bytes", site.Issue().Verify("A").Output);
    }

    [Fact]
    public void The_account_is_not_a_result()
    {
        var issued = """{ "verdict": "acceptable", "files_read": [{ "found": 2 }] }"""u8.ToArray();
        var rebuilt = """{ "verdict": "conditional", "files_read": [{ "found": 3 }] }"""u8.ToArray();
        Assert.StartsWith("verdict ", Assert.Single(Verification.DifferingResults(issued, rebuilt)));
    }
}
