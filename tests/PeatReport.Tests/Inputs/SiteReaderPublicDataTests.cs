using NetTopologySuite.Geometries;

namespace PeatReport.Tests.Inputs;

/// <summary>Other people's files, untouched. They are not in the repository: see docs/architecture.md.</summary>
[Trait("Speed", "Slow")]
[Trait("Data", "Public")]
public sealed class SiteReaderPublicDataTests : IDisposable
{
    private readonly TestSite site = new TestSite()
        .Delete("layout.csv", "observations.csv", "probes.csv")
        .Replace("site.yaml", "2157", "27700");

    public void Dispose() => site.Dispose();

    [SkippableFact]
    public void Spadeadam_gives_a_report_on_590_probes()
    {
        Copy("spadeadam", "*.csv", "probes/")
            .Copy("spadeadam/terrain", "*", "terrain/")
            .Copy("spadeadam", "site_box.*", "boundary/");
        var results = site.Build("--format", "all").Results;

        Assert.Equal(
            (590, 1.274),
            (results["probes"]!.AsArray().Count, Math.Round((double)results["survey"]!["depth_m"]!["mean"]!, 3))
        );
        Assert.Equal(
            [
                "assumed-country",
                "assumed-lower-bound",
                "coarse-terrain",
                "depth-lower-bound",
                "guide-element",
                "probes-disagree",
                "site-coverage",
            ],
            results["findings"]!.AsArray().Select(finding => (string)finding!["code"]!).Order()
        );
        Assert.All(results["probes"]!.AsArray(), probe =>
            Assert.Equal(("SP", "terrain"), (((string)probe!["id"]!)[..2], (string?)probe["slope_source"]))
        );
    }

    /// <summary>Real trees and walls, under synthetic peat.</summary>
    [SkippableFact]
    public void A_surface_model_is_warned_of_and_its_tussocks_are_not_listed()
    {
        var probes = Enumerable
            .Range(0, 400)
            .Select(i => $"P{i},{323_025 + 50 * (i % 20)},{216_025 + 50 * (i / 20)},1.5\n");
        site.Write("probes.csv", "id,x,y,depth_m\n" + string.Concat(probes));
        site.Write("terrain.tif", File.ReadAllBytes(Repository.PublicData("lidar/so2316_dsm_2m.tif")));
        var report = site.Compose();

        Assert.InRange(report.Assessment.RestrictedAreas.Count, 1, 99);
        Assert.Contains(report.Findings.Sorted(), finding => finding.Code == "surface-model");
    }

    [SkippableFact]
    public void The_Spadeadam_shapefile_has_lost_its_unit_and_matches_its_table_once_told()
    {
        Copy("spadeadam", "*LM-20180412.CSV", "probes/");
        var fromTable = site.Compose()
            .Assessment.Site.Probes.Select(probe => (probe.Id, probe.Position, probe.DepthMetres))
            .ToList();
        Copy("spadeadam", "*LM-20180412.*", "probes/");
        site.Delete("probes/peatdepths-spade-LM-20180412.CSV");

        Assert.Contains("\"Peat depth\" has no unit, and its values run to 900", site.Refusal());
        Assert.Equal(
            fromTable,
            site.Append("site.yaml", "inputs: { probes: { depth_unit: cm } }")
                .Compose()
                .Assessment.Site.Probes.Select(probe => (probe.Id, probe.Position, probe.DepthMetres))
        );
    }

    /// <summary>Elevations are from gdallocationinfo at the same points.</summary>
    [SkippableTheory]
    [InlineData("swindale", "*.tif", 27700, 350_200, 510_500, "", 533.8420)]
    [InlineData("terrain", "DEM_*", 32629, 460_000, 5_763_800, "", 276.7348)]
    [InlineData("terrain", "CF_*", 27700, 263_505, 291_004, "inputs: { terrain: { crs: EPSG:27700 } }", 4.8435)]
    [InlineData("hill-of-towie", "*.asc", 27700, 334_970, 845_970, "", 347.8000)]
    public void Terrain_is_read_as_GDAL_reads_it(
        string folder,
        string pattern,
        int epsg,
        double easting,
        double northing,
        string settings,
        double elevation
    )
    {
        Copy(folder, pattern, "terrain/");
        site.Replace("site.yaml", "27700", $"{epsg}")
            .Write("probes.csv", $"id,x,y,depth_m\nA,{easting},{northing},1\n");
        if (settings.Length > 0)
        {
            Assert.Contains(
                "WGS 84 latitude and longitude, but its coordinates (around 263500, 291000) are not degrees",
                site.Refusal()
            );
        }

        Assert.Equal(
            elevation,
            site.Append("site.yaml", settings)
                .Compose()
                .Assessment.Site.Terrain!.ElevationMetres.At(new Position(easting, northing))!
                .Value,
            0.001
        );
    }

    [SkippableFact]
    public void Swindale_s_rivers_and_Hill_of_Towie_s_turbines_are_placed()
    {
        Copy("swindale", "SwindaleRiver*", "watercourses/");
        var rivers = site.Write("probes.csv", "id,x,y,depth_m\nA,350200,510500,0\n")
            .Compose()
            .Assessment.Site.Watercourses;
        Assert.Equal(
            (19, 349_403.93),
            (rivers.Count, Math.Round(rivers.Min(river => river.Geometry.EnvelopeInternal.MinX), 2))
        );

        Directory.Delete(site.PathOf("watercourses"), recursive: true);
        Copy("hill-of-towie", "*.csv", "layout/");
        var turbines = site.Replace("probes.csv", "350200,510500", "334970,845970").Compose().Assessment.Site.Elements;
        Assert.Equal(21, turbines.Count(element => element.Kind == PeatReport.Core.Sites.ElementKind.Turbine));

        // By OSTN15, in Perl's Geo::Coordinates::OSGB.
        Assert.InRange(turbines[0].Geometry!.Distance(new Point(334_968.030, 845_967.722)), 0, 0.01);
    }

    private SiteReaderPublicDataTests Copy(string folder, string pattern, string into)
    {
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        foreach (var file in Directory.GetFiles(Repository.PublicData(folder), pattern, anyCase))
            site.Write(into + Path.GetFileName(file), File.ReadAllBytes(file));
        return this;
    }
}
