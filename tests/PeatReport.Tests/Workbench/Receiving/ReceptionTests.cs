using System.IO.Compression;
using System.Text;
using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Receiving;

namespace PeatReport.Tests.Workbench.Receiving;

public sealed class ReceptionTests : IDisposable
{
    private const string Header = "id,easting,northing,depth_m\n";
    private const string First = $"{Header}P1,600000,700000,1\nP2,600020,700000,x\n";
    private const string Other = $"{Header}P1,600500,700500,2\nP2,600520,700500,2\n";

    private static readonly DateTime Now = new(2026, 5, 1, 9, 0, 0);

    private readonly TestSite site = new();
    private readonly Reception reception = new();
    private readonly Dictionary<string, FileReading> readings = [];
    private readonly Dictionary<string, string> ids = [];

    private IntakeForm Form =>
        new("register", "EPSG:2157", new Dictionary<string, string>(), readings, new Dictionary<string, bool>(), ids);

    private DiskFolder Disk => new(site.Folder);

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_mended_file_replaces_the_one_in_a_zip_and_another_of_that_name_does_not()
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var entry = new StreamWriter(zip.CreateEntry("Field/day.csv").Open()))
            entry.Write(First);

        Drop("sent.zip", bytes.ToArray());
        Drop("day.csv", First.Replace(",x", ",1.5"));
        Drop("day.csv", Other);
        Drop("day.tsv", Other.Replace("7005", "7009").Replace(',', '\t'));

        Assert.Equal([1, 1.5, 2, 2, 2, 2], Create().Probes.Select(probe => probe.DepthMetres).Order());
    }

    [Fact]
    public void A_unit_belongs_to_one_sheet()
    {
        Drop(
            "survey.xlsx",
            TestWorkbook.Of(
                ("North", "id,easting,northing,depth\nN1,600000,700000,120"),
                ("South", "id,easting,northing,depth\nS1,600000,699900,3.0")
            )
        );
        readings["survey.xlsx[North]|probes"] = Reading("cm");

        var made = Create();

        Assert.Equal([1.2, 3], made.Probes.Select(probe => probe.DepthMetres).Order());
    }

    [Fact]
    public void A_list_sets_a_kind_and_the_unit_of_slope()
    {
        Drop("day.csv", "id,easting,northing,depth_m,slope\nP1,600000,700000,1,10\n");
        Drop("layout.csv", "id,kind,easting,northing\nA,Pad,600000,700000\n");
        readings["day.csv|probes"] = Reading("") with { SlopeUnit = "percent" };
        readings["layout.csv|layout"] = Reading("") with
        {
            Kinds = new Dictionary<string, string> { ["Pad"] = "hardstand" },
        };

        var made = Create();

        Assert.Equal(ElementKind.Hardstand, made.Elements.Single().Kind);
        Assert.Equal(5.71, made.Probes.Single().SlopeDegrees!.Value, 0.01);
    }

    [Theory]
    [InlineData("Frame")]
    [InlineData("Turbines")]
    public void A_frame_in_a_drawing_is_no_turbine(string layer)
    {
        Drop("day.csv", Other);
        Drop(
            "WTG layout.dxf",
            TestDrawing.Of(
                TestDrawing.Circle("Turbines", 500, 500, 12),
                TestDrawing.Text("Turbines", 505, 505, "T1"),
                TestDrawing.Box(layer, 0, 0, 1900, 1300)
            )
        );

        Assert.InRange(Create(usesAll: false).Elements.Single().Geometry!.Area, 400, 500);
    }

    [Theory]
    [InlineData("more.xlsx", "PK\u0003\u0004 cut")]
    [InlineData("more.zip", "PK\u0003\u0004 cut")]
    [InlineData("layout.dxf", "0\nSECTION\n2\nENTITIES\n0\nPOINT\n10\n")]
    public void No_site_is_made_without_a_file_that_is_cut_short(string name, string text)
    {
        Drop("day.csv", Other);
        Drop(name, text);

        Assert.Contains($"{name} cannot be read", Assert.Throws<RefusalException>(() => Create()).Details[0]);
    }

    [Fact]
    public void A_second_survey_of_the_same_name_is_added_and_a_mended_one_replaces_the_first()
    {
        Drop("probes.csv", Other.Replace("P", "Q"));
        Take();
        Drop("probes.csv", $"{Header}P1,600000,700000,0.9\nP2,600200,700100,0.5\n");
        Take();

        Assert.Equal([0.5, 0.9, 2, 2], site.Calculate().Probes.Select(probe => probe.DepthM).Order());
    }

    [Fact]
    public void A_new_layout_asks_about_its_ids_takes_the_observations_along_and_can_be_put_back()
    {
        site.Append("layout.csv", "T2,turbine,600200,700100,> 150\n")
            .Observe("T1", "T2")
            .Append("site.yaml", "# Kept\n");
        var before = (File.ReadAllText(site.PathOf("layout.csv")), File.ReadAllText(site.PathOf("site.yaml")));
        Drop("Layout rev B.csv", $"{TestSite.LayoutHeader}T2,turbine,600000,700000,> 150\n");

        var effects = new SiteIntake(reception.Sort(Form), Disk, null, Now).Review([]).Effects!;
        Take();

        Assert.Equal([new("T1", "T2"), new IdQuestion("T2", "")], effects.Questions);
        Assert.Contains("renamed: { T1: T2 }, removed: [T2]", File.ReadAllText(site.PathOf("site.yaml")));
        Assert.Equal(("T2", Verdict.Acceptable), (site.Calculate().Elements.Single().Id, site.Calculate().Verdict));
        Assert.DoesNotContain("replaced", site.Check().Errors);

        KeptChange.PutBack(new FolderEditor(Disk), KeptChange.AllOf(Disk).Single().Folder, Now);

        Assert.Equal(before, (File.ReadAllText(site.PathOf("layout.csv")), File.ReadAllText(site.PathOf("site.yaml"))));
        Assert.False(File.Exists(site.PathOf("layout/Layout rev B.csv")));
    }

    [Fact]
    public void Renaming_after_an_issue_starts_the_next_revision()
    {
        site.Issue();
        Drop("layout.csv", $"{TestSite.LayoutHeader}WTG1,turbine,600000,700000,> 150\n");

        Take();

        Assert.Contains(
            "{ id: B, date: 2026-05-01, description: New layout, renamed: { T1: WTG1 } }",
            File.ReadAllText(site.PathOf("site.yaml"))
        );
    }

    private static FileReading Reading(string depthUnit) =>
        new(new Dictionary<string, string>(), new Dictionary<string, string>(), depthUnit, "", "");

    private void Drop(string name, string text) => Drop(name, Encoding.UTF8.GetBytes(text));

    private void Drop(string name, byte[] bytes)
    {
        reception.Add(name, bytes);
        reception.Sort(Form);
    }

    private void Take()
    {
        new SiteIntake(reception.Sort(Form), Disk, null, Now).Take();
        reception.Clear();
    }

    private Site Create(bool usesAll = true)
    {
        var folder = new NewSiteIntake(reception.Sort(Form), DateOnly.FromDateTime(Now)).Create(
            new(Form, "Made", site.Scratch, 8, 4, 25)
        );
        var read = SiteReader.Read(new DiskFolder(folder), RiskMethods.Readers, new FindingList())!;
        Assert.Equal(usesAll, read.FilesRead.All(file => file.Found == file.Used));
        return read.Site!;
    }
}
