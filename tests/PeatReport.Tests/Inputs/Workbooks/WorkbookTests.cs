namespace PeatReport.Tests.Inputs.Workbooks;

/// <summary>What a cell shows is what is read.</summary>
public sealed class WorkbookTests
{
    private const string Header = "id,x,y,depth_m,cohesion_kpa\n";
    private const string Row = "P1,600000,700000,1.5";

    /// <summary>P2's depth is covered, and row 6 is only the lower half of row 5.</summary>
    private static readonly TestSheet Merged = new(
        "Survey",
        "Probe,Coordinates,,Peat depth (m),Slope\n,Easting,Northing\n"
            + "P1,600000,700000,2,5%\nP2,600010,700000,0.1,4\nP3,600020,700000,1"
    )
    {
        Merged = ["A1:A2", "B1:C1", "D1:D2", "E1:E2", "D3:D4", "A5:A6", "D5:E6"],
    };

    [Fact]
    public void A_merged_cell_holds_for_its_rows_but_not_for_the_next_column() => AssertMerged(Read(Merged));

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public void An_xls_that_LibreOffice_saved_gives_the_same()
    {
        using var site = new TestSite().Write("survey.xlsx", new TestWorkbook().With(Merged));
        var profile = $"-env:UserInstallation={new Uri(Path.Combine(site.Scratch, "profile"))}";
        Programs.Ask("soffice", profile, "--convert-to", "xls", "--outdir", site.Output, site.PathOf("survey.xlsx"));

        AssertMerged(ReadXls(File.ReadAllBytes(site.OutputPath("survey.xls"))));
    }

    [Theory]
    [InlineData("150@0\" cm\"", 1.5, false)]
    [InlineData("4@\\>0.0", 4, true)]
    [InlineData("1.25@0.0_ ;[Red]\\-0.0", 1.25, false)]
    [InlineData("=3/2@1.5", 1.5, false)]
    public void A_format_gives_a_number_its_meaning_and_does_not_round_it(string cell, double metres, bool isLowerBound)
    {
        var probe = Read(new TestSheet("A", $"{Header}7@\"P\"000,600000,700000,{cell}")).Probes[0];
        Assert.Equal(("P007", metres, isLowerBound), (probe.Id, probe.DepthMetres, probe.IsLowerBound));
    }

    [Fact]
    public void A_range_that_became_a_date_is_refused_and_a_gradient_that_became_a_time_is_read()
    {
        var dated = Read(new TestSheet("A", $"{Header}P1,600000,700000,46054@d-mmm"));
        Assert.Contains("\"2026-02-01\" is not a number, but a date", dated.Refusal);

        var timed = Read(new TestSheet("A", $"id,x,y,depth_m,slope\n{Row},{70.0 / (24 * 60)}@h:mm"));
        Assert.Equal(5.711, timed.Probes[0].SlopeDegrees!.Value, 0.001);
    }

    [Theory]
    [InlineData("=6/2", false)]
    [InlineData("=6/2@0", true)]
    public void A_formula_that_was_never_calculated_is_neither_empty_nor_zero(string cell, bool asksToBeCalculated)
    {
        var book = new TestWorkbook { AsksToBeCalculated = asksToBeCalculated };
        var bytes = book.With(new TestSheet("A", $"{Header}{Row},{cell}"));
        var read = new ReadSite(ReadSite.Folder().Write("probes.xlsx", bytes));
        Assert.Contains("probes.xlsx:2: error: cohesion_kpa is a formula with no saved value", read.Refusal);
    }

    [Theory]
    [InlineData("=A9@", 4)]
    [InlineData("=1-1@0", 0)]
    [InlineData(",=6/2", 4)]
    public void One_that_gave_nothing_or_zero_or_is_not_needed_is_no_fault(string cells, double cohesionKpa)
    {
        var read = Read(new TestSheet("A", $"{Header}{Row},{cells}"));
        Assert.Equal(cohesionKpa, read.Probes[0].Parameters.CohesionKpa);
    }

    [Fact]
    public void Hidden_rows_are_read_and_a_hidden_sheet_gives_way()
    {
        var read = Read(
            new TestSheet("Old", $"{Header}{Row}") { IsHidden = true },
            new TestSheet("New", $"{Header}{Row}\nP2,600010,700000,6") { HiddenRows = [3] }
        );

        Assert.Equal([1.5, 6], read.Probes.Select(probe => probe.DepthMetres));
        Assert.Equal([("hidden-sheet", null), ("hidden-rows", 3)], read.Findings.Select(f => (f.Code, f.Place.Line)));
        Assert.Equal("4 found, 2 used, 2 in a hidden sheet that was not chosen", read.Account("probes.xlsx"));
    }

    [Fact]
    public void An_xls_is_read_and_so_is_an_xlsx_under_that_name()
    {
        Assert.Equal(1.5, ReadXls(TestXls.Of(Header + Row)).Probes[0].DepthMetres);
        Assert.Equal(1.5, ReadXls(TestWorkbook.Of(("A", Header + Row))).Probes[0].DepthMetres);
    }

    [Theory]
    [InlineData("#N/A", "cohesion_kpa \"#N/A\" is not a number")]
    [InlineData("=", "cohesion_kpa is a formula with no saved value")]
    public void A_fault_in_an_xls_is_not_an_empty_cell(string cell, string message) =>
        Assert.Contains($"probes.xls:2: error: {message}", ReadXls(TestXls.Of($"{Header}{Row},{cell}")).Refusal);

    [Fact]
    public void A_file_that_is_no_open_workbook_says_what_it_is()
    {
        Assert.Contains("is not an Excel workbook", ReadXls("<html><table>"u8.ToArray()).Refusal);
        Assert.Contains("protected by a password", ReadXls(TestXls.Packed([1], "EncryptedPackage")).Refusal);
    }

    private static void AssertMerged(ReadSite read)
    {
        Assert.Equal([("P1", 2), ("P2", 2), ("P3", 1.0)], read.Probes.Select(probe => (probe.Id, probe.DepthMetres)));
        Assert.Equal(2.862, read.Probes[0].SlopeDegrees!.Value, 0.001);
        Assert.Null(read.Probes[2].SlopeDegrees);
        Assert.Empty(read.Findings);
    }

    private static ReadSite Read(params TestSheet[] sheets) =>
        new(ReadSite.Folder().Write("probes.xlsx", new TestWorkbook().With(sheets)));

    private static ReadSite ReadXls(byte[] bytes) => new(ReadSite.Folder().Write("probes.xls", bytes));
}
