using PeatReport.Benchmarks.Synthetic;
using PeatReport.Core.Desk;

namespace PeatReport.Tests.Inputs.Desk;

public class FeatureTableTests
{
    [Theory]
    [InlineData("register", "Collapsed peat pipe", 37, "sub_peat_flow,no", true)]
    [InlineData("register", "pipe", 38, "sub_peat_flow,no", false)]
    [InlineData("register", "pipe", 10, "sub_peat_flow,possibly", true)]
    [InlineData("register", "pipe", 10, "sub_peat_flow,yes", false)]
    [InlineData("register", "drain pipe", 10, "sub_peat_flow,no", false)]
    [InlineData("weighted", "pipe", 10, "piping,no", true)]
    [InlineData("weighted", "Tension cracks", 10, "peat_movement,no", true)]
    [InlineData("weighted", "crack", 10, "peat_movement,yes", false)]
    public void A_pipe_or_crack_on_an_element_s_ground_that_is_denied_is_a_warning(
        string method,
        string kind,
        int east,
        string observed,
        bool warns
    )
    {
        var hill = new Hillside
        {
            Method = method,
            Files =
            [
                ("features.csv", $"kind,easting,northing\n{kind},{600_000 + east},700000\n"),
                ("observations.csv", $"element,factor,value\nE1,{observed}\n"),
            ],
        };

        Assert.Equal(
            warns,
            hill.Compose()
                .Results.Findings.Any(finding =>
                    finding is { Code: "observation-denies-feature", Severity: "warning", Line: 2 }
                )
        );
    }

    [Fact]
    public void An_element_s_sheet_lists_the_nearest_of_each_kind_within_100_m()
    {
        const string features =
            "kind,x,y\ndrain,600052.5,700000\ndrain,600032.5,700000\nBadger sett,600005,700000\nhag,600120,700000\n";
        var report = new Hillside { Files = [("features.csv", features)] }.Compose();

        Assert.Contains(
            "Mapped nearby: badger sett on the footprint; drain at 20 m.",
            ReportText.Section(report.Document, "risk-sheets").Replace('\u00A0', ' ')
        );
    }

    /// <summary>53.5° N, 8° W is the origin of Irish Transverse Mercator, at 600000 E, 750000 N.</summary>
    [Fact]
    public void A_photograph_is_placed_by_its_tags_or_else_by_its_feature()
    {
        var plain = SyntheticRecords.Bytes("picture.jpg");
        var folder = ReadSite
            .Folder()
            .Write("probes.csv", "id,x,y,depth_m\nP1,600050,750050,1\n")
            .Write("features.csv", "kind,x,y,photo\nflush,600020,750030,b\npool,600020,750040,lost.jpg\n")
            .Write("photos/a.jpg", GpsTags.AddTo(plain, 53.5, -8))
            .Write("photos/b.jpg", plain)
            .Write("photos/office.jpg", GpsTags.AddTo(plain, 53.35, -6.26));
        var read = new ReadSite(folder);

        Assert.Equal(
            [new("photos/a.jpg", new(600_000, 750_000)), new("photos/b.jpg", new(600_020, 750_030))],
            read.Site.Desk.Photos
        );
        Assert.Equal(["missing-photo", "photo-off-site"], read.Findings.Select(finding => finding.Code));
    }

    [Theory]
    [InlineData("Soft brown PEAT (H5)", 5, 5, null)]
    [InlineData("PEAT, H4-H6 B3", 4, 6, 3)]
    [InlineData("PEAT H7/8", 7, 8, null)]
    [InlineData("PEAT (von Post H10B2)", 10, 10, 2)]
    [InlineData("PEAT H3 becoming H7", 3, 7, null)]
    [InlineData("PEAT with H2S odour, pH4, as in BH2; sample B3", null, null, null)]
    [InlineData("Soft CLAY with pockets of peat (H5)", null, null, null)]
    public void Von_Post_classes_are_read_from_a_description_of_peat(
        string description,
        int? least,
        int? most,
        int? wetness
    )
    {
        var ags = $"""
            "GROUP","LOCA"
            "HEADING","LOCA_ID","LOCA_NATE","LOCA_NATN"
            "UNIT","","m","m"
            "DATA","C1","600000","700000"

            "GROUP","GEOL"
            "HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
            "UNIT","","m","m",""
            "DATA","C1","0","1","{description}"
            """;
        var stratum = new ReadSite(ReadSite.Probed().Write("cores.ags", ags)).Site.Logs[0].Strata[0];

        Assert.Equal(
            (least, most, wetness),
            (stratum.Humification?.Min, stratum.Humification?.Max, stratum.Wetness?.Min)
        );
    }

    [Fact]
    public void Cores_are_summarised_by_thickness_in_half_metres()
    {
        const string cores =
            "id,x,y,top_m,base_m,material,von Post,wetness\nC1,600000,700000,0,0.1,peat,2,B4\n,,,0.1,0.8,peat,H6-H8,\n,,,0.8,1.2,peat,H12,\n";
        var read = new ReadSite(ReadSite.Probed().Write("strata.csv", cores));
        var bands = CoreBand.Of(read.Site.Logs);

        Assert.Equal([0, 0.5], bands.Select(band => band.FromMetres));
        Assert.Equal((0.1 * 2 + 0.4 * 7) / 0.5, bands[0].Humification!.Mean, 9);
        Assert.Equal(new GradeSummary(4, 4, 4), bands[0].Wetness);
        Assert.Null(bands[1].Wetness);
        Assert.Contains("strata.csv:4: warning: von Post \"H12\" is not a class", read.Messages);
    }
}
