using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.IO;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Exports.Gis;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using static PeatReport.Tests.Support.Designs;

namespace PeatReport.Tests.Exports.Gis;

public sealed class AssessedLayoutTests : IDisposable
{
    private readonly TestSite site = new TestSite()
        .Write(
            "layout.csv",
            $"""
            id,kind,geometry,watercourse_m,sensitive,width_m,construction,founding_depth_m,foundation,storage_depth_m,fixed
            T1,turbine,{Spot(0, 0)},50 - 100,yes,20.5,founded,3.5,Piled,,
            Track 1,track,{Line((-200, 0), (-100, 20), (0, 30))},120.5,,5.5,floating,,,,yes
            Pit 1,borrow_pit,{Box(60, 60, 90, 90)},< 50,,,,,,1.25,
            """
        )
        .Write(
            "moves.csv",
            "element,from_easting,from_northing,to_easting,to_northing\nT1,600000,700000,600000,700030\n"
        );

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("layout.gpkg")]
    [InlineData("layout.dxf")]
    public void It_is_read_back_with_the_moves_made(string name)
    {
        var assessed = Read().Elements.OrderBy(element => element.Kind).ToList();

        Export(name).Delete("layout.csv", "moves.csv");

        var read = Read().Elements.OrderBy(element => element.Kind).ToList();
        Assert.True(OutputSignatures.Match(new DiskFolder(site.Folder), name));
        Assert.Equal(700_030, read[0].Geometry!.Coordinate.Y);
        Assert.Equal(assessed.Select(element => element.Kind), read.Select(element => element.Kind));
        Assert.Equal(["T1", "Pit 1"], read.Where(element => !element.IsRoute).Select(element => element.Id));
        Assert.All(assessed.Zip(read), pair =>
            Assert.True(pair.First.Geometry!.EqualsTopologically(pair.Second.Geometry))
        );
        if (name == "layout.gpkg")
            Assert.Equal(assessed.Select(ColumnsOf), read.Select(ColumnsOf));
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void GDAL_reads_the_moved_shapes_from_both_files()
    {
        var elements = Read().Elements;
        foreach (var file in AssessedLayout.Files(Read(), "gis").ToList())
            site.Write(file.Path, file.ToBytes());
        string[] Rows(string file, string layer) =>
            Programs
                .Ask(
                    "ogr2ogr",
                    ["-q", "-f", "CSV", "/vsistdout/", site.PathOf($"gis/{file}"), layer, "-lco", "GEOMETRY=AS_WKT"]
                )
                .Split('\n')[1..^1];
        static double Apart(Element element, string row) =>
            DiscreteHausdorffDistance.Distance(element.Geometry, new WKTReader().Read(row.Split('"')[1]));

        string[] fromGis =
        [
            .. ((string[])["points", "lines", "areas"]).SelectMany(shape => Rows("layout.gpkg", $"layout_{shape}")),
        ];
        var fromCad = Rows("layout.dxf", "entities");

        Assert.Equal((3, 6), (fromGis.Length, fromCad.Length));
        Assert.EndsWith(",30", fromGis[0].TrimEnd());
        Assert.All(elements.Index(), each =>
        {
            Assert.Equal(0, Apart(each.Item, fromGis[each.Index]) + Apart(each.Item, fromCad[2 * each.Index]), 0.001);
            Assert.Contains(each.Item.Id, fromCad[2 * each.Index + 1]);
        });
    }

    private static Element ColumnsOf(Element element) =>
        element.Unmoved() with
        {
            Geometry = null,
            Source = default,
            ObservedAt = null,
            Observations = [],
            Controls = [],
            MoveSources = [],
        };

    private TestSite Export(string name)
    {
        var file = AssessedLayout.Files(Read(), "gis").Single(each => each.Path == $"gis/{name}");
        return site.Write(name, file.ToBytes());
    }

    private Site Read()
    {
        var findings = new FindingList();
        var read = SiteReader.Read(new DiskFolder(site.Folder), RiskMethods.Readers, findings)?.Site;
        Assert.True(read is not null, string.Join('\n', findings.Sorted()));
        return read;
    }
}
