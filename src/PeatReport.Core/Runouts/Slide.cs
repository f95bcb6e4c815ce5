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
    public double? MetresTo(Geometry target, double marginMetres) =>
        Paths.Min(path => path.MetresTo(target, marginMetres));

    /// <summary>
    /// How far the debris has gone when it reaches something, by the narrow paths alone. It suits a source that is too
    /// ragged to have one width.
    /// </summary>
    public double? MetresFromEdgeTo(Geometry target)
    {
        var paths = Edges.Value.Append(Unbroken with { WidthMetres = SlideTracer.EdgeWidthMetres });
        return paths.Min(path => path.MetresTo(target, (SlideTracer.EdgeSpacingMetres - path.WidthMetres) / 2));
    }
}
