using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Investigation;

/// <summary>
/// A flaw in what we do not use stops nothing, and what we use is never guessed. All the logs are synthetic.
/// </summary>
public sealed class AgsFlawsTests
{
    private const string Sound = """
        "GROUP","LOCA"
        "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN","LOCA_GREF","LOCA_LAT","LOCA_LON","LOCA_GL","LOCA_FDEP"
        "DATA","TP1","600000","700000","ITM","","","201.5","3"

        "GROUP","GEOL"
        "HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
        "DATA","TP1","0","1.5","Spongy PEAT"
        "DATA","TP1","1.5","3.0","Firm CLAY"

        "GROUP","SAMP"
        "HEADING","LOCA_ID","SAMP_TOP"
        "DATA","TP1","0.5"

        "GROUP","DETL"
        "HEADING","LOCA_ID","DETL_DESC"
        "DATA","TP1","Root"

        """;

    [Theory]
    [InlineData("201.5", "Null", 0)]
    [InlineData("201.5", "about 200", 1)]
    [InlineData("201.5", "-9999", 1)]
    [InlineData("\"TP1\",\"0.5\"", "\"tp1\",\"0.5\"", 0)]
    [InlineData("\"TP1\",\"0.5\"", "\"TP9\",\"0.5\"", 1)]
    [InlineData("\"0.5\"", "\"surface\"", 1)]
    [InlineData("\"0.5\"", "\"0.5", 1)]
    [InlineData("SAMP_TOP", "SAMP_FROM", 1)]
    [InlineData("\"Root\"", "\"Root,,", 0)]
    [InlineData("\"ITM\",\"\"", "\"ITM\",\"north\"", 0)]
    [InlineData("Spongy PEAT", "Spongy\nPEAT", 0)]
    [InlineData("Spongy PEAT", "Spongy PEAT with 2\" roots, wet", 0)]
    [InlineData("\"3.0\"", "\"\"", 0)]
    [InlineData("PEAT\"\n", "PEAT\"\n\"DATA\",\"TP1\",\"0\",\"1.5\",\"Spongy PEAT\"\n", 0)]
    [InlineData("\"", "", 0)]
    public void The_log_survives(string sound, string flawed, int warnings)
    {
        Assert.Contains(sound, Sound);
        var read = Read(Sound.Replace(sound, flawed));
        var log = Assert.Single(read.Site.Logs);

        Assert.Equal((new Position(600_000, 700_000), 1.5, 3), (log.Position, log.PeatThickness, log.Depth));
        Assert.Equal(warnings, read.Findings.Count);
    }

    /// <summary>
    /// The origin of Irish Transverse Mercator is 53.5° N, 8° W. That of the Irish Grid is within 100 m of it.
    /// </summary>
    [Theory]
    [InlineData("200000,250000,IG,,", 100)]
    [InlineData("600000,750000,EPSG:2157,,", 0)]
    [InlineData(",,,53.5,-8", 0.01)]
    [InlineData("Null,Null,,53:30:00,-8:00:00", 0.01)]
    [InlineData("1000,2000,LOCAL,53.5,-8", 0.01)]
    public void Each_location_is_on_its_own_grid(string position, double withinMetres)
    {
        var logs = WithSecond(position).Site.Logs;

        Assert.Equal(new Position(600_000, 750_000), logs[0].Position);
        Assert.InRange(logs[1].Position!.Value.DistanceTo(new Position(600_000, 750_000)), 0, withinMetres);
    }

    [Fact]
    public void A_location_on_a_local_grid_is_not_placed()
    {
        var read = WithSecond("600900,750700,LOCAL,,");

        Assert.Null(read.Site.Logs[1].Position);
        Assert.Contains("pits.ags:4: warning: LOCA_GREF \"LOCAL\" is not a grid", read.Messages);
    }

    [Fact]
    public void A_stratum_that_cannot_be_told_is_warned_of()
    {
        var read = Read(Sound.Replace("Spongy PEAT", "Turf and bog"));

        Assert.Equal(GroundMaterial.Unknown, read.Site.Logs[0].Strata[0].Material);
        Assert.Contains("pits.ags:7: warning: the material of this stratum is not recognised", read.Messages);
    }

    [Theory]
    [InlineData("DATA,TP1,2.97,5,Weak MUDSTONE", 5)]
    [InlineData("DATA,TP1,2,2.5,Band of SAND", 3)]
    [InlineData("DATA,TP1,5,4,Weak MUDSTONE", 3)]
    [InlineData("DATA,TP1,3,deep,No recovery", 3)]
    [InlineData("DATA,TP1,3,Weak MUDSTONE", 3)]
    [InlineData("DATA,TP9,0,1,Firm CLAY", 3)]
    public void A_flawed_record_that_is_not_peat_is_a_warning(string record, double depth)
    {
        var read = Read(Sound.Replace("CLAY\"\n", $"CLAY\"\n{record}\n"));

        Assert.Equal((1.5, depth), (read.Site.Logs[0].PeatThickness, read.Site.Logs[0].Depth));
        Assert.Equal(("flawed-record", 9), (Assert.Single(read.Findings).Code, read.Findings[0].Place.Line));
    }

    [Theory]
    [InlineData("DATA,TP1,1.4,1.45,Firm CLAY")]
    [InlineData("DATA,TP1,3,deep,Buried PEAT")]
    [InlineData("DATA,TP1,3,Buried PEAT")]
    public void A_flaw_in_peat_is_an_error_at_the_works_and_elsewhere_takes_out_the_whole_log(string record)
    {
        var ags = Sound.Replace("CLAY\"\n", $"CLAY\"\n{record}\n");
        var elsewhere = Read(ags.Replace("600000", "600400"));

        Assert.Contains("pits.ags:9: error:", Read(ags).Refusal);
        Assert.Empty(elsewhere.Site.Logs[0].Strata);
        Assert.Contains("the strata of \"TP1\", which is not at the works, were left out", elsewhere.Messages);
    }

    [Fact]
    public void Peat_that_cannot_be_placed_could_be_at_the_works()
    {
        var unplaced = Sound.Replace("600000", "about 6");

        Assert.Contains("pits.ags:3: error: LOCA_NATE", Read(unplaced).Refusal);
        Assert.Null(Read(unplaced.Replace("PEAT", "CLAY")).Site.Logs[0].Position);
    }

    [Fact]
    public void Every_row_is_accounted_for() =>
        Assert.Equal(
            "5 found, 3 used, 1 in groups that are not used, 1 of a location that is not in the file",
            Read(Sound.Replace("\"TP1\",\"0.5\"", "\"TP9\",\"0.5\"")).Account("pits.ags")
        );

    private static ReadSite Read(string ags) => new(ReadSite.Probed().Write("pits.ags", ags));

    private static ReadSite WithSecond(string position)
    {
        var ags = Sound.Replace("700000", "750000").Replace("\"3\"\n", $"\"3\"\nDATA,TP2,{position},,\n");
        var folder = ReadSite.Folder().Write("probes.csv", "x,y,depth_m\n600000,750000,1");
        return new ReadSite(folder.Write("pits.ags", ags));
    }
}
