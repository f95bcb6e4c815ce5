using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Tables;

/// <summary>A column, mark or word that changes a row's meaning is never passed over. All the data is synthetic.</summary>
public class TableReaderRowMeaningTests
{
    [Theory]
    [InlineData("Probe reached bottom", "No", "Yes")]
    [InlineData("Base proven? (Y/N)", "N", "Y")]
    [InlineData("Hit base", "unsure", "rock")]
    [InlineData("Refusal", "", "x")]
    [InlineData("Lower bound", "TRUE", "FALSE")]
    [InlineData("Base not reached", "x", "")]
    [InlineData("Qualifier", ">", "=")]
    [InlineData("Comments", "wet; did not reach the base", "deeper than probe 7")]
    [InlineData("Substrate", "not proven", "rock")]
    public void Another_cell_may_make_a_depth_a_lower_bound(string header, string unproven, string proven)
    {
        var read = ReadSite.OfProbes(
            $"id,x,y,depth_m,{header}\nP1,600000,700000,2,{unproven}\nP2,600010,700000,2,{proven}\nP3,600020,700000,0,{unproven}"
        );

        Assert.Equal([true, false, false], read.Probes.Select(probe => probe.IsLowerBound));
        Assert.Contains(
            $"probes.csv:2: note: column \"{header}\" shows that the base of the peat was not proven",
            read.Messages
        );
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("xls")]
    [InlineData("csv")]
    public void A_probe_that_is_struck_out_is_kept_only_if_it_is_worse_than_its_neighbour(string format)
    {
        const string struck = "id,x,y,depth_m\nP1,600000,700000,1\nP2,600005,700000,~0.1\nP3,600010,700000,~3";
        const string worded =
            "id,x,y,depth_m,status\nP1,600000,700000,1,ok\nP2,600005,700000,0.1,Superseded by P1\nP3,600010,700000,3,VOID";
        var bytes = format switch
        {
            "xlsx" => TestWorkbook.Of(("Notes", "None"), ("Survey", struck)),
            "xls" => TestXls.Of(struck),
            _ => System.Text.Encoding.UTF8.GetBytes(worded),
        };
        var read = new ReadSite(ReadSite.Folder().Write($"probes.{format}", bytes));

        Assert.Equal(["P1", "P3"], read.Probes.Select(probe => probe.Id));
        Assert.Contains(
            ":3: warning: rows that are struck out, or marked as withdrawn, were left out (1",
            read.Messages
        );
        Assert.Contains(":4: warning: rows that are struck out, or marked as withdrawn, were kept", read.Messages);
        Assert.Contains("1 struck out", read.Account($"probes.{format}"));
    }

    [Theory]
    [InlineData("Use?", "N", 1)]
    [InlineData("Superseded", "yes", 1)]
    [InlineData("Comment", "Ignore - wrong place", 1)]
    [InlineData("Comment", "void", 2)]
    [InlineData("Use?", "Y", 2)]
    public void A_column_may_withdraw_a_probe(string header, string value, int count) =>
        Assert.Equal(
            count,
            ReadSite
                .OfProbes($"id,x,y,depth_m,{header}\nP1,600000,700000,1,\nP2,600005,700000,0.1,{value}")
                .Probes.Count
        );

    [Fact]
    public void An_element_that_is_struck_out_is_still_assessed()
    {
        var read = new ReadSite(
            ReadSite.Probed().Write("layout.xlsx", TestWorkbook.Of(("A", "id,kind,x,y\nT1,turbine,~600000,700000")))
        );

        Assert.Single(read.Site.Elements);
        Assert.Contains("layout.xlsx:2: warning: rows that are struck out", read.Messages);
    }

    [Theory]
    [InlineData("construct", "track", "floating", true)]
    [InlineData("Build", "track", "Floated road", true)]
    [InlineData("Floating?", "track", "Y", true)]
    [InlineData("Note", "Floating road", "", true)]
    [InlineData("Note", "Non-floating road", "consider floating", false)]
    [InlineData("construction", "Floating road", "founded", false)]
    public void A_track_floats_however_its_row_says_so(string header, string kind, string value, bool floats)
    {
        var read = With("layout.csv", $"id,kind,x,y,{header}\nSpur,{kind},600000,700000,{value}");

        Assert.Equal(floats, read.Site.Elements[0].Construction == Construction.Floating);
    }

