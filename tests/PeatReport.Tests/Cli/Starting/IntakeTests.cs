using System.IO.Compression;
using PeatReport.Application.Methods;
using PeatReport.Cli;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Intake;
using PeatReport.Tests.Inputs.Themes;

namespace PeatReport.Tests.Cli.Starting;

/// <summary>The site's folder stands for the files as they were received. All are synthetic.</summary>
public sealed class IntakeTests : IDisposable
{
    private const string Survey = "Probe No.,X,Y,Peat depth (cm)\nA1,600000,700000,120\nA2,600020,700010,80\n";

    private static readonly string[] Answers = ["--crs", "EPSG:2157", "--parameters", "7,3.5,24"];

    private readonly TestSite received = new();

    public IntakeTests()
    {
        Directory.Delete(received.Folder, recursive: true);
        received.Write("From surveyor/J123 results rev2.csv", Survey);
    }

    private string Made => Path.Combine(received.Scratch, "Bog o' Allen");

    public void Dispose() => received.Dispose();

    [Fact]
    public void Each_file_is_taken_for_what_it_holds_and_nothing_is_invented()
    {
        received
            .Write(
                "From surveyor/hand tests.csv",
                "Ref,Easting,Northing,Depth (m),Shear strength (kPa)\nV1,600001,700000,0.5,14\n"
            )
            .Write("Design/positions_v7.csv", "Name,Easting,Northing\nWTG 1,600000,700000\n")
            .Write("GIS/EPA_Rivers.csv", "name,geometry\nBurn,\"LINESTRING (599800 699900, 599800 700100)\"\n")
            .Write("GIS/RedLine.csv", $"name,geometry\nSite,{SlopeSite.Box(-90, -90, 90, 90)}\n")
            .Write("GIS/tile_0042.asc", TestTerrain.Plane(3).ToAscii())
            .Write("GIS/slope.asc", TestTerrain.Plane(0).ToAscii())
            .Write("Fee proposal.docx", "");
        var outcome = Init(Answers);
        var site = Read();

        Assert.Equal(0, outcome.Status);
        Assert.Equal(
            ("Bog o' Allen", 7, 3.5, 24),
            (
                site.Project.Name,
                site.Parameters.UndrainedStrengthKpa,
                site.Parameters.CohesionKpa,
                site.Parameters.FrictionAngleDegrees
            )
        );
        Assert.Equal([1.2, 0.8], site.Probes.Select(probe => probe.DepthMetres));
        Assert.Equal(
            ("WTG 1", "V1", "Burn", 32_400),
            (site.Elements.Single().Id, site.Vanes.Single().Id, site.Watercourses.Single().Name, site.Boundary!.Area)
        );
        Assert.Equal("terrain/tile_0042.asc", site.Terrain!.File);
        Assert.Empty(site.Elements[0].Observations);
        Assert.Contains("GIS/slope.asc: left out", outcome.Output);
        Assert.Contains("Fee proposal.docx: left out", outcome.Output);
        Assert.Contains("Still missing: observations", outcome.Output);
        Assert.DoesNotContain("Still missing: layout", outcome.Output);
    }

    [Fact]
    public void With_nobody_to_ask_it_names_every_option_that_it_needs_and_writes_nothing()
    {
        var outcome = Init();

        Assert.Equal(2, outcome.Status);
        Assert.Matches("(?s)--crs.*--parameters.*nothing was written", outcome.Errors);
        Assert.Contains("taken for probes", outcome.Output);
        Assert.False(Directory.Exists(Made));
    }

    [Fact]
    public void On_a_terminal_it_asks_and_asks_again_after_a_slip()
    {
        received.Write("lines.csv", "name,geometry\nA,\"LINESTRING (599800 699900, 599800 700100)\"\n");
        var keyboard = new StringReader("rivers\nwatercourses\n4326\n2157\n8;4\n8,4,25\n");
        var terminal = new Terminal(TextWriter.Null, TextWriter.Null) { Keyboard = keyboard };

        Assert.Equal(0, CommandLine.Run(["init", Made, "--from", received.Folder], terminal));
        Assert.Equal((2157, 1), (Read().Project.Crs.Epsg, Read().Watercourses.Count));
    }

    [Fact]
    public void A_role_that_is_given_outranks_the_guess_and_a_wrong_one_is_refused()
    {
        received.Write("turbines.csv", "id,easting,northing\nHouse,600100,700000\n");

        Assert.Contains("did you mean \"turbines.csv\"", Init([.. Answers, "--role", "turbine.csv=receptors"]).Errors);
        Assert.Contains("ROLE is one of", Init([.. Answers, "--role", "turbines.csv=houses"]).Errors);
        Assert.Equal(0, Init([.. Answers, "--role", "turbines.csv=receptors"]).Status);
        Assert.Equal((0, 1), (Read().Elements.Count, Read().Receptors.Count));
    }

