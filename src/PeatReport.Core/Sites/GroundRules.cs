using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace PeatReport.Core.Sites;

/// <summary>How ground is tied to an element. Published practice is silent, so these are settings.</summary>
internal sealed record GroundRules
{
    /// <summary>Ground this close to an element's geometry is the element's ground.</summary>
    public double ReachMetres { get; init; } = 25;

    /// <summary>A probe that names an element from further than this is left out: the element has moved.</summary>
    public double NamedReachMetres { get; init; } = 100;

    /// <summary>Tracks and cables are also reported in sections of this length.</summary>
    public double SectionMetres { get; init; } = 100;

    /// <summary>The strip either side of a watercourse that the plan of buffers shows.</summary>
    public double WatercourseBufferMetres { get; init; } = 50;

    /// <summary>The width of a line that gives none.</summary>
    public double LineWidthMetres { get; init; } = 5;

    /// <summary>How far across an element is, where it is given as a point.</summary>
    public IReadOnlyDictionary<ElementKind, double> PointSizesMetres { get; init; } = new Dictionary<ElementKind, double>
    {
        [ElementKind.Turbine] = 25,
        [ElementKind.Hardstand] = 50,
        [ElementKind.Track] = 5,
        [ElementKind.Cable] = 5,
        [ElementKind.Substation] = 80,
        [ElementKind.Compound] = 60,
        [ElementKind.MetMast] = 10,
        [ElementKind.BorrowPit] = 100,
        [ElementKind.DepositionArea] = 100,
        [ElementKind.Other] = 10,
    };

    /// <summary>The ground that an element covers; null where it has no position. Lines end square.</summary>
    public Geometry? Footprint(Element element) => element.Geometry is { Dimension: Dimension.Surface } or null
        ? element.Geometry
        : element.Geometry.Buffer(Math.Max(0.05, MarginMetres(element)), 16, element.Geometry is ILineal { } && element.Geometry.Length > 0 ? EndCapStyle.Flat : EndCapStyle.Round);

    /// <summary>How far an element's edge lies outside its geometry.</summary>
    public double MarginMetres(Element element) => element.Geometry?.Dimension switch
    {
        Dimension.Point => (element.WidthMetres ?? PointSizesMetres[element.Kind]) / 2,
        Dimension.Curve => (element.WidthMetres ?? LineWidthMetres) / 2,
        _ => 0,
    };
}
