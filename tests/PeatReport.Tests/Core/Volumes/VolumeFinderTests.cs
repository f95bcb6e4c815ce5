using System.Text.Json.Nodes;
using static PeatReport.Tests.Support.SlopeSite;

namespace PeatReport.Tests.Core.Volumes;

public sealed class VolumeFinderTests : IDisposable
{
    private const string Upright = "earthworks: { cut_slope: 0 }\n";

    private const string Strata = "id,easting,northing,top_m,base_m,material,description,remark\n";

    private readonly TestSite site = new TestSite().Delete("observations.csv");

    public void Dispose() => site.Dispose();

    [Fact]
    public void The_published_founding_depths_are_reproduced()
    {
        var rows = File.ReadLines(Repository.PathOf("tests/PeatReport.Tests/Reference/published-founding.csv"))
            .Skip(1)
            .Select((line, i) => (Cells: line.Split(','), At: $"{600_000 + 300 * i},700000"))
            .ToList();
        site.Write(
                "layout.csv",
                "id,kind,easting,northing\n"
                    + string.Concat(rows.Select(row => $"{row.Cells[1]},{row.Cells[2]},{row.At}\n"))
            )
            .Write(
                "strata.csv",
                Strata
                    + string.Concat(
                        rows.Select(
                            (row, i) =>
                                row.Cells[3] is { Length: > 0 } rock
                                    ? $"TP{i},{row.At},0,{rock},clay,,\nTP{i},{row.At},{rock},4,weathered_rock,,\n"
                                    : $"TP{i},{row.At},0,{row.Cells[4]},,Firm to stiff gravelly CLAY,\n"
                        )
                    )
            );

        var founding = Results["founding"]!.AsArray();
        Assert.Equal(7, rows.Count);
        Assert.Equal(
            rows.Select(row => (double.Parse(row.Cells[5]), row.Cells[3].Length > 0 ? "rock" : "stiff_soil")),
            founding.Select(entry => ((double)entry!["depth_m"]!, (string)entry["basis"]!))
        );
        Assert.Contains("Stiff soil to 2.90 m; rock not proven", ReportText.Of(site.Compose().Document));
    }

    [Theory]
    [InlineData("A,600101,700000,0,1,rock,,", null, "no_pit")]
    [InlineData("A,600099,700000,0,1,rock,,", 2.0, "rock")]
    [InlineData("A,600000,700000,0,3.1,granular,,Refusal on bedrock", 3.5, "refusal")]
    [InlineData("A,600000,700000,0,3,granular,,Refusal on bedrock or boulder", null, "nothing_firm")]
    [InlineData("A,600000,700000,0,3,,Soft to stiff CLAY,", null, "nothing_firm")]
    [InlineData("A,600000,700000,0,1,rock,,\nA,,,1,3,peat,,", null, "nothing_firm")]
    [InlineData("A,600000,700000,0,1,rock,,\nB,600010,700000,0,4,peat,,", null, "nothing_firm")]
    [InlineData("A,600000,700000,0,1,rock,,\nB,600010,700000,0,2.6,peat,,\n,,,2.6,3,rock,,", 3.0, "rock")]
    public void A_depth_is_given_only_where_the_logs_support_it(string strata, double? depth, string basis)
    {
        site.Write("strata.csv", Strata + strata);
        var founding = Results["founding"]![0]!;
        Assert.Equal((depth, basis), ((double?)founding["depth_m"], (string?)founding["basis"]));
    }

    [Fact]
    public void The_engineer_can_set_a_depth_and_is_warned_if_it_is_in_peat()
    {
        site.Write(
            "layout.csv",
            "id,kind,easting,northing,founding_depth_m,foundation\nT1,turbine,600000,700000,0.8,Rock anchors\n"
        );
        Assert.Contains(
            "T1 | Rock anchors | 0.8 | – | – | Set by the engineer; probes show deeper peat",
            ReportText.Of(site.Compose().Document)
        );
        Assert.Contains("found peat below its founding depth", site.Check().Errors);
    }

