using System.Buffers.Binary;
using System.IO.Compression;
using SkiaSharp;

namespace PeatReport.Tests.Core.Sources;

/// <summary>Each runs in a process of its own with 500 MB, and must be refused for the limit and not for want of memory.</summary>
[Trait("Speed", "Slow")]
public sealed class LimitsTests : IDisposable
{
    private const string Kml = "<kml xmlns=\"http://www.opengis.net/kml/2.2\">";

    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData(
        "probes.csv",
        "id,easting,northing,depth_m\n",
        "P,600000,700000,1\n",
        250_001,
        "",
        "more than 250,000 rows"
    )]
    [InlineData(
        "probes.csv",
        "id,easting,northing,depth_m\n",
        "P,600000,700000,1\n",
        100_001,
        "",
        "more than 100,000 probes"
    )]
    [InlineData("probes.csv", "id,easting,northing,depth_m", ",x", 2_001, "\n", "more than 2,000 columns")]
    [InlineData(
        "probes.csv",
        "id,easting,northing,depth_m\n",
        ",",
        6_000_000,
        "\n",
        "more than 5,000,000 characters in one line"
    )]
    [InlineData("site.yaml", "a: ", "[", 100_000, "", "nested more than 32 deep")]
    [InlineData("watercourses.kml", Kml, "<Folder>", 100_000, "", "more than 32 levels of nesting")]
    [InlineData(
        "watercourses.kml",
        Kml + "<Placemark><LineString><coordinates>",
        "-8,53,0 ",
        3_000_001,
        "</coordinates></LineString></Placemark></kml>",
        "more than 3,000,000 vertices"
    )]
    [InlineData(
        "watercourses.geojson",
        "{\"type\":\"LineString\",\"coordinates\":[",
        "[1,2],",
        4_000_000,
        "[1,2]]}",
        "more than 3,000,000 vertices"
    )]
    [InlineData("watercourses.geojson", "", "[", 100_000, "", "watercourses.geojson")]
    [InlineData(
        "watercourses.dxf",
        "0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n8\nA\n",
        "10\n1\n20\n2\n",
        3_000_001,
        "0\nENDSEC\n0\nEOF\n",
        "more than"
    )]
    [InlineData("layout.csv", "id,kind,geometry\nA,track,", "GEOMETRYCOLLECTION(", 50_000, "\n", "layout.csv:2")]
    [InlineData(
        "layout.csv",
        "id,kind,geometry\nA,track,\"LINESTRING(",
        "600000 700000, 605000 700000, ",
        250,
        "600000 700000)\"\n",
        "more than 2,000 km"
    )]
    [InlineData("text/walkover.md", "$", "a^{", 100_000, "$", "text/walkover.md:1")]
    [InlineData("text/walkover.md", "", "> ", 100_000, "a", "text/walkover.md:1")]
    [InlineData("text/walkover.md", "", "*a ", 100_000, "", "text/walkover.md:1")]
    [InlineData("text/walkover.md", "", "[", 100_000, "", "text/walkover.md:1")]
    [InlineData("text/walkover.md", "{{ ", "(", 100_000, " }}", "text/walkover.md:1")]
    [InlineData("text/walkover.md", "{{ 1", " + 1", 100_000, " }}", "text/walkover.md:1")]
    [InlineData("text/walkover.md", "", "{{ if true }}", 100_000, "", "text/walkover.md:1")]
    public void Too_much_of_one_thing_is_refused(
        string file,
        string head,
        string repeated,
        int times,
        string tail,
        string message
    )
    {
        site.Write(file, head + string.Concat(Enumerable.Repeat(repeated, times)) + tail);
        AssertRefused(message);
    }

    [Theory]
    [InlineData("{{ for i in 1..2000000000; end }}", "limit")]
    [InlineData("{{ func f; f; end; f }}", "recursive depth")]
    [InlineData("{{ func f(n); if n > 0; f(n - 1); f(n - 1); f(n - 1); end; end; f(30) }}", "steps")]
    [InlineData("{{ a = 'x'; for i in 1..60; a = a + a; end; a }}", "a value of more than 10,000,000 characters")]
    [InlineData("{{ a = [1]; for i in 1..60; a = array.concat a a; end; a.size }}", "limit")]
    [InlineData("{{ a = [1]; for i in 1..60; a = [a, a]; end; a }}", "error")]
    [InlineData("{{ a = [1]; for i in 1..200000; a = [a]; end; a | object.to_json }}", "error")]
    [InlineData("{{ a = 'x' * 5000000; a | string.replace 'x' a }}", "error")]
    [InlineData("{{ a = 'x' * 2000000000; a }}", "limit")]
    [InlineData("{{ 'x' | string.pad_left 2000000000 }}", "limit")]
    [InlineData("{{ a = []; a[2000000000] = 1 }}", "out of bounds")]
    [InlineData("{{ a = 'x' * 5000000; for i in 1..1000; a; end }}", "50,000,000 characters")]
    [InlineData("{{ a = 'x' * 5000000; b = []; for i in 1..100000; b = array.add b (a + i); end }}", "steps")]
    [InlineData("{{ a = 3; for i in 1..60; a = a * a; end; a }}", "error")]
    [InlineData("{{ 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!' | regex.match '^(a+)+$' }}", "timed out")]
    public void A_template_that_runs_away_is_stopped(string template, string message)
    {
        site.Write("templates/report.scriban", template);
        Assert.Contains("templates/report.scriban:1: error", AssertRefused(message));
    }

    [Fact]
    public void Aliases_count_as_what_they_stand_for()
    {
        site.Append(
            "site.yaml",
            "a0: &a0 [x, x]\n"
                + string.Concat(
                    Enumerable
                        .Range(1, 20)
                        .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n")
                )
        );
        AssertRefused("more than 20,000 values");
    }

    [Theory]
    [InlineData("watercourses.kmz", "doc.kml")]
    [InlineData("vanes.xlsx", "xl/sharedStrings.xml")]
    public void An_archive_is_measured_before_it_is_unpacked(string file, string part)
    {
        using (var archive = ZipFile.Open(site.PathOf(file), ZipArchiveMode.Create))
        using (var entry = archive.CreateEntry(part, CompressionLevel.Fastest).Open())
        {
            var megabyte = new byte[1 << 20];
            for (var i = 0; i < 600; i++)
                entry.Write(megabyte);
        }

        AssertRefused($"{file}: error: unpacks to more than 200 MB");
    }

    [Fact]
    public void A_vast_file_is_not_read()
    {
        using (var file = File.OpenWrite(site.PathOf("vanes.csv")))
            file.SetLength(600L << 20);
        AssertRefused("vanes.csv: error: is larger than 100 MB");
    }

    [Fact]
    public void Terrain_is_refused_by_the_cells_that_its_tiles_span()
    {
        site.Write("terrain/a.asc", TestTerrain.Plane(3, new(600_000, 700_000, 0.01, 0.01, 4, 4)).ToAscii())
            .Write("terrain/b.asc", TestTerrain.Plane(3, new(609_000, 709_000, 0.01, 0.01, 4, 4)).ToAscii());
        site.Append("probes.csv", "P3,609000,709000,1,3,\n").Append("site.yaml", "grid: { terrain_cell_m: 0.5 }\n");
        AssertRefused("the most is 150,000,000");
    }

    [Fact]
    public void A_picture_is_refused_by_the_pixels_that_it_declares()
    {
        using var bitmap = new SKBitmap(4, 4);
        var png = bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();
        BinaryPrimitives.WriteInt64BigEndian(png.AsSpan(16), (20_000L << 32) + 20_000);
        var sum = ~png[12..29]
            .Aggregate(uint.MaxValue, (crc, next) =>
                Enumerable.Range(0, 8).Aggregate(crc ^ next, (bits, _) => (bits >> 1) ^ (0xEDB88320 * (bits & 1)))
            );
        BinaryPrimitives.WriteUInt32BigEndian(png.AsSpan(29), sum);

        site.Write("photos/a.png", png);
        AssertRefused("photos/a.png: error: has more than 150,000,000 pixels");
    }

    [Fact]
    public void Too_many_elements_are_refused()
    {
        site.Append(
            "layout.csv",
            string.Concat(Enumerable.Range(2, 5_000).Select(i => $"T{i},turbine,600000,700000,\n"))
        );
        AssertRefused("layout.csv:5002: error: the layout has more than 5,000 elements");
    }

    private Outcome Capped()
    {
        var start = Programs.Separately("check", site.Folder);
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{500_000_000:X}";
        return Programs.Run(start);
    }

    private string AssertRefused(string message)
    {
        var (status, _, errors) = Capped();
        Assert.True(
            status == 2 && errors.Contains(message, StringComparison.OrdinalIgnoreCase) && errors.Length < 5_000,
            $"exit status {status}: {errors[..Math.Min(600, errors.Length)]}"
        );
        Assert.DoesNotMatch("PeatReport itself|memory", errors);
        return errors;
    }
}
