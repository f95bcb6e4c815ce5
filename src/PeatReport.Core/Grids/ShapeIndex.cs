using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace PeatReport.Core.Grids;

/// <summary>Finds things by their shapes' envelopes, so that those far off cost nothing.</summary>
internal sealed class ShapeIndex<T>
{
    private const double FirstReachMetres = 250;

    private readonly List<(T Item, Envelope Extent)> entries;
    private readonly STRtree<int> tree = new();
    private readonly Func<T, Geometry> shapeOf;

    public ShapeIndex(IEnumerable<T> items, Func<T, Geometry> shapeOf)
    {
        this.shapeOf = shapeOf;
        entries =
        [
            .. items
                .Select(item => (item, shapeOf(item).EnvelopeInternal))
                .Where(entry => !entry.EnvelopeInternal.IsNull),
        ];
        foreach (var (i, entry) in entries.Index())
            tree.Insert(entry.Extent, i);
        tree.Build();
    }

    /// <summary>Those that may lie within a distance of a shape, in the order that they were given.</summary>
    public IEnumerable<T> Around(Geometry shape, double metres) =>
        Query(shape.EnvelopeInternal, metres).Select(i => entries[i].Item);

    /// <summary>All of them, by the distance to their envelopes, which the distance to their shapes cannot be less than.</summary>
    public IEnumerable<(T Item, double AtLeastMetres)> NearestFirst(Geometry shape)
    {
        var (from, left, searched) = (shape.EnvelopeInternal, entries.Count, -1.0);
        for (
            var reach = FirstReachMetres;
            left > 0 && !from.IsNull && double.IsFinite(reach);
            searched = reach, reach *= 3
        )
        {
            List<(double Metres, int Index)> ring =
            [
                .. Query(from, reach)
                    .Select(i => (Metres: entries[i].Extent.Distance(from), i))
                    .Where(each => each.Metres > searched && each.Metres <= reach),
            ];
            ring.Sort();
            left -= ring.Count;
            foreach (var (metres, i) in ring)
                yield return (entries[i].Item, metres);
        }
    }

    /// <summary>The nearest to a shape. With none, its distance is infinite.</summary>
    public (T? Item, double Metres) NearestTo(Geometry shape)
    {
        (T? Item, double Metres) nearest = (default, double.PositiveInfinity);
        foreach (var (item, _) in NearestFirst(shape).TakeWhile(each => each.AtLeastMetres < nearest.Metres))
        {
            var metres = shapeOf(item).DistanceTo(shape, nearest.Metres);
            nearest = metres < nearest.Metres ? (item, metres) : nearest;
        }

        return nearest;
    }

    private IEnumerable<int> Query(Envelope extent, double metres)
    {
        var window = extent.Copy();
        window.ExpandBy(metres);
        return tree.Query(window).Order();
    }
}
