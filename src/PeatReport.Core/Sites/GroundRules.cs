using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Sites;

/// <summary>How ground is tied to an element. Published practice is silent, so these are settings.</summary>
internal sealed record GroundRules
{
    /// <summary>Ground this close to an element's footprint is the element's ground.</summary>
    public double ReachMetres { get; init; } = 25;

    /// <summary>A probe that names an element from further than this is left out: the element has moved.</summary>
    public double NamedReachMetres { get; init; } = 100;

    /// <summary>
    /// No part of a footprint may be further than this from a reading. It is half of a 100 m grid's diagonal, and a
    /// little over.
    /// </summary>
    public double EvidenceMetres { get; init; } = 75;

    /// <summary>
    /// On soil shallower than this, the notional surcharge restricts storage but does not govern an element.
    /// </summary>
    public double ThinSoilMetres { get; init; } = 0.5;

    /// <summary>
    /// A patch smaller than this can slump, but makes no slide. Knockcronal takes 625 m² as a credible slide.
    /// </summary>
    public double LocalPatchSquareMetres { get; init; } = 250;

    /// <summary>
    /// Failing ground this far up or down the fall line can slide on to the works, or work back under them.
    /// </summary>
    public double FallLineMetres { get; init; } = 100;

    /// <summary>Debris cannot reach water that stands more than this above the footprint.</summary>
    public double WaterRiseMetres { get; init; } = 1;

    /// <summary>How far a slide from an element is followed.</summary>
    public double RunoutMetres { get; init; } = 500;

    /// <summary>
    /// A receptor this close to the side of a slide is reached, since maps and terrain seldom agree exactly.
    /// </summary>
    public double RunoutMarginMetres { get; init; } = 10;

    /// <summary>A slide crosses a hollow or a flat if there is lower ground within this distance.</summary>
    public double LookAheadMetres { get; init; } = 50;

    /// <summary>A water supply this far down a watercourse that a slide reaches is reached too.</summary>
    public double DownstreamMetres { get; init; } = 500;

    /// <summary>A vane this far from a footprint still gives its strength, unless a nearer one does.</summary>
    public double VaneReachMetres { get; init; } = 150;

    /// <summary>A known failure or a crack this near a footprint on peat sets a floor.</summary>
    public double InstabilityReachMetres { get; init; } = 50;

    /// <summary>The unit weight of the fill or mineral soil that a log shows above peat.</summary>
    public double OverburdenUnitWeightKnM3 { get; init; } = 18;

    /// <summary>Terrain cells larger than this can hide a bank.</summary>
    public double CoarseCellMetres { get; init; } = 20;

    /// <summary>How much steeper the ground may be than coarse terrain shows.</summary>
    public double CoarseAllowanceDegrees { get; init; } = 10;

    /// <summary>A design strength above this must be shown by vanes wherever the result depends on it.</summary>
    public double UntestedAboveKpa { get; init; } = 15;

    /// <summary>The strength that is tried in place of a high one that no vane shows.</summary>
    public double UntestedStrengthKpa { get; init; } = 5;

    /// <summary>
    /// A track on peat deeper than this may well be floated, unless the layout says that it is founded.
    /// </summary>
    public double FloatingDepthMetres { get; init; } = 1;

    /// <summary>
    /// No track is floated on ground steeper than this. It is half as much again as the usual limit of 5°.
    /// </summary>
    public double FloatingSlopeDegrees { get; init; } = 7.5;

    /// <summary>The steepest ground on which peat is usually stored.</summary>
    public double StoreSlopeDegrees { get; init; } = 3;

    /// <summary>Only peat deeper than this is screened for bog bursts.</summary>
    public double BurstDepthMetres { get; init; } = 2;

    /// <summary>The strength back-analysed from the Derrybrien slide (AGEC, 2004).</summary>
    public double BurstStrengthKpa { get; init; } = 2.5;

    /// <summary>Tracks and cables are also reported in sections of this length.</summary>
    public double SectionMetres { get; init; } = 100;

    /// <summary>The strip either side of a watercourse that the plan of buffers shows.</summary>
    public double WatercourseBufferMetres { get; init; } = 50;

    public SitingRules Siting { get; init; } = new();

    /// <summary>The width of a line that gives none.</summary>
    public double LineWidthMetres { get; init; } = 5;

    /// <summary>How far across an element is, where it is given as a point.</summary>
    public IReadOnlyDictionary<ElementKind, double> PointSizesMetres { get; init; } =
        new Dictionary<ElementKind, double>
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
    public Geometry? Footprint(Element element) =>
        element.Geometry is { Dimension: Dimension.Surface } or null
            ? element.Geometry
            : Outlines
                .Thinned(element.Geometry)
                .Buffer(
                    Math.Max(0.05, MarginMetres(element)),
                    16,
                    element.Geometry is ILineal { } && element.Geometry.Length > 0
                        ? EndCapStyle.Flat
                        : EndCapStyle.Round
                );

    /// <summary>How far works and stored peat keep from a feature. Null for one that is no sign of instability.</summary>
    public double? BufferOf(WalkoverFeature feature) =>
        feature.Kind switch
        {
            FeatureKind.Crack => InstabilityReachMetres,
            FeatureKind.Pipe or FeatureKind.Flush => ReachMetres,
            _ => null,
        };

    /// <summary>How far an element's edge lies outside its geometry.</summary>
    public double MarginMetres(Element element) =>
        element.Geometry?.Dimension switch
        {
            Dimension.Point => (element.WidthMetres ?? PointSizesMetres[element.Kind]) / 2,
            Dimension.Curve => (element.WidthMetres ?? LineWidthMetres) / 2,
            _ => 0,
        };
}
