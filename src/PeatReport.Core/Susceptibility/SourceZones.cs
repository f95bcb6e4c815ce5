using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Susceptibility;

/// <summary>
/// Where an element's footprint overlaps ground that is likely enough to slide, falls short, or may burst.
/// </summary>
/// <param name="Section">The section of a route that the zone is on, or null for any other element.</param>
internal sealed record SourceZone(
    Element Element,
    RouteCut? Section,
    Geometry Area,
    int Likelihood,
    bool FallsShort,
    double DepthMetres
)
{
    /// <summary>Whether it is deep peat of untested strength, on which a bog burst cannot be ruled out.</summary>
    public bool MayBurst { get; init; }

    /// <summary>The depth of peat that is to be stored on it, which would slide with it.</summary>
    public double StoredMetres { get; init; }
}

/// <summary>Finds the source zones at an element.</summary>
/// <param name="grid">The stability analysis on the terrain's own cells.</param>
internal sealed class SourceZones(
    Site site,
    StabilityGrid grid,
    LikelihoodGrid likelihood,
    int minLikelihood,
    SlideTracer tracer
)
{
    private const double SliverSquareMetres = 0.01;

    /// <summary>These floors show that the footprint itself could fail, though they name no cell.</summary>
    private static readonly FloorKind[] FailingFloors = [FloorKind.Bearing, FloorKind.Heap, FloorKind.WeakVane];

    private static readonly FloorKind[] SignFloors = [FloorKind.KnownFailure, FloorKind.Crack];

    public IEnumerable<SourceZone> At(ElementSetting setting) =>
        setting.Pieces.SelectMany(piece => In(piece, setting.Element));

    private IEnumerable<SourceZone> In(ElementSetting piece, Element element)
    {
        if (piece.Ground is not { Extent: { Footprint: { } footprint, CellsOnFootprint: var under } } ground)
            yield break;

        var fallingShort = ground.StabilityPoints.Where(point =>
            point.Role.IsOnFootprint && GoverningFos.At(point)?.Class.FallsShort() == true
        );
        var shortCells = fallingShort.Select(point => point.Cell).ToHashSet();
        var burstCells = piece.IsStrengthProven ? [] : piece.BurstCells.ToHashSet();
        var floors = piece
            .Floors.Where(floor => floor.AcceptanceAt(element, site) is null)
            .Select(floor => floor.Kind)
            .ToList();
        var couldFail = floors.Intersect(FailingFloors).Any();
        var isAllSource = couldFail || floors.Intersect(SignFloors).Any();
        var storedMetres = site.Earthworks.StoredMetresAt(element);

        int? LikelihoodAt(int cell) => likelihood.At(grid.Frame.CentreOf(cell));
        double DepthAt(int cell) => grid.IsSurveyed(cell) ? grid.DepthMetres.Values[cell] : ground.DepthMetres.Max;
        bool IsSource(int cell) =>
            LikelihoodAt(cell) >= minLikelihood
            || shortCells.Contains(cell)
            || burstCells.Contains(cell)
            || (isAllSource && DepthAt(cell) + storedMetres > 0);

        var regions = CellRegions.Of(grid.Frame, [.. under.Where(IsSource).Order()]);
        foreach (var (cells, outline) in regions.SelectMany(BySideOfCrest))
        {
            var shared = OverlayNGRobust.Overlay(outline, footprint, OverlayNG.INTERSECTION);
            var overlap = GeometryFactory.Default.BuildGeometry(PolygonExtracter.GetPolygons(shared));
            if (overlap.Area < SliverSquareMetres)
                continue;

            var highest = Math.Max(minLikelihood, cells.Max(LikelihoodAt) ?? 0);
            var fallsShort = couldFail || cells.Any(cell => shortCells.Contains(cell));
            yield return new SourceZone(element, piece.Cut, overlap, highest, fallsShort, cells.Average(DepthAt))
            {
                MayBurst = cells.Any(burstCells.Contains),
                StoredMetres = storedMetres,
            };
        }
    }

    /// <summary>
    /// Splits a region at a crest. A region on a crest sheds two ways, so each side that is large enough to slide is a
    /// source of its own.
    /// </summary>
    private IEnumerable<CellRegion> BySideOfCrest(CellRegion region)
    {
        var minCells = site.GroundRules.LocalPatchSquareMetres / grid.Frame.CellArea;
        if (
            region.Cells.Count < 2 * minCells
            || tracer.BearingFrom(Position.Of(region.Outline.InteriorPoint.Coordinate)) is not { } main
        )
        {
            return [region];
        }

        bool FallsTheOtherWay(int cell) =>
            tracer.BearingFrom(grid.Frame.CentreOf(cell)) is { } bearing
            && Math.Abs(Math.IEEERemainder(bearing - main, 360)) > 90;

        var sides = region.Cells.GroupBy(FallsTheOtherWay).Select(side => side.ToList()).ToList();
        return sides.TrueForAll(side => side.Count >= minCells)
            ? sides.Select(side => new CellRegion(side, CellRegions.OutlineOf(grid.Frame, side)))
            : [region];
    }
}
