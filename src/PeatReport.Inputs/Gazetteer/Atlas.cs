using System.IO.Compression;
using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Gazetteer;

/// <param name="Degrees">Longitude and latitude.</param>
internal sealed record AtlasTown(string Name, Coordinate Degrees, int Population);

/// <summary>
/// Natural Earth's outlines and GeoNames' towns for Ireland and Britain, in longitude and latitude.
/// scripts/pack-gazetteer makes the file.
/// </summary>
internal sealed class Atlas
{
    private const double StepsInDegree = 1000;

    private static readonly Lazy<Atlas> Loaded = new(() => new Atlas());

    private Atlas()
    {
        using var packed = typeof(Atlas).Assembly.GetManifestResourceStream("data:Gazetteer.gz")!;
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        while (reader.ReadLine()?.Split('\t') is [var kind, var steps, .. var more])
        {
            var points = PointsOf(steps);
            if (more is [var population, var name])
                Towns.Add(new AtlasTown(name, points[0], int.Parse(population)));
            else
                ShapesOf(kind).Add(points);
        }
    }

    public static Atlas Bundled => Loaded.Value;

    /// <summary>The coastlines, as closed rings.</summary>
    public List<Coordinate[]> Land { get; } = [];

    public List<Coordinate[]> NationalBorders { get; } = [];

    public List<Coordinate[]> CountyBorders { get; } = [];

    public List<AtlasTown> Towns { get; } = [];

    private List<Coordinate[]> ShapesOf(string kind) =>
        kind switch
        {
            "land" => Land,
            "border" => NationalBorders,
            _ => CountyBorders,
        };

    private static Coordinate[] PointsOf(string text)
    {
        var steps = text.Split(' ');
        var points = new Coordinate[steps.Length / 2];
        var (east, north) = (0, 0);
        for (var i = 0; i < points.Length; i++)
        {
            east += int.Parse(steps[2 * i]);
            north += int.Parse(steps[2 * i + 1]);
            points[i] = new Coordinate(east / StepsInDegree, north / StepsInDegree);
        }

        return points;
    }
}
