using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>Where an invented survey probes.</summary>
internal static class ProbingPlan
{
    private const int StationMetres = 50;
    private const double AroundTurbineMetres = 40;

    private static readonly int[] OffsetsMetres = [-10, 0, 10];

    /// <summary>
    /// As is usual: a close grid at structures, 50 m stations along tracks with offsets, and 100 m over the site.
    /// Then infill, to make up the count.
    /// </summary>
    public static List<Coordinate> Positions(List<Works> works, Geometry surveyed, int count, double structureSpacing)
    {
        double MetresToWorks(Coordinate at) =>
            works.Min(element => Math.Round(element.Geometry.Distance(new Point(at))));

        var structures = works
            .Where(element => !element.IsRoute)
            .SelectMany(element => AtStructure(element.Geometry, structureSpacing));
        var tracks = works.Where(element => element.IsRoute).SelectMany(track => AlongTrack(track.Geometry));
        var infill = Lattice(surveyed, 100, shift: 50).Concat(Lattice(surveyed, 100, shift: 25));
        IEnumerable<Coordinate>[] inTurn =
        [
            structures,
            tracks,
            Lattice(surveyed, 100),
            infill.OrderBy(MetresToWorks),
            Lattice(surveyed, 20, shift: 10),
        ];
        return [.. inTurn.SelectMany(positions => positions).Take(count)];
    }

    private static IEnumerable<Coordinate> AtStructure(Geometry geometry, double spacing) =>
        geometry is Point turbine
            ? Lattice(WindFarm.Box(turbine.X, turbine.Y, AroundTurbineMetres, AroundTurbineMetres), spacing)
            : Lattice(geometry, 2 * spacing);

    private static IEnumerable<Coordinate> AlongTrack(Geometry track)
    {
        var line = new LengthIndexedLine(track);
        var positions =
            from station in Enumerable.Range(0, (int)(track.Length / StationMetres) + 1)
            from offset in OffsetsMetres
            select line.ExtractPoint(StationMetres * station, offset);
        return positions;
    }

    private static IEnumerable<Coordinate> Lattice(Geometry area, double spacing, double shift = 0)
    {
        var extent = area.EnvelopeInternal;
        var positions =
            from row in Enumerable.Range(0, (int)(extent.Height / spacing) + 1)
            from column in Enumerable.Range(0, (int)(extent.Width / spacing) + 1)
            let at = new Coordinate(extent.MinX + shift + column * spacing, extent.MinY + shift + row * spacing)
            where area.Intersects(new Point(at))
            select at;
        return positions;
    }
}
