using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Html;
using PeatReport.Tests.Inputs.Investigation;

namespace PeatReport.Tests.Inputs;

/// <summary>
/// A damaged file is refused in the reader's own words, or else goes all the way to a report. PEATREPORT_MUTANTS sets
/// how many of each are tried.
/// </summary>
[Trait("Speed", "Slow")]
public sealed class SiteReaderMutationTests : IDisposable
{
    internal static readonly int Mutants = int.Parse(
        Environment.GetEnvironmentVariable("PEATREPORT_MUTANTS") ?? "25",
        CultureInfo.InvariantCulture
    );

    /// <summary>What is said when a reader has tripped, and has not seen the damage for itself.</summary>
    internal static readonly Regex Tripped = new($"{InputFault.Unplaced}|needs more memory|Exception");

    private static readonly Grid Terrain = TestTerrain.Hills(new GridFrame(599_900, 700_200, 50, 50, 8, 6));

    /// <summary>All synthetic.</summary>
    private static readonly Dictionary<string, string> Texts = new()
    {
        ["terrain.asc"] = Terrain.ToAscii(),
        ["probes.csv"] =
            "Survey\nProbe No.;Grid reference;Peat Depth (cm);Slope (%)\nP1;S 00050 99970;\"120,5\";3\nP2;N 002 000;>150;4,5\nP3;N 001 000;no peat;\n",
        ["layout.csv"] =
            "id,kind,geometry,width_m,watercourse_m\nT1,turbine,POINT (600000 700000),,50 - 100\nA,track,\"LINESTRING (600000 700000, 600200 700100)\",5,> 150\nB,borrow_pit,\"POLYGON ((600000 700020, 600040 700020, 600040 700050, 600000 700020))\",,80\n",
        ["strata.csv"] =
            "id,easting,northing,top_m,base_m,material,description\nTP1,600005,700000,0,1.2,peat,Soft PEAT\nTP1,600005,700000,1.2,2.5,till,Stiff CLAY\n",
        ["site.ags"] = AgsLogsTests.Ags,
        ["watercourses.geojson"] =
            """{ "type": "FeatureCollection", "features": [{ "type": "Feature", "properties": { "name": "A" }, "geometry": { "type": "MultiLineString", "coordinates": [[[600100, 700000], [600100, 700200, 3]]] } }] }""",
        ["boundary.kml"] =
            "<kml>\n<Folder><name>A</name>\n<Placemark><name>B</name><MultiGeometry><Polygon><outerBoundaryIs><LinearRing>\n<coordinates>-8.002,53.049,0 -7.995,53.049,0\n-7.995,53.053,0 -8.002,53.053,0</coordinates>\n</LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>\n</Folder></kml>",
        ["probes/walk.gpx"] = LayerSamples.Gpx,
        ["layout/works.dxf"] = LayerSamples.Drawing,
        ["watercourses.dxf"] = TestDrawing.Of(
            "LWPOLYLINE|8|A|90|2|70|0|10|600100|20|700000|42|0.5|10|600200|20|700000",
            "ARC|8|A|10|600100|20|700100|40|20|50|10|51|200",
            "CIRCLE|8|A|10|600150|20|700100|40|12",
            "POLYLINE|8|A|70|1",
            "VERTEX|10|600000|20|700100",
            "VERTEX|10|600040|20|700100|42|1",
            "VERTEX|10|600040|20|700130",
            "SEQEND",
            "MTEXT|8|A|10|600150|20|700100|1|{\\fArial;Pool}"
        ),
        ["site.yaml"] =
            TestSite.Yaml
            + "grid: { cell_m: 20, max_distance_m: 150 }\nsections:\n  - id: Cut\n    base_m: -3\n    layers:\n      - { material: sandy_gravel, top: [[0, 0], [8, 0], [17, 4], [32, 5.5]] }\n    water: [[0, 0], [8, 0], [32, 3]]\n    circle: { x: 10, y: 9, radius: 9.5 }\n",
        ["text/walkover.md"] =
            "## Notes {#notes}\n\n::: table sizes\nSizes\n\n| A | << | $x_1^2$ |\n|:--|--:|---|\n| ^^ | *1.5* | [shade: High]2 |\n| a \\| b | 3 | << |\n:::\n\n$$\nF = \\frac{c_u}{\\gamma z \\sin^2 \\beta}\n$$\n\n1. See [see: sizes], {{ 1.5 | fixed 2 }}.\n   - And [see: notes].\n",
    };

    private readonly TestSite site = new();

