namespace PeatReport.Tests.Inputs.Tables;

/// <summary>Headers, ids and positions as people lay them out.</summary>
public sealed class TableRecogniserTests
{
    [Theory]
    [InlineData("Probe,Coordinates,,Peat depth (cm)\n,Easting,Northing,")]
    [InlineData("Survey\n,Coordinates,,Peat depth (cm)\nProbe,E,N,")]
    [InlineData("Probe,ITM,,Peat\nNo.,E,N,Depth (cm)")]
    [InlineData("Probe,Grid reference,,Depth\n,Easting,Northing,(cm)")]
    [InlineData("Probe,Location,,Depth (cm)\n,X,Y,Peat")]
    [InlineData("Probe,Coordinates,,Peat\n,Easting,Northing,Depth\n,m,m,cm")]
    [InlineData("ID,Easting,Northing,Depth\nUnits,(ITM),(ITM),cm")]
    [InlineData("Client:,Irish Grid Co.\nID,Easting,Northing,\"Peat\u00A0depth\n(cm)\"")]
    public void A_header_may_run_over_several_rows(string header)
    {
        var read = ReadSite.OfProbes($"{header}\nP1,600000,700000,3\n");
        var probe = Assert.Single(read.Probes);

        Assert.Equal(("P1", new Position(600_000, 700_000), 0.03), (probe.Id, probe.Position, probe.DepthMetres));
        Assert.Empty(read.Findings);
    }

    [Fact]
    public void A_grid_named_above_the_header_holds()
    {
        // The true origin of both grids, which their datums put about 60 m apart.
        var read = ReadSite.OfProbes(",Irish Grid,,\nID,E,N,depth_m\nP1,200000,250000,1\n");
        Assert.InRange(read.Probes[0].Position.DistanceTo(new Position(600_000, 750_000)), 30, 100);
    }

    [Fact]
    public void A_first_row_of_text_is_not_taken_for_part_of_the_header()
    {
        var folder = ReadSite.Probed().Write("layout.csv", "id,kind,remark\nT1,turbine,width\nT2,turbine,\n");
        Assert.Equal(["T1", "T2"], new ReadSite(folder).Site.Elements.Select(element => element.Id));
    }

    [Fact]
    public void Rows_with_no_id_are_numbered()
    {
        var folder = ReadSite.Folder().Write("probes.csv", "x,y,depth_m\n600000,700000,1\n600010,700000,2\n");
        var site = new ReadSite(folder.Write("layout.csv", "kind,x,y\nturbine,600000,700000\n")).Site;

        Assert.Equal(["probes 2", "probes 3"], site.Probes.Select(probe => probe.Id));
        Assert.Equal("turbine 1", site.Elements[0].Id);
    }

    [Fact]
    public void Headings_and_summaries_are_left_out_but_a_row_with_the_wrong_separator_is_not()
    {
        const string table = "id,x,y,depth_m\nArea A,,,\nP1,600000,700000,1\nid,x,y,depth_m\nMean depth (m),,,1\n";
        Assert.Equal(
            "4 found, 1 used, 1 repeating the header, 1 summing up the others, 1 holding only a heading or a remark",
            ReadSite.OfProbes(table).Account("probes.csv")
        );
        Assert.Contains("probes.csv:2: error", ReadSite.OfProbes("id,x,y,depth_m\nP2 600000 700000 3\n").Refusal);
    }

    [Theory]
    [InlineData("ID E N Depth_m\nP1 600000 700000 1.5\n")]
    [InlineData("Probe No.  Easting  Northing  Peat depth (m)\n-----  -----\nP1         600000   700000    1.5\n")]
    [InlineData("id,x,y,depth_m\n=\"P1\",E 600000,700\u2009000mN,1.5\n")]
    public void A_text_export_is_read(string text)
    {
        var probe = Assert.Single(new ReadSite(ReadSite.Folder().Write("probes.txt", text)).Probes);
        Assert.Equal(("P1", new Position(600_000, 700_000), 1.5), (probe.Id, probe.Position, probe.DepthMetres));
    }

    [Theory]
    [InlineData("Square", "NY,60900,72400", 360_900, 572_400)]
    [InlineData("Grid ref", "ny,900,72400", 300_900, 572_400)]
    [InlineData("Grid square", "NY,360900,572400", 360_900, 572_400)]
    public void A_grid_square_may_have_its_own_column(string header, string row, double easting, double northing) =>
        Assert.Equal(new Position(easting, northing), InBritain($"{header},E,N,depth_m\n{row},1").Probes[0].Position);

    [Fact]
    public void Short_figures_beside_a_square_are_not_guessed() =>
        Assert.Contains("under five figures", InBritain("Square,E,N,depth_m\nNY,609,724,1").Refusal);

    private static ReadSite InBritain(string csv) =>
        new(new MemoryFolder().Write("site.yaml", TestSite.Yaml.Replace("2157", "27700")).Write("probes.csv", csv));
}