    [Fact]
    public void A_workbook_serves_several_inputs_and_a_doubtful_unit_is_never_guessed()
    {
        received.Write(
            "all.xlsx",
            TestWorkbook.Of(
                ("Notes", "Prepared for,Synthetic Ltd\nJob,123"),
                ("North", "id,easting,northing,depth\nN1,600050,700000,150"),
                ("Shear", "id,easting,northing,depth_m,strength_kpa\nV1,600050,700000,0.5,12")
            )
        );

        Assert.Contains("--depth-unit", Init(Answers).Errors);
        Assert.Equal(0, Init([.. Answers, "--depth-unit", "cm"]).Status);
        Assert.Equal([0.8, 1.2, 1.5], Read().Probes.Select(probe => probe.DepthMetres).Order());
        Assert.Equal(0.5, Read().Vanes.Single().DepthMetres);
    }

    [Fact]
    public void Published_maps_and_records_go_to_the_desk_study_with_their_styles()
    {
        received
            .Write("GSI/Bedrock_100k.geojson", ThemeSite.Strips("\"code\": \"GR\""))
            .Write("GSI/Bedrock_100k.qml", Benchmarks.Synthetic.SyntheticRecords.Bytes("bedrock.qml"))
            .Write("GSI/Landslides.csv", "name,easting,northing\nF1,603000,700000\n")
            .Write("mly9999.csv", "Station Name: SYNTHETIC\n\nyear,month,rain\n2020,1,100\n");

        Assert.Equal(0, Init(Answers).Status);
        Assert.Equal("Granite (synthetic)", Read().Desk.Maps.Single().Classes.Single().Label);
        Assert.Equal("F1", Read().Desk.Failures.Single().Id);
        Assert.Equal("SYNTHETIC", Read().Desk.Rainfall.Single().Station);
    }

    [Fact]
    public void A_survey_that_was_sent_twice_counts_once_but_two_of_one_name_both_count()
    {
        received
            .Write("Old/copy.csv", Survey)
            .Write("Phase 2/J123 results rev2.csv", Survey.Replace("A", "B").Replace("6000", "6001"));
        var outcome = Init(Answers);

        Assert.Contains(
            "Old/copy.csv: left out: seems to be From surveyor/J123 results rev2.csv again",
            outcome.Output
        );
        Assert.Equal(["A1", "A2", "B1", "B2"], Read().Probes.Select(probe => probe.Id).Order());
    }

    [Fact]
    public void A_zip_is_unpacked_and_its_layers_give_the_grid()
    {
        const string boundary = """
            { "type": "FeatureCollection", "crs": { "type": "name", "properties": { "name": "urn:ogc:def:crs:EPSG::2157" } },
              "features": [{ "type": "Feature", "properties": {}, "geometry": { "type": "Polygon",
              "coordinates": [[[599900, 699900], [600100, 699900], [600100, 700100], [599900, 699900]]] } }] }
            """;
        using (var zip = ZipFile.Open(received.PathOf("download.zip"), ZipArchiveMode.Create))
        using (var entry = new StreamWriter(zip.CreateEntry("gis/Site Boundary.geojson").Open()))
            entry.Write(boundary);

        Assert.Contains("The grid is Irish Transverse Mercator", Init("--parameters", "8,4,25").Output);
        Assert.Equal(20_000, Read().Boundary!.Area);
    }

    [Fact]
    public void It_never_writes_into_a_folder_that_is_in_use()
    {
        Init(Answers);
        Assert.Contains("is not empty", Init(Answers).Errors);
    }

    [Theory]
    [InlineData("WTGLayout_v2", "layout")]
    [InlineData("C-ACCESS-TRACKS", "layout")]
    [InlineData("OS_Rivers", "watercourses")]
    [InlineData("river_buffer_50m", null)]
    [InlineData("Streamlined", null)]
    [InlineData("site_box", "boundary")]
    public void A_name_is_read_in_whole_words(string name, string? role) =>
        Assert.Equal(role, RoleNames.OfLayer([name]));

    [SkippableFact]
    [Trait("Speed", "Slow")]
    [Trait("Data", "Public")]
    public void The_Spadeadam_folder_needs_only_its_grid_and_its_parameters()
    {
        var outcome = Programs.PeatReport(
            "init",
            Made,
            "--from",
            Repository.PublicData("spadeadam"),
            "--crs",
            "EPSG:27700",
            "--parameters",
            "8,4,25"
        );
        var site = Read();

        Assert.Equal((0, 590), (outcome.Status, site.Probes.Count));
        Assert.NotNull(site.Boundary);
        Assert.NotNull(site.Terrain);
    }

    private Outcome Init(params string[] options) =>
        Programs.PeatReport(["init", Made, "--from", received.Folder, .. options]);

    private Site Read()
    {
        var findings = new FindingList();
        var site = SiteReader.Read(new DiskFolder(Made), RiskMethods.Readers, findings)?.Site;
        Assert.True(site is not null, string.Join('\n', findings.Sorted()));
        return site;
    }
}
