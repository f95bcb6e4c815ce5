using PeatReport.Core.Sites;
using PeatReport.Inputs.Investigation;

namespace PeatReport.Tests.Inputs.Investigation;

public sealed class AgsLogsTests : IDisposable
{
    /// <summary>Synthetic.</summary>
    internal const string Ags = """
        "GROUP","LOCA"
        "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GL"
        "UNIT","","m","m","m"
        "TYPE","ID","2DP","2DP","2DP"
        "DATA","BH1","600005.00","700000.00","201.50"

        "GROUP","GEOL"
        "HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC","GEOL_LEG"
        "UNIT","","m","m","",""
        "DATA","BH1","0.00","1.00","Spongy ""fibrous"" PEAT","601"
        "DATA","BH1","1.00","2.20","Soft grey CLAY with laminations of PEAT","207"
        "DATA","BH1","2.20","12.00","Weak weathered grey SANDSTONE","803"

        "GROUP","IVAN"
        "HEADING","LOCA_ID","IVAN_DPTH","IVAN_IVAN"
        "UNIT","","m","kPa"
        "DATA","BH1","0.50","9"
        "DATA","BH1","1.00","30"
        "DATA","BH1","1.50",">120"
        "DATA","BH1","2.00","UTP"

        "GROUP","WSTG"
        "HEADING","LOCA_ID","WSTG_DPTH"
        "DATA","BH1","0.40"

        """;

    private readonly TestSite site = new TestSite().Write("Contract 12 - final.AGS", Ags);

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_file_of_any_name_gives_logs_and_only_its_vanes_in_peat_are_peat_strengths()
    {
        site.Write(
            "vanes.csv",
            "id,easting,northing,depth_m,strength_kpa\nV1,600005,700000,1.8,40\nV2,600100,700000,1.8,12\n"
        );
        var report = site.Compose();
        Assert.Equal([12, 9], report.Assessment.Site.Vanes.Select(vane => vane.StrengthKpa));
        Assert.Equal(
            [GroundMaterial.Peat, GroundMaterial.Clay, GroundMaterial.WeatheredRock],
            report.Assessment.Site.Logs.Single().Strata.Select(stratum => stratum.Material)
        );
        Assert.Equal(2.5, report.Assessment.Foundings.Single().DepthMetres);
        Assert.Contains("Log of BH1, sheet 2 of 2", ReportText.Of(report.Survey()));
    }

    [Theory]
    [InlineData("\"1.00\",\"2.20\",", "\"1.00\",", 11, "has 5 fields, but the HEADING line has 6")]
    [InlineData("\"1.00\",\"2.20\"", "\"0.80\",\"2.20\"", 11, "within the one at line 10")]
    [InlineData("\"BH1\",\"0.50\"", "\"BH2\",\"0.50\"", 17, "is not in the LOCA group")]
    [InlineData("\"DATA\",\"BH1\",\"0.50\"", "\"DAT\",\"BH1\",\"0.50\"", 17, "does not start with GROUP")]
    [InlineData("\"GROUP\",\"GEOL\"", "\"GROUP\",\"GEO\"", 8, "GROUP line of GEOL is missing or misspelt")]
    [InlineData("\"GEOL_TOP\"", "\"GEOL_FROM\"", 8, "has no heading GEOL_TOP")]
    [InlineData("\"m\",\"kPa\"", "\"m\",\"psf\"", 16, "is in psf, but must be in kPa")]
    [InlineData("\"201.50\"", "\"201.50", 5, "quotation mark")]
    [InlineData("\"GROUP\",\"LOCA\"", "\"**HOLE\"", 1, "is AGS3")]
    [InlineData("\"GROUP\",\"LOCA\"", "id,x", 1, "is not an AGS4 file")]
    public void A_malformed_file_gets_the_line_and_the_cause(string sound, string broken, int line, string cause) =>
        Assert.Matches(
            $"final.AGS:{line}: error: .*{cause}",
            site.Replace("Contract 12 - final.AGS", sound, broken).Refusal()
        );

