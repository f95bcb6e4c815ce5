using NetTopologySuite.Geometries;

namespace PeatReport.Core.Runouts;

/// <summary>Everywhere that the debris from one source would go.</summary>
/// <param name="Path">
/// The path from the middle of the source, at the source's width. It is stopped only if the whole width is.
/// </param>
/// <param name="Unbroken">
/// The main path, as far as the first barrier or open water that any of the debris meets.
/// </param>
/// <param name="Edges">Narrow paths from all along the downhill edge, which are traced when first needed.</param>
internal sealed record Slide(SlidePath Path, SlidePath Unbroken, Lazy<IReadOnlyList<SlidePath>> Edges)
{
    /// <summary>Debris no thicker than this stalls (Mills, 2002, as Knockcronal applies it).</summary>
    private const double StallMetres = 0.2;

    /// <summary>The length of slope that is taken to fail.</summary>
    private const double SourceLengthMetres = 50;

    public IEnumerable<SlidePath> Paths => Edges.Value.Prepend(Unbroken);

    /// <summary>How far the debris from some depth of peat spreads before it stalls.</summary>
    public static double MetresToStall(double depthMetres) => SourceLengthMetres * depthMetres / StallMetres;

    /// <summary>
    /// How far the debris has gone when it first comes within a margin of something. Null if it never does.
    /// </summary>
    public double? MetresTo(Geometry target, double marginMetres) => Soonest(Paths, target, _ => marginMetres);

    /// <summary>
    /// How far the debris has gone when it reaches something, by the narrow paths alone. It suits a source that is too
    /// ragged to have one width.
    /// </summary>
    public double? MetresFromEdgeTo(Geometry target)
    {
        var paths = Edges.Value.Append(Unbroken with { WidthMetres = SlideTracer.EdgeWidthMetres });
        return Soonest(paths, target, path => (SlideTracer.EdgeSpacingMetres - path.WidthMetres) / 2);
    }

    /// <summary>A path's corridor is slow to draw, so it is drawn only if that path could be the first to arrive.</summary>
    private static double? Soonest(IEnumerable<SlidePath> paths, Geometry target, Func<SlidePath, double> marginOf)
    {
        var arriving = paths
            .Select(path => (Path: path, AtLeast: path.MetresBeforeNearing(target, marginOf(path))))
            .Where(each => each.AtLeast is not null)
            .OrderBy(each => each.AtLeast);

        double? soonest = null;
        foreach (var (path, _) in arriving.TakeWhile(each => !(each.AtLeast >= soonest)))
        {
            if (path.MetresTo(target, marginOf(path)) is { } metres && !(metres >= soonest))
                soonest = metres;
        }

        return soonest;
    }
}