    public static TheoryData<string> Files => [.. Texts.Keys, "terrain.tif", "packed terrain.tif"];

    public void Dispose() => site.Dispose();

    [Theory]
    [MemberData(nameof(Files))]
    public async Task A_damaged_input_neither_crashes_nor_hangs(string name)
    {
        var (file, whole) = (
            name.Split(' ')[^1],
            name switch
            {
                "terrain.tif" => Terrain.ToTiff(packing: null),
                "packed terrain.tif" => Terrain.ToTiff(),
                _ => Encoding.UTF8.GetBytes(Texts[name]),
            }
        );
        site.Write(file, whole).Compose();

        List<string> faults = [];
        var refused = 0;
        for (var seed = 0; seed < Mutants; seed++)
        {
            site.Write(file, new Mutator(seed).Damage(whole));
            var findings = new FindingList();
            var crash = await Record.ExceptionAsync(() =>
                Task.Run(() => Build(findings)).WaitAsync(TimeSpan.FromMinutes(2))
            );
            Assert.False(crash is TimeoutException, $"seed {seed} hangs");
            faults.AddRange(
                findings
                    .Sorted()
                    .Select(finding => finding.Message)
                    .Where(message => Tripped.IsMatch(message))
                    .Append(crash?.GetBaseException().ToString())
                    .OfType<string>()
                    .Select(fault => $"seed {seed}: {fault}")
            );
            refused += findings.HasErrors ? 1 : 0;
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.NotEqual(0, refused);
    }

    /// <summary>These are only read, so many more can be tried.</summary>
    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("layout.dxf")]
    [InlineData("probes.gpx")]
    [InlineData("watercourses.shp")]
    [InlineData("watercourses.shx")]
    [InlineData("watercourses.dbf")]
    [InlineData("watercourses.gpkg")]
    [InlineData("watercourses.kml")]
    [InlineData("watercourses.kmz")]
    [InlineData("watercourses.json")]
    [InlineData("watercourses.zip")]
    public void A_damaged_layer_is_read_or_refused_in_the_readers_own_words(string name)
    {
        var layers = new LayerSite();
        var files = LayerSamples.FilesFor(name);
        foreach (var (path, bytes) in files)
            layers.Write(path, bytes);
        Assert.DoesNotContain("error", layers.Messages);
        AssertRefusedPlainly(seed => layers.Write(name, new Mutator(seed).Damage(files[name])).Messages);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void A_damaged_curve_is_read_or_refused_in_the_readers_own_words() =>
        AssertRefusedPlainly(seed =>
        {
            var package = LayerSamples.GeoPackageWith(new Mutator(seed).Damage(LayerSamples.Curves));
            return new LayerSite().Write("watercourses.gpkg", package).Messages;
        });

    private static void AssertRefusedPlainly(Func<int, string> messagesFor)
    {
        var messages = Enumerable.Range(0, 8 * Mutants).Select(seed => $"seed {seed}: {messagesFor(seed)}").ToList();
        var tripped = messages.FindAll(Tripped.IsMatch);
        Assert.True(tripped.Count == 0, string.Join('\n', tripped));
        Assert.Contains(messages, message => message.Contains("error "));
    }

    [Fact]
    public void A_damaged_report_is_read_back_or_said_not_to_be_one()
    {
        var html = site.Write("terrain.asc", Terrain.ToAscii())
            .Compose()
            .Documents[0]
            .FileIn(OutputFormat.Html)
            .ToBytes();
        var pieces = Regex
            .Matches(Encoding.UTF8.GetString(html), "<table.*?</table>|<figure.*?</figure>", RegexOptions.Singleline)
            .Select(piece => piece.Value)
            .Where(piece => piece.Length < 60_000)
            .ToList();

        var faults = Enumerable
            .Range(0, 20 * Mutants)
            .Select(seed =>
                Record.Exception(() =>
                    HtmlReader.Read([
                        .. "<main>"u8,
                        .. new Mutator(seed).Damage(Encoding.UTF8.GetBytes(pieces[seed % pieces.Count])),
                        .. "</main>"u8,
                    ])
                )
            )
            .ToList();
        Assert.Contains(null, faults);
        Assert.All(faults.OfType<Exception>(), fault => Assert.True(fault is XmlException, $"{fault}"));
    }

    private void Build(FindingList findings)
    {
        if (new Pipeline(new DiskFolder(site.Folder), findings, Progress.None).Compose() is not { } report)
            return;
        foreach (var file in ReportFiles.Of(report, OutputFormat.Pdf).Append(report.Results.ToFile()))
            file.ToBytes();
    }
}
