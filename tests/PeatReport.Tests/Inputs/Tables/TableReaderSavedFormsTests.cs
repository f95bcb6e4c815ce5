using System.Text;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Inputs.Tables;

/// <summary>Tables as people save them: the same results, or a message that names the cause.</summary>
public sealed class TableReaderSavedFormsTests : IDisposable
{
    private const string Plain =
        "id,easting,northing,depth_m,slope_deg\nMóin 1,600000,700000,1.25,3\nP2,600200.5,700100,0,4.5\n";

    private readonly TestSite site = new();

    private IReadOnlyList<Probe> Probes => site.Compose().Assessment.Site.Probes;

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("id;easting;northing;depth_m;slope_deg\r\nMóin 1;600000;700000;1,25;3\r\nP2;600200,5;700100;0;4,5\r\n")]
    [InlineData(
        "sep=;\nid;easting;northing;depth_m;slope_deg\nMóin 1;600.000;700.000;1,250;3\nP2;600.200,5;700.100;0;4,5"
    )]
    [InlineData(
        "id\teasting\tnorthing\tdepth_m\tslope_deg\rMóin 1\t600 000\t700 000\t1.25\t3\rP2\t600 200.5\t700 100\t0\t4.5\r"
    )]
    [InlineData(
        "id,easting,northing,depth_m,slope_deg\nMóin 1,\"600,000\",\"700,000\",1.25,3\n"
            + "P2,\"600,200.5\",\"700,100\",no peat,4.5\n"
    )]
    [InlineData(
        "Peat survey, Co. Kerry,,,\n\n,,,\nProbe No.,ITM E,ITM N,Peat Depth (cm),Slope (°),Surveyor\n"
            + " Móin 1 , 600000 ,700000,125,3,A\n,,,,,\nP2,600200.5,700100,0,4.5,5\" pipe\n"
    )]
    [InlineData("Y,X,Z,DepthMm,Name,Slope\n700000,600000,212,1250,Móin 1,3°\n700100,600200.5,215,Nil,P2,4.5\n")]
    [InlineData(
        "Ref,Easting,Northing,Depth,Slope\n,m,m,cm,deg\nMóin 1,600000,700000,125,3\n"
            + "Ref,Easting,Northing,Depth,Slope\nP2,600200.5,700100,0,4.5\n"
    )]
    [InlineData(
        "ID,Easting (ITM),Northing (ITM),Depth,Slope angle\nMóin 1,600000,700000,125 cm,3\nP2,600200.5,700100,0 m,4.5\n"
    )]
    [InlineData(
        "id,easting,northing,depth_m,slope_deg\nMóin\u00A01,600000,700000,1.25,3\n"
            + "P2,600200.5,700100,0,4.5\nTotal,1200200.5,1400100,1.25,7.5\n"
    )]
    public void Text_in_any_usual_shape_gives_the_same_probes(string text)
    {
        site.Write("probes.csv", text);
        AssertUsualProbes();
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", true)]
    [InlineData("windows-1252", false)]
    public void Tables_and_settings_may_be_in_any_usual_encoding(string name, bool marked)
    {
        var encoding = TextDecoder.Named(name)!;
        byte[] Saved(string text) =>
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", "\r\n"))];
        site.Write("probes.csv", Saved(Plain))
            .Write("site.yaml", Saved(TestSite.Yaml.Replace("Synthetic Hill", "Sliabh Rúa")));

        AssertUsualProbes();
        Assert.Equal("Sliabh Rúa", site.Compose().Assessment.Site.Project.Name);
        Assert.Equal(name == "windows-1252", site.Check().Errors.Contains("probes.csv:2: note: is not UTF-8"));
    }

    [Fact]
    public void Another_code_page_is_a_setting()
    {
        site.Write("probes.csv", TextDecoder.Named("1250")!.GetBytes(Plain.Replace("Móin", "Łąka")))
            .Append("site.yaml", "inputs: { probes: { encoding: windows-1250 } }");
        Assert.Equal("Łąka 1", Probes[0].Id);
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_fits()
    {
        site.Delete("probes.csv")
            .Write("Probes.XLSX", TestWorkbook.Of(("Notes", "Read me\nfirst"), ("Survey", "Title\n\n" + Plain)));

        AssertUsualProbes();
        Assert.Equal(4, Probes[0].Source.Line);
    }

    [Fact]
    public void Two_sheets_that_fit_need_a_setting()
    {
        site.Delete("probes.csv")
            .Write("probes.xlsx", TestWorkbook.Of(("North", Plain), ("South", Plain.Replace("P2", "P3"))));
        Assert.Contains(
            "the sheets \"North\", \"South\" could each hold the probes\n  hint: set inputs.probes.sheet",
            site.Refusal()
        );

        site.Append("site.yaml", "inputs: { probes: { sheet: [North, South] } }");
        Assert.Equal(
            ["probes.xlsx[North]:2", "probes.xlsx[North]:3", "probes.xlsx[South]:2", "probes.xlsx[South]:3"],
            Probes.Select(probe => $"{probe.Source}")
        );
    }

    [Fact]
    public void An_error_cell_is_not_empty_and_a_percentage_is_not_a_fraction()
    {
        site.Delete("probes.csv")
            .Write("probes.xlsx", TestWorkbook.Of(("A", "id,x,y,depth_m,slope\nP1,600000,700000,1,100%")));
        Assert.Equal(45, Probes[0].SlopeDegrees!.Value, 1e-9);

        site.Write("probes.xlsx", TestWorkbook.Of(("A", "id,x,y,depth_m,cohesion_kpa\nP1,600000,700000,1,#N/A")));
        Assert.Contains("probes.xlsx:2: error: cohesion_kpa \"#N/A\" is not a number", site.Refusal());
    }

    [Fact]
    public void A_folder_of_files_is_one_survey_and_each_may_have_its_own_settings()
    {
        site.Delete("probes.csv")
            .Write("Probes/team a.csv", "id,easting,northing,depth_m,slope_deg\nMóin 1,600000,700000,1.25,3\n")
            .Write("Probes/team b.txt", "Pt\tE\tN\tRod\tslope\nP2\t600200.5\t700100\t0\t4.5\n")
            .Write("Probes/~$team a.xlsx", "lock")
            .Append(
                "site.yaml",
                "inputs:\n  probes:\n"
                    + "    - { file: 'Probes\\team b.txt', columns: { id: Pt, depth_m: Rod }, depth_unit: cm }\n"
            );

        Assert.Equal(
            [("Móin 1", 1.25), ("P2", 0)],
            Probes.Select(probe => (probe.Id, probe.DepthMetres)).OrderBy(probe => probe.Id, StringComparer.Ordinal)
        );
    }

    [Theory]
    [InlineData(">4.0")]
    [InlineData("4+")]
    [InlineData("≥ 400 cm")]
    public void A_depth_that_missed_the_base_is_used_and_flagged(string depth)
    {
        site.Replace("probes.csv", "1.0,3", $"{depth},3");

        Assert.Equal((4.0, true), (Probes[0].DepthMetres, Probes[0].IsLowerBound));
        Assert.Contains("probes.csv:2: warning: probe \"P1\" did not reach the base", site.Check().Errors);
        Assert.Contains(
            "The base of the peat was not reached at T1",
            ReportText.Section(site.Compose().Document, "summary")
        );
    }

    [Theory]
    [InlineData(
        "id,x,y,depth\nP1,600000,700000,900\n",
        "\"depth\" has no unit, and its values run to 900",
        "inputs.probes.depth_unit",
        "depth_unit: cm",
        9
    )]
    [InlineData(
        "id,x,y,depth\nP1,600000,700000,10\n",
        "\"depth\" has no unit, and its values run to 10",
        "inputs.probes.depth_unit",
        "depth_unit: cm",
        0.1
    )]
    [InlineData(
        "id,x,y,Depth (m),Peat depth (cm)\nP1,600000,700000,2,150\n",
        "could each be depth_m",
        "inputs.probes.columns.depth_m",
        "columns: { depth_m: Peat depth (cm) }",
        1.5
    )]
    [InlineData(
        "id;x;y;depth_cm\nP1;600000;700000;1,250\n",
        "could be 1250 or 1.25",
        "decimal: comma",
        "decimal: comma",
        0.0125
    )]
    [InlineData("id,x,y,depth_m\nP1,700000,600000,1\n", "does not overlap", "swap_axes: true", "swap_axes: true", 1)]
    [InlineData(
        "id,lat,lon,depth_m\nP1,-8,53.05057,1\n",
        "if its two axes were swapped",
        "inputs.probes.swap_axes",
        "swap_axes: true",
        1
    )]
    [InlineData("id,x,y,depth_m\nP1,-8,53.05057,1\n", "look like degrees", "inputs.probes.crs", "crs: EPSG:4326", 1)]
    [InlineData("id,x,y,depth_m\nP1,200055,199965,1\n", "does not overlap", "inputs.layout.crs", "crs: EPSG:29903", 1)]
    public void An_ambiguous_file_stops_and_names_the_setting_that_settles_it(
        string table,
        string cause,
        string hint,
        string setting,
        double depth
    )
    {
        site.Write("probes.csv", table);
        Assert.Contains(cause, site.Refusal());
        Assert.Contains(hint, site.Refusal());

        site.Append("site.yaml", $"inputs:\n  probes:\n    {setting}\n");
        Assert.Equal(depth, Probes[0].DepthMetres);
        Assert.InRange(Probes[0].Position.DistanceTo(new Position(600_000, 700_000)), 0, 100);
    }

    [Fact]
    public void Feet_are_refused_and_one_survey_saved_twice_is_not_counted_twice()
    {
        Assert.Contains(
            "\"Depth (ft)\" is in a unit that depth_m cannot take",
            site.Replace("probes.csv", "depth_m", "Depth (ft)").Refusal()
        );
        Assert.Contains(
            "probes.csv and probes.xlsx could each be the probes",
            site.Write("probes.xlsx", TestWorkbook.Of(("A", Plain))).Refusal()
        );
    }

    [Theory]
    [InlineData("bracklyn")]
    [InlineData("knocknamork")]
    public void The_sample_tables_give_the_same_results_saved_by_a_continental_spreadsheet_or_as_workbooks(string name)
    {
        static string Numbers(TestSite built) =>
            $"{built.Build("--format", "gis").Results["probes"]}{built.Results["elements"]}{built.Results["survey"]}";
        using TestSite original = TestSite.CopyOf(Repository.PathOf($"sites/{name}")),
            continental = TestSite.CopyOf(original.Folder),
            workbooks = TestSite.CopyOf(original.Folder);
        foreach (var file in Directory.GetFiles(original.Folder, "*.csv").Select(Path.GetFileName).OfType<string>())
        {
            var text = File.ReadAllText(original.PathOf(file));
            continental.Write(
                file,
                [
                    .. Encoding.Unicode.GetPreamble(),
                    .. Encoding.Unicode.GetBytes("Title row\r\n\r\n" + text.Replace(',', '\t').Replace('.', ',')),
                ]
            );
            workbooks.Delete(file).Write(Path.ChangeExtension(file, "xlsx"), TestWorkbook.Of(("Sheet1", text)));
        }

        Assert.Equal(Numbers(original), Numbers(continental));
        Assert.Equal(Numbers(original), Numbers(workbooks));
    }

    private void AssertUsualProbes() =>
        Assert.Equal(
            [
                ("Móin 1", new Position(600_000, 700_000), 1.25, 3),
                ("P2", new Position(600_200.5, 700_100), 0.0, (double?)4.5),
            ],
            Probes.Select(probe => (probe.Id, probe.Position, probe.DepthMetres, probe.SlopeDegrees))
        );
}
