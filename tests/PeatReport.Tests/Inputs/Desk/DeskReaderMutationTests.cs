using System.Text;
using PeatReport.Benchmarks.Synthetic;
using PeatReport.Core.Desk;
using PeatReport.Tests.Inputs.Themes;

namespace PeatReport.Tests.Inputs.Desk;

/// <summary>A damaged map, style, record or bound document is read, or refused in the reader's own words.</summary>
[Trait("Speed", "Slow")]
public class DeskReaderMutationTests
{
    private static readonly Dictionary<string, byte[]> Files = new()
    {
        ["maps/Soils.geojson"] = Text(ThemeSite.Strips("\"code\": \"PS\"", "\"code\": \"GR\"")),
        ["maps/Soils.qml"] = SyntheticRecords.Bytes("bedrock.qml"),
        ["maps/Cover.asc"] = Text("ncols 3\nnrows 1\nxllcorner 599950\nyllcorner 699980\ncellsize 50\n1 2 3\n"),
        ["maps/Cover.sld"] = SyntheticRecords.Bytes("susceptibility.sld"),
        ["failures.csv"] = Text("id,easting,northing,date\nF1,600300,700000,2003\nF2,605000,701000,\n"),
        ["features.csv"] = Text("kind,geometry,photo\npipe,\"LINESTRING (600000 700000, 600050 700020)\",a.jpg\n"),
        ["rainfall/a.csv"] = Text(
            "Station Name: A\nStation Height: 15 M\nLatitude:53.0 ,Longitude: -8.0\n\ndate,ind,rain\n01-jul-1982,0,0.5\n02-jul-1982,0,1.3\n"
        ),
        ["rainfall/b.txt"] = Text(
            "B\nLocation 3234E 6026N 242m amsl\n yyyy mm tmax rain\n degC mm\n 1911 1 --- 107.7*\n 1911 2 4.0 ---\n"
        ),
        ["rainfall/c.csv"] = Text("year,month,day,rain_mm\n2020,2,28,3.5\n2020,2,29,0\n"),
        ["photos/a.jpg"] = GpsTags.AddTo([0xFF, 0xD8, 0xFF, 0xD9], 53.05, -8),
        ["chapters/Notes.md"] = Text("---\nafter: desk-study\ntitle: Notes\n---\n# Notes\nText.\n"),
        ["appendices/Lab.pdf"] = PlainPdf.Of(
            [(595, 842), (842, 595)],
            "Synthetic",
            inPages: "/Annots [<</Subtype /Square /Rect [1 2 33 44]>>]"
        ),
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_damaged_file_neither_crashes_nor_hangs(string name)
    {
        Assert.NotNull(Read(name, Files[name]).Site);

        List<string> faults = [];
        for (var seed = 0; seed < 4 * SiteReaderMutationTests.Mutants; seed++)
        {
            var damaged = new Mutator(seed).Damage(Files[name]);
            var read = await Task.Run(() => Read(name, damaged)).WaitAsync(TimeSpan.FromMinutes(2));
            if (SiteReaderMutationTests.Tripped.IsMatch(read.Messages))
                faults.Add($"seed {seed}: {read.Messages}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static ReadSite Read(string name, byte[] bytes)
    {
        var folder = ReadSite.Probed().Write("layout.csv", "id,kind,x,y\nT1,turbine,600000,700000\n");
        foreach (
            var (path, whole) in Files.Where(file => Path.GetDirectoryName(file.Key) == Path.GetDirectoryName(name))
        )
        {
            folder.Write(path, path == name ? bytes : whole);
        }

        var read = new ReadSite(folder);
        if (read.Findings.All(finding => finding.Severity != PeatReport.Core.Diagnostics.Severity.Error))
        {
            Assert.All(read.Site.Desk.Maps, map => Assert.Single(MapCover.Of(map, read.Site).Elements));
            Assert.All(RainStatistics.AllOf(read.Site), rain =>
                Assert.DoesNotContain(rain.WettestSpells, spell => spell.Millimetres < 0)
            );
        }

        return read;
    }

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text);
}