    [Fact]
    public void Even_peat_gives_area_times_depth_and_overlaps_count_once()
    {
        Probe((_, _) => 2)
            .Append("site.yaml", Upright)
            .Layer(
                "layout",
                "id,kind,construction",
                $"Track,track,,{Line(-100, 0, 100, 0)}",
                $"Pad,hardstand,,{Box(0, -10, 40, 10)}",
                $"Raft,track,floating,{Line(-100, 50, 100, 50)}",
                "T1,turbine,,POINT (599950 699950)"
            );
        var volumes = Results["volumes"]!;
        Assert.Equal(["T1", "Pad", "Track"], volumes["elements"]!.AsArray().Select(dug => (string?)dug!["id"]));
        var area = Math.PI * 12.5 * 12.5 + 800 + 160 * 5;
        Assert.Equal(1, (double)volumes["acrotelm_m3"]! / (0.3 * area), 0.001);
        Assert.Equal(1, (double)volumes["catotelm_m3"]! / (1.7 * area), 0.001);
    }

    /// <summary>
    /// Depth runs from 0 to 2 m over 100 m, on a strip 40 m wide. The acrotelm is the whole depth for the first 15 m.
    /// </summary>
    [Theory]
    [InlineData("idw")]
    [InlineData("natural_neighbour")]
    public void A_wedge_gives_half_its_greatest_depth(string interpolation)
    {
        Probe((x, _) => Math.Max(0, x / 50))
            .Append("site.yaml", $"grid: {{ interpolation: {interpolation} }}\n{Upright}")
            .Layer("layout", "id,kind", $"Pad,compound,{Box(0, -20, 100, 20)}");
        var volumes = Results["volumes"]!;
        Assert.Equal(1, (double)volumes["total_m3"]! / 4000, 0.01);
        Assert.Equal(1, (double)volumes["peaty_soil_m3"]! / (40 * 25 * 0.25), 0.05);
        Assert.Equal(1, (double)volumes["acrotelm_m3"]! / (40 * 75 * 0.3), 0.02);
    }

    /// <summary>A heap 50 m × 40 m and 1 m high, with sides of 1 in 3, holds 2,000 − 270 + 12 m³.</summary>
    [Fact]
    public void Capacity_allows_for_side_slopes_and_a_shortfall_is_stated()
    {
        Probe((_, _) => 2)
            .Append("site.yaml", Upright)
            .Layer(
                "layout",
                "id,kind",
                $"Store,deposition_area,{Box(-60, -20, -10, 20)}",
                $"Pad,compound,{Box(0, 0, 50, 20)}"
            );
        Assert.Equal(1742, (double)Results["volumes"]!["capacity_m3"]!, 1.0);
        Assert.Contains("258 m³ of the peat to be dug has no place", site.Check().Errors);
    }

    [Fact]
    public void Unsurveyed_ground_is_not_counted_as_no_peat()
    {
        Probe((_, _) => 1)
            .Layer("layout", "id,kind", $"Track,track,{Line(0, 0, 600, 0)}", "T2,turbine,POINT (601000 701000)");
        var volumes = Results["volumes"]!;
        Assert.Equal((false, null), ((bool)volumes["is_complete"]!, volumes["elements"]![0]!["total_m3"]));
        Assert.Equal(330 * 5, (double)volumes["elements"]![1]!["unsurveyed_m2"]!, 25.0);
        Assert.Contains("excavation of at least", ReportText.Of(site.Compose().Document));
    }

    private JsonNode Results => site.Build("--format", "html").Results;

    /// <summary>On a 10 m grid, 120 m each way.</summary>
    private TestSite Probe(Func<double, double, double> depth) =>
        site.Write(
            "probes.csv",
            "id,easting,northing,depth_m,slope_deg\n"
                + string.Concat(
                    from x in Enumerable.Range(-12, 25)
                    from y in Enumerable.Range(-6, 13)
                    select $"P{x}_{y},{600_000 + 10 * x},{700_000 + 10 * y},{depth(10 * x, 10 * y):0.###},1\n"
                )
        );
}
