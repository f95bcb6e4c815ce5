using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>Keeps one of each thing that is drawn twice: a copy pasted in place, or a hatch and its outline.</summary>
internal static class DuplicateMarks
{
    /// <summary>How far apart two tracings of one curve may be, since their chords differ.</summary>
    private const double ToleranceMetres = 0.25;

    /// <param name="dropsDetail">
    /// Whether what lies inside an outline is part of it, as a building is of its compound.
    /// </param>
    public static List<DrawingMark> Remove(List<DrawingMark> marks, bool dropsDetail, Omissions omissions)
    {
        var largestFirst = marks
            .OrderByDescending(mark => dropsDetail ? mark.Geometry.Area : 0)
            .ThenByDescending(mark => mark.Form == DrawingMarkForm.Fill)
            .ThenByDescending(mark => mark.Geometry.Length)
            .ToList();
        var neighbours = new MarkIndex(largestFirst);
        var originals = new Original?[marks.Count];
        foreach (var (i, mark) in largestFirst.Index())
        {
            var kept = neighbours
                .EarlierWithin(i, ToleranceMetres)
                .Select(other => originals[other])
                .OfType<Original>();
            var near = kept.Where(other => other.CouldHold(mark)).ToList();
            var twin = near.Find(other => other.IsDuplicatedBy(mark));
            if ((twin ?? near.Find(other => dropsDetail && other.Surrounds(mark))) is { } original)
            {
                original.DrawingMark = original.DrawingMark.WithDetailsFrom(mark);
                omissions.Add(mark.Layer, twin is null ? "detail inside an outline" : "drawn twice");
            }
            else
            {
                originals[i] = new Original(mark);
            }
        }

        return [.. originals.OfType<Original>().Select(original => original.DrawingMark)];
    }

    /// <summary>A geometry's vertices, and the middle of each side.</summary>
    private static IEnumerable<Coordinate> Samples(Geometry geometry)
    {
        var linework = geometry is IPolygonal ? geometry.Boundary : geometry;
        foreach (var path in Shapes.Parts(linework).Select(part => part.Coordinates))
        {
            yield return path[0];
            for (var i = 1; i < path.Length; i++)
            {
                yield return new LineSegment(path[i - 1], path[i]).MidPoint;
                yield return path[i];
            }
        }
    }

    private sealed class Original
    {
        private readonly Lazy<IndexedFacetDistance> linework;
        private readonly Lazy<IndexedPointInAreaLocator> area;

        public Original(DrawingMark mark)
        {
            DrawingMark = mark;
            Reach = mark.Extent.Copy();
            Reach.ExpandBy(ToleranceMetres);
            linework = new(() => new IndexedFacetDistance(mark.Geometry));
            area = new(() => new IndexedPointInAreaLocator(mark.Geometry));
        }

        public DrawingMark DrawingMark { get; set; }

        private Envelope Reach { get; }

        public bool CouldHold(DrawingMark other) => Reach.Covers(other.Extent) && DrawingMark.CouldBeSameAs(other);

        /// <summary>
        /// Whether another mark duplicates this one. A fill in its hole does not, though they share an outline; nor
        /// does a point on a line.
        /// </summary>
        public bool IsDuplicatedBy(DrawingMark other)
        {
            var fillsAsMuch =
                Math.Abs(other.Geometry.Area - DrawingMark.Geometry.Area) <= ToleranceMetres * other.Geometry.Length;
            var isAlike =
                (other.Geometry is Point) == (DrawingMark.Geometry is Point)
                && (other.Form != DrawingMarkForm.Fill || fillsAsMuch);
            return isAlike && Samples(other.Geometry).All(IsAlong);
        }

        public bool Surrounds(DrawingMark other) =>
            DrawingMark.Geometry is IPolygonal
            && IsInside(other.Geometry is IPolygonal ? other.Extent.Centre : other.Geometry.Coordinate)
            && Samples(other.Geometry).All(IsInside);

        private bool IsInside(Coordinate sample) => area.Value.Locate(sample) != Location.Exterior || IsAlong(sample);

        private bool IsAlong(Coordinate sample) => linework.Value.IsWithinDistance(new Point(sample), ToleranceMetres);
    }
}
