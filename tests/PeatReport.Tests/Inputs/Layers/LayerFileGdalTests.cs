using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace PeatReport.Tests.Inputs.Layers;

/// <summary>Seeded layers are written by ogr2ogr, and must be read as ogr2ogr reads them back.</summary>
[Trait("Speed", "Slow")]
public sealed class LayerFileGdalTests : IDisposable
{
    private const int Features = 12;

    private readonly string folder = Directory.CreateTempSubdirectory("peatreport-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <param name="shapes">A letter for each kind that the layer holds: see <see cref="Shape"/>.</param>
    [SkippableTheory]
    [InlineData(1, "shp", "p-", "-dim XYZM -lco ENCODING=UTF-8")]
    [InlineData(2, "shp", "P-", "-dim XYM -lco ENCODING=CP850")]
    [InlineData(3, "shp", "lL-", "-dim XYZ -lco ENCODING=ISO-8859-14 -t_srs EPSG:4326")]
    [InlineData(4, "shp", "aA-", "-lco ENCODING=LDID/2 -lco RESIZE=YES")]
    [InlineData(5, "shp", "aA", "-dim XYZM -t_srs EPSG:32629")]
    [InlineData(6, "shp.zip", "lL", "")]
    [InlineData(7, "gpkg", "pPlLaAg-", "")]
    [InlineData(8, "gpkg", "cCsl-", "-dim XYZM -lco GEOMETRY_NAME=Shape -lco SPATIAL_INDEX=NO")]
    [InlineData(9, "gpkg", "cCsaA", "-dim XYZ -nlt PROMOTE_TO_MULTI -dsco VERSION=1.0")]
    [InlineData(10, "gpkg", "plL", "-dim XYM -t_srs EPSG:4326")]
    [InlineData(11, "geojson", "pPlLaAg-", "-dim XYZ")]
    [InlineData(12, "geojson", "plaA", "-lco RFC7946=YES -lco WRITE_BBOX=YES -lco COORDINATE_PRECISION=9")]
    [InlineData(13, "kml", "pPlLaA", "-f KML -dim XYZ")]
    [InlineData(14, "kml", "pPlLaA-", "-f LIBKML")]
    [InlineData(15, "kmz", "plaA", "-f LIBKML")]
    [InlineData(16, "gpx", "p", "-nlt POINT -t_srs EPSG:4326 -dsco GPX_USE_EXTENSIONS=YES")]
    [InlineData(17, "gpx", "l", "-nlt LINESTRING -t_srs EPSG:4326 -dsco GPX_USE_EXTENSIONS=YES")]
    [InlineData(18, "gpx", "L", "-nlt MULTILINESTRING -t_srs EPSG:4326 -dsco GPX_USE_EXTENSIONS=YES")]
    [InlineData(19, "dxf", "pla", "")]
    [InlineData(20, "dxf", "pl", "-dim XYZ")]
    public void A_layer_is_read_as_GDAL_reads_it(int seed, string extension, string shapes, string options)
    {
        var written = Path.Combine(
            Directory.CreateDirectory(Path.Combine(folder, "site")).FullName,
            $"water.{extension}"
        );
        var system = options.Contains("-t_srs") ? "-s_srs" : "-a_srs";
        Ogr(Source(seed, shapes), written, $"{system} EPSG:2157 -oo KEEP_GEOM_COLUMNS=NO {options}");

        var site = new LayerSite();
        foreach (var file in Directory.GetFiles(Path.Combine(folder, "site")))
            site.Write($"watercourses/{Path.GetFileName(file)}", File.ReadAllBytes(file));
        var ours = site.Site.Watercourses;
        var theirs = ReadBack(written, GpxLayer(extension, shapes));

        Assert.InRange(theirs.Count, Features / 2, Features);
        Assert.Equal(theirs.Count, ours.Count);
        foreach (var ((name, expected), read) in theirs.Zip(ours))
        {
            Assert.Equal(extension == "dxf" ? null : name, read.Name);
            Assert.Equal(expected.Area, read.Geometry.Area, 0.002 * expected.Area + 1e-6);
            Assert.Equal(expected.Length, read.Geometry.Length, 0.002 * expected.Length + 1e-6);
            Assert.InRange(DiscreteHausdorffDistance.Distance(expected, read.Geometry), 0, 0.05);
        }
    }

    private static string GpxLayer(string extension, string shapes) =>
        (extension, shapes) switch
        {
            ("gpx", "p") => "waypoints",
            ("gpx", "l") => "routes",
            ("gpx", _) => "tracks",
            _ => "",
        };

    private static void Ogr(string from, string to, string options) =>
        Programs.Ask("ogr2ogr", [to, from, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    /// <summary>Each feature has a square of 100 m to itself.</summary>
    private string Source(int seed, string shapes)
    {
        var random = new Random(seed);
        var rows = Enumerable
            .Range(0, Features)
            .Select(i => $"Móin {random.Next(1000)},\"{Shape(shapes[i % shapes.Length], 100 * i, random)}\"\n");
        var path = Path.Combine(folder, "source.csv");
        File.WriteAllText(path, "name,WKT\n" + string.Concat(rows));
        return path;
    }

    private static string Shape(char kind, double east, Random random)
    {
        string At(double x, double y) =>
            $"{600_000 + east + x + random.NextDouble() * 4:0.000} {700_000 + y + random.NextDouble() * 4:0.000}";
        string Ring(double from, double to)
        {
            var start = At(from, from);
            return $"({start}, {At(to, from)}, {At(to, to)}, {At(from, to)}, {start})";
        }

        var (first, last) = (At(0, 0), At(60, 0));
        var arc = $"CIRCULARSTRING ({first}, {At(30, 25)}, {last})";
        var line = $"({first}, {At(20, 30)}, {last})";
        return kind switch
        {
            'p' => $"POINT ({first})",
            'P' => $"MULTIPOINT (({first}), ({last}))",
            'l' => $"LINESTRING {line}",
            'L' => $"MULTILINESTRING ({line}, ({At(0, 50)}, {At(60, 50)}))",
            'a' => $"POLYGON ({Ring(0, 50)}, {Ring(15, 30)})",
            'A' => $"MULTIPOLYGON (({Ring(0, 50)}, {Ring(15, 30)}), ({Ring(60, 80)}))",
            'g' => $"GEOMETRYCOLLECTION (POINT ({At(0, 60)}), LINESTRING {line})",
            'c' => arc,
            'C' => $"MULTICURVE (COMPOUNDCURVE ({arc}, ({last}, {At(80, 40)})))",
            's' => $"CURVEPOLYGON (COMPOUNDCURVE ({arc}, ({last}, {first})))",
            _ => "",
        };
    }

    private List<(string Name, Geometry Geometry)> ReadBack(string written, string layer)
    {
        var path = Path.Combine(folder, "back.csv");
        var isDrawing = written.EndsWith(".dxf", StringComparison.Ordinal);
        var columns = isDrawing ? "-select Text" : "-t_srs EPSG:2157 -select name";
        const string asText = "-lco GEOMETRY=AS_WKT -lco SEPARATOR=TAB -lco STRING_QUOTING=IF_NEEDED";
        Ogr(written, path, $"{layer} {columns} {asText} -dim XY -nlt CONVERT_TO_LINEAR --config OGR_ARC_STEPSIZE 1");

        var rows = File.ReadLines(path).Skip(1).Select(row => row.Replace("\"", "").Split('\t'));
        return
        [
            .. rows.Where(cells => cells[0].Length > 0).Select(cells => (cells[1], new WKTReader().Read(cells[0]))),
        ];
    }
}