    [Theory]
    [InlineData("Test", "HV01", "HV02", "HV01")]
    [InlineData("Tested by", "AB", "AB", "vanes 2")]
    [InlineData("Picture", "IMG_1.jpg", "IMG_2.jpg", "vanes 2")]
    [InlineData("When", "May 3 2026", "May 4 2026", "vanes 2")]
    [InlineData("Ground", "wet", "dry", "vanes 2")]
    public void A_column_of_unique_names_is_the_id(string header, string first, string second, string id)
    {
        var read = With(
            "vanes.csv",
            $"{header},x,y,depth_m,strength_kpa\n{first},600000,700000,1,9\n{second},600005,700000,1,9"
        );

        Assert.Equal(id, read.Site.Vanes[0].Id);
    }

    [Fact]
    public void A_row_of_field_codes_belongs_to_the_header()
    {
        var read = ReadSite.OfProbes(
            "Easting,Northing,Stop,Peat depth (cm)\nEASTING,NORTHING,POINT_ID,DEPTH\n600000,700000,7,120"
        );

        Assert.Equal(("7", 1.2), (read.Probes[0].Id, read.Probes[0].DepthMetres));
    }

    [Theory]
    [InlineData("No cracking seen", "Other")]
    [InlineData("no evidence of tension cracks, pipes or flushes", "Other")]
    [InlineData("Cracks: none", "Other")]
    [InlineData("Piping not observed", "Other")]
    [InlineData("Pipe, no cracking", "Pipe")]
    [InlineData("No cracks, pipe at 1 m", "Pipe")]
    [InlineData("No flow in pipe", "Pipe")]
    [InlineData("Crack no. 3", "Crack")]
    [InlineData("No large cracks", "Crack")]
    public void What_was_not_seen_is_not_a_feature(string words, string kind) =>
        Assert.Equal(
            kind,
            $"{With("features.csv", $"kind,x,y\n\"{words}\",600000,700000").Site.Desk.Features[0].Kind}"
        );

    [Fact]
    public void A_comment_that_denies_a_feature_is_warned_of()
    {
        var read = With("features.csv", "kind,x,y,comment\ncrack,600000,700000,no cracks now");

        Assert.Equal(FeatureKind.Crack, read.Site.Desk.Features[0].Kind);
        Assert.Contains("features.csv:2: warning: was read as a crack, though", read.Messages);
    }

    [Theory]
    [InlineData("", "MADE GROUND: Soft dark brown PEAT", 2)]
    [InlineData("", "MADE GROUND (reworked peat)", 2)]
    [InlineData("", "Made ground. Spongy peat with gravel", 2)]
    [InlineData("made_ground", "Sidecast peat", 2)]
    [InlineData("", "MADE GROUND: Grey GRAVEL with pockets of peat", 0)]
    [InlineData("", "MADE GROUND: Peaty CLAY", 0)]
    public void Made_ground_of_peat_is_peat(string material, string description, double peatMetres)
    {
        var read = With(
            "strata.csv",
            $"id,x,y,top_m,base_m,material,description\nTP1,600000,700000,0,2,{material},{description}"
        );

        Assert.Equal(peatMetres, read.Site.Logs[0].PeatThickness);
        Assert.Equal(peatMetres > 0, read.Messages.Contains("this made ground consists of peat"));
    }

    [Theory]
    [InlineData(",")]
    [InlineData("0,0")]
    [InlineData("unknown,700000")]
    [InlineData("600100,700000,a stray cell")]
    public void A_failure_that_cannot_be_placed_is_left_out_with_a_warning(string position)
    {
        var read = With("failures.csv", $"id,x,y\nF1,600200,700000\nF2,{position}");

        Assert.Equal("F1", Assert.Single(read.Site.Desk.Failures).Id);
        Assert.Contains("failures.csv:3: warning:", read.Messages);
        Assert.Equal("2 found, 1 used, 1 that cannot be placed", read.Account("failures.csv"));
    }

    [Fact]
    public void An_inventory_with_no_position_at_all_is_refused() =>
        Assert.Contains(
            "failures.csv:2: error: this row has no position",
            With("failures.csv", "id,x,y\nF1,,").Refusal
        );

    /// <summary>The first is as <c>date -u -d @1221782400</c> gives it.</summary>
    [Theory]
    [InlineData("1221782400000", "2008-09-19")]
    [InlineData("2000", "2000")]
    public void A_failure_may_be_dated_as_ArcGIS_does(string written, string date) =>
        Assert.Equal(date, With("failures.csv", $"date,x,y\n{written},600200,700000").Site.Desk.Failures[0].Date);

    private static ReadSite With(string path, string text) => new(ReadSite.Probed().Write(path, text));
}
