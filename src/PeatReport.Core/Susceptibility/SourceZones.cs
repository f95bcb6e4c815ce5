using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Susceptibility;

/// <summary>Where an element's footprint overlaps ground that is likely enough to slide, or that falls short of the required factor of safety.</summary>
/// <param name="Section">For a route.</param>
internal sealed record SourceZone(Element Element, RouteCut? Section, Geometry Area, int Likelihood, bool FallsShort, double DepthMetres);

internal sealed class SourceZones(Site site, StabilityGrid grid, LikelihoodGrid likelihood, int leastLikelihood, IReadOnlyList<ProbeResult> probes)
{
    private const double SliverSquareMetres = 0.01;

    private readonly ILookup<int?, ProbeResult> probesByCell = probes.ToLookup(result => grid.Frame.IndexAt(result.Probe.Position));

    public IEnumerable<SourceZone> At(Element element)
    {
        var load = site.FloatingLoadOn(element);
        foreach (var (section, piece) in RouteCut.PiecesOf(element, site.GroundRules))
        {
            var footprint = site.GroundRules.Footprint(element with { Geometry = piece })!;
            foreach (var region in CellRegions.Of(grid.Frame, [.. CellFinder.Touching(grid.Frame, footprint).Where(cell => likelihood.At(cell) >= leastLikelihood || FallsShort(cell, load))]))
            {
                var overlap = GeometryFactory.Default.BuildGeometry(PolygonExtracter.GetPolygons(OverlayNGRobust.Overlay(region.Outline, footprint, OverlayNG.INTERSECTION)));
                if (overlap.Area < SliverSquareMetres)
                    continue;

                var cells = region.Cells;
                yield return new SourceZone(
                    element,
                    section,
                    overlap,
                    Math.Max(leastLikelihood, cells.Max(likelihood.At) ?? 0),
                    cells.Any(cell => FallsShort(cell, load)),
                    cells.Average(cell => grid.IsSurveyed(cell) ? grid.DepthMetres.Values[cell] : probesByCell[cell].Max(result => result.Probe.DepthMetres)));
            }
        }
    }

    /// <summary>A probe's own depth and slope count as well as its cell's, and so does the load of an element that floats.</summary>
    private bool FallsShort(int cell, double? floatingKpa)
    {
        bool Floats(double depth, double slope, DesignParameters peat) => floatingKpa is not { } load || !FloatingCheck.At(depth, slope, peat, load).Class.FallsShort();

        return (grid.FosAt(cell) is { } fos && (fos.Lowest < grid.RequiredFos || !Floats(grid.DepthMetres.Values[cell], grid.SlopeDegrees.Values[cell], site.Parameters)))
            || probesByCell[cell].Any(result => result is { Fos: not null, SlopeDegrees: { } slope } && (result.Class.FallsShort() || !Floats(result.Probe.DepthMetres, slope, result.Probe.Parameters)));
    }
}
