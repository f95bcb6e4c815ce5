using System.Text.Json.Nodes;
using PeatReport.Benchmarks.Synthetic;
using PeatReport.Core.Assessments;
using PeatReport.Core.Grids;
using PeatReport.Core.Weighted;
using Xunit.Abstractions;

namespace PeatReport.Tests.Exports.Gis;

/// <summary>The synthetic site's grids and layers, checked by GDAL.</summary>
public sealed class GisExportTests : IDisposable
{
    private readonly TestSite site = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));
    private readonly ITestOutputHelper output;

    public GisExportTests(ITestOutputHelper output)
    {
        this.output = output;
        foreach (var (path, bytes) in Samples.Of("synthetic").Files)
            site.Write($"../out/{path}", bytes);
    }

    public void Dispose() => site.Dispose();

    [SkippableTheory]
    [InlineData("slope")]
    [InlineData("aspect")]
    public void Slope_and_aspect_agree_with_gdaldem(string measure)
    {
        Programs.Ask("gdaldem", measure, "-q", site.PathOf("terrain.tif"), site.OutputPath("gdal.tif"));
        AssertAgrees(measure, margin: 1);
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void Depth_agrees_with_gdal_grid()
    {
        var assessment = Samples.Of("synthetic").Report.Assessment;
        var frame = assessment.Grids!.Stability.Frame;

        // The peat in a trial pit is a reading too.
        var readings = assessment
            .Stability.Readings.Select(reading => reading.Probe)
            .Select(probe => $"{probe.Position.Easting},{probe.Position.Northing},{probe.DepthMetres}\n");
        site.Write("probes.csv", "easting,northing,depth_m\n" + string.Concat(readings));
        site.Write(
            "../probes.vrt",
            $"""
            <OGRVRTDataSource><OGRVRTLayer name="probes"><SrcDataSource>{site.PathOf("probes.csv")}</SrcDataSource>
            <GeometryField encoding="PointFromColumns" x="easting" y="northing" z="depth_m"/></OGRVRTLayer></OGRVRTDataSource>
            """
        );
        Programs.Ask(
            "gdal_grid",
            "-q",
            "-a",
            "invdistnn:power=2:max_points=12:radius=150:nodata=-9999",
            "-txe",
            $"{frame.West}",
            $"{frame.Extent.MaxX}",
            "-tye",
            $"{frame.North}",
            $"{frame.Extent.MinY}",
            "-outsize",
            $"{frame.Columns}",
            $"{frame.Rows}",
            site.PathOf("../probes.vrt"),
            site.OutputPath("gdal.tif")
        );
        AssertAgrees("depth", margin: 0);
    }

    [SkippableFact]
    public void GDAL_finds_each_grid_s_lowest_factor_where_the_report_does()
    {
        var statistics = Samples.Of("synthetic").Report.Assessment.Grids!.Statistics;
        Assert.All(
            PeatReport.Core.Stability.FactorsOfSafety.Cases.Zip(
                (string[])["undrained", "undrained-surcharged", "drained", "drained-surcharged"]
            ),
            pair =>
            {
                var (fos, at) = statistics.Lowest(pair.First)!.Value;
                Assert.Equal(
                    fos,
                    double.Parse(
                        Programs.Ask(
                            "gdallocationinfo",
                            "-valonly",
                            "-geoloc",
                            site.OutputPath($"gis/fos-{pair.Second}.tif"),
                            $"{at.Easting}",
                            $"{at.Northing}"
                        )
                    ),
                    1e-6
                );
            }
        );

        var described = JsonNode.Parse(Programs.Ask("gdalinfo", "-json", site.OutputPath("gis/depth.tif")))!;
        Assert.EndsWith("ID[\"EPSG\",27700]]", (string?)described["coordinateSystem"]!["wkt"]);
        Assert.Equal(-9999, (double)described["bands"]![0]!["noDataValue"]!);
    }

    [SkippableFact]
    public void GDAL_opens_the_GeoPackage_without_complaint()
    {
        var package = site.OutputPath("gis/site.gpkg");
        var areas = Samples.Of("synthetic").Report.Assessment.RestrictedAreas;
        var all = Programs.Ask("ogrinfo", "-ro", "-so", "-al", package);
        var turbine = Programs.Ask("ogrinfo", "-ro", "-q", package, "layout_points", "-where", "id = 'T5'");

        Assert.DoesNotMatch("(?i)warning|error", all);
        Assert.Contains("ID[\"EPSG\",27700]]", all);
        Assert.Matches("Layer name: probes\\s+Geometry: Point\\s+Feature Count: 2000", all);
        Assert.Matches($"Layer name: restricted_areas\\s+Geometry: Multi Polygon\\s+Feature Count: {areas.Count}", all);
        Assert.Contains("stability (String) = marginal", turbine);
        Assert.Contains(
            Samples
                .Of("synthetic")
                .Report.Assessment.Site.Elements.Single(element => element.Id == "T5")
                .Geometry!.AsText(),
            turbine
        );
    }

    [Theory]
    [InlineData("synthetic")]
    [InlineData("synthetic-weighted")]
    [InlineData("synthetic-susceptibility")]
    [Trait("Speed", "Slow")]
    public void A_synthetic_site_is_what_its_generator_writes(string name)
    {
        using var copy = TestSite.CopyOf(Repository.PathOf($"sites/{name}"));
        var files = SyntheticSite
            .Samples[name]
            .Files()
            .ToLookup(file => file.Path.EndsWith(".tif", StringComparison.Ordinal));
        Assert.Equal(
            files.Sum(group => group.Count()),
            Directory.GetFiles(copy.Folder, "*", SearchOption.AllDirectories).Length
        );
        Assert.All(files[false], file => Assert.Equal(file.Bytes, File.ReadAllBytes(copy.PathOf(file.Path))));

        // Rasters are compared by value, since Deflate may pack them differently on another runtime.
        static IEnumerable<float> Rasters(Assessment made) =>
            made.Site.Terrain!.ElevationMetres.Values.Concat((made.Method as WeightedMethod)?.Moisture?.Values ?? []);
        files[true].ToList().ForEach(file => copy.Write(file.Path, file.Bytes));
        Assert.Equal(Rasters(Samples.Of(name).Report.Assessment), Rasters(copy.Compose().Assessment));
    }

    [SkippableFact]
    public void Likelihood_and_runout_are_exported()
    {
        using var slope = SlopeSite.Of().Build("--format", "gis");
        Assert.Equal(
            13,
            TestTerrain.ThroughGdal(slope.OutputPath("gis/likelihood-score.tif")).At(new Position(600_005, 700_005))
        );
        var layers = Programs.Ask("ogrinfo", "-al", slope.OutputPath("gis/site.gpkg"));
        Assert.Matches("Layer name: sources\\s+Geometry: [A-Za-z ]*Polygon\\s+Feature Count: 1", layers);
        Assert.Matches("Layer name: runout_zones\\s+Geometry: [A-Za-z ]*Polygon\\s+Feature Count: 4", layers);
    }

    private void AssertAgrees(string name, int margin)
    {
        Grid ours = TestTerrain.ThroughGdal(site.OutputPath($"gis/{name}.tif")),
            theirs = TestTerrain.ThroughGdal(site.OutputPath("gdal.tif"));
        var agreement = TestTerrain.Agreement(ours, theirs, margin);
        output.WriteLine($"{name}: {agreement:P3} of cells agree");
        Assert.InRange(agreement, 0.999, 1);
    }
}