    [Theory]
    [InlineData("Firm brown clayey PEAT with wood fragments.", "Peat")]
    [InlineData("soft brown peat", "Peat")]
    [InlineData("Soft peaty CLAY", "Clay")]
    [InlineData("Soft grey silt with pockets of peat", "Silt")]
    [InlineData("Grey SILT and occasional PEAT", "Silt")]
    [InlineData("MADE GROUND: reworked PEAT", "MadeGround")]
    [InlineData("Sandy GRAVEL of sandstone (possible weathered rock)", "Gravel")]
    [InlineData("Stiff brown boulder clay", "Till")]
    [InlineData("weathered_rock", "WeatheredRock")]
    [InlineData("Loose SANDSTONE GRAVEL", "Gravel")]
    [InlineData("GRANITE boulders in soft clay", "Clay")]
    [InlineData("GRANITE BOULDERS in soft clay", "Gravel")]
    [InlineData("LIMESTONE and SHALE COBBLES", "Gravel")]
    [InlineData("angular gravel of schist", "Gravel")]
    [InlineData("Fragments of MUDSTONE", "Gravel")]
    [InlineData("BOULDER or BEDROCK", "Gravel")]
    [InlineData("ROCK FILL", "MadeGround")]
    [InlineData("Weak MUDSTONE and stiff CLAY", "Clay")]
    [InlineData("Strong SANDSTONE, clay smeared joints", "Rock")]
    [InlineData("SANDSTONE BEDROCK", "Rock")]
    [InlineData("Weathered SCHIST recovered as gravel", "WeatheredRock")]
    [InlineData("stiff clay, low cobble content", "Clay")]
    [InlineData("Interbedded SILT and PEAT", "Peat")]
    [InlineData("Heather over spongy PEAT", "Peat")]
    [InlineData("TOPSOIL: fibrous PEAT", "Peat")]
    [InlineData("Soft (locally firm) brown PEAT", "Peat")]
    [InlineData("Turf over CLAY", null)]
    [InlineData("Obstruction (possible rock)", null)]
    [InlineData("No rock met", null)]
    [InlineData("No recovery", null)]
    public void A_stratum_goes_by_its_principal_name(string description, string? material) =>
        Assert.Equal(material, SoilNames.Principal(description)?.ToString());

    [SkippableTheory]
    [Trait("Speed", "Slow")]
    [Trait("Data", "Public")]
    [InlineData("541241c_v2.ags", "EPSG:27700", "267600,665700", 35, 27, 81)]
    [InlineData("A112794-33 - 2020-04-30 1544 - Final - 1.ags", "EPSG:2157", "686530,939850", 37, 37, 0)]
    public void Public_files_load_untouched_and_each_location_with_geology_has_a_log(
        string name,
        string crs,
        string probe,
        int locations,
        int logs,
        int vanes
    )
    {
        site.Delete("Contract 12 - final.AGS", "layout.csv", "observations.csv")
            .Write(name, File.ReadAllBytes(Repository.PublicData($"ags/{name}")))
            .Replace("site.yaml", "EPSG:2157", crs)
            .Write("probes.csv", $"{TestSite.ProbeHeader}P1,{probe},1,2,\n");
        var report = site.Compose();
        var read = report.Assessment.Site;
        Assert.Equal((locations, vanes, 0), (read.Logs.Count, read.Logs.Sum(log => log.Vanes.Count), read.Vanes.Count));
        Assert.All(read.Logs, log => Assert.InRange(log.Position!.Value.DistanceTo(read.Probes[0].Position), 0, 500));
        var lines = ReportText.Of(report.Survey()).Split('\n');
        var captions = lines.Where(line => line.StartsWith("Figure", StringComparison.Ordinal));
        Assert.Equal(logs, captions.Count(line => line.Contains(": Log of") && !line.Contains("sheet 2")));
    }
}
