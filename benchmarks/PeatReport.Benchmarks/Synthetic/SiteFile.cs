using System.IO.Compression;
using System.Text;
using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sources;
using PeatReport.Exports.Gis;
using PeatReport.Inputs.Projections;

namespace PeatReport.Benchmarks.Synthetic;

/// <param name="Properties">The members of a JSON object, without its braces.</param>
internal sealed record Feature(string Properties, Geometry Geometry);

/// <summary>One file of an invented site. Places are given in metres from the site's south-west corner.</summary>
internal sealed record SiteFile(string Path, byte[] Bytes)
{
    /// <summary>That corner, on the British National Grid.</summary>
    public const double West = 262_000;
    public const double South = 931_000;

    /// <summary>Beyond this, the tightest packing takes too long.</summary>
    private const int MaxCellsPackedTightly = 2_000_000;

    private const string Crs = """{ "type": "name", "properties": { "name": "urn:ogc:def:crs:EPSG::27700" } }""";

    public static SiteFile Text(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));

    public static SiteFile Table(string path, string header, IEnumerable<string> rows) =>
        Text(path, string.Join('\n', rows.Prepend(header)) + "\n");

    public static SiteFile Layer(string name, IEnumerable<Feature> features, int decimals = 0)
    {
        var opening = $$"""{ "type": "FeatureCollection", "description": "Synthetic data", "crs": {{Crs}}""";
        var lines = string.Join(",\n", features.Select(feature => Json(feature, decimals)));
        return Text($"{name}.geojson", $"{opening}, \"features\": [\n{lines}\n] }}\n");
    }

    public static SiteFile Raster(string path, GridFrame frame, Func<double, double, double> valueAt)
    {
        var grid = Grid.ByRow(frame, (row, values) =>
        {
            for (var column = 0; column < values.Length; column++)
                values[column] = (float)valueAt(frame.EastingOf(column) - West, frame.NorthingOf(row) - South);
        });
        var level = frame.CellCount > MaxCellsPackedTightly ? CompressionLevel.Optimal : CompressionLevel.SmallestSize;
        void Write(Stream output) => GeoTiffWriter.Write(grid, CoordinateSystems.BritishNationalGrid, output, level);
        return new SiteFile(path, new OutputFile(path, Write).ToBytes());
    }

    public static void WriteAll(IEnumerable<SiteFile> files, string folder)
    {
        foreach (var (path, bytes) in files)
        {
            var target = new FileInfo(System.IO.Path.Combine(folder, path));
            target.Directory?.Create();
            File.WriteAllBytes(target.FullName, bytes);
        }
    }

    private static string Json(Feature feature, int decimals)
    {
        var shape = feature.Geometry;
        var geometry = $$"""{ "type": "{{shape.GeometryType}}", "coordinates": {{Coordinates(shape, decimals)}} }""";
        return $$"""{ "type": "Feature", "properties": { {{feature.Properties}} }, "geometry": {{geometry}} }""";
    }

    private static string Coordinates(Geometry geometry, int decimals)
    {
        double Rounded(double metres) => Math.Round(metres, decimals, MidpointRounding.AwayFromZero);
        var pairs = geometry.Coordinates.Select(point => $"[{Rounded(West + point.X)}, {Rounded(South + point.Y)}]");
        var points = string.Join(", ", pairs);
        return geometry switch
        {
            Point => points,
            LineString => $"[{points}]",
            _ => $"[[{points}]]",
        };
    }
}
