using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>Looks for peat that has no slope on an element's ground, and up and down the fall line from it.</summary>
internal sealed class MissingSlopeFinder(Site site, AnalysedGround analysed, StabilityGrid grid, FallLine fallLine)
{
    private const double SampleMetres = 5;

    private readonly double evidenceMetres = Math.Min(
        site.GroundRules.EvidenceMetres,
        site.GridSettings.MaxDistanceMetres
    );

    private GroundRules Rules => site.GroundRules;

    /// <param name="samples">Points around and over the footprint.</param>
    public bool IsOnFootprint(Ground ground, Element element, IEnumerable<Position> samples)
    {
        if (!ground.HasPeat && !element.StoresPeat)
            return false;
        var inHoles = ground
            .Extent.SurveyedOnFootprint.Where(cell =>
                float.IsNaN(grid.SlopeDegrees.Values[cell]) && (element.StoresPeat || grid.DepthMetres.Values[cell] > 0)
            )
            .Select(grid.Frame.CentreOf);
        var beyond = samples.Where(at => grid.Frame.IndexAt(at) is null);
        return inHoles.Concat(beyond).Any(at => !IsMeasuredNear(at, ground, element, 0));
    }

    /// <summary>
    /// Whether peat with no slope lies around the element. Only peat that could fall short, and in a patch that could
    /// slide, counts off the footprint.
    /// </summary>
    public bool IsAround(Ground ground, Element element)
    {
        if (ground.Extent.Footprint is not { } footprint || !HasHoleNear(footprint))
            return false;

        var cells = ground.Extent.Cells.Select(grid.Frame.CentreOf);
        Geometry[] lines =
        [
            footprint.Buffer(Rules.ReachMetres),
            .. fallLine.From(footprint, isUphill: false),
            .. fallLine.From(footprint, isUphill: true),
        ];
        var along = lines.SelectMany(line => Outlines.PointsAlong(line, SampleMetres)).Select(Position.Of);
        return cells
            .Concat(along)
            .Any(at =>
                LacksSlope(at) && !IsMeasuredNear(at, ground, element, Rules.FallLineMetres) && CouldFallShort(at)
            );
    }

    private bool HasHoleNear(Geometry footprint)
    {
        var window = footprint.EnvelopeInternal.Copy();
        window.ExpandBy(Math.Max(Rules.FallLineMetres, Rules.ReachMetres));
        if (!grid.Frame.Extent.Contains(window))
            return true;

        var (firstRow, lastRow) = grid.Frame.RowsBetween(window.MinY, window.MaxY);
        var (first, last) = grid.Frame.ColumnsBetween(window.MinX, window.MaxX);
        return Enumerable
            .Range(firstRow, lastRow - firstRow + 1)
            .Any(row => grid.SlopeDegrees.Row(row)[first..(last + 1)].Contains(float.NaN));
    }

    private bool LacksSlope(Position at)
    {
        if (grid.Frame.IndexAt(at) is not { } cell)
            return true;
        bool IsHole(int other) => float.IsNaN(grid.SlopeDegrees.Values[other]);
        return IsHole(cell) && !Patches.IsSmall(grid.Frame, cell, IsHole, Rules.LocalPatchSquareMetres);
    }

    /// <summary>
    /// Whether the peat at a point would fall short at the worst slope there is. A laser survey has no heights on open
    /// water, which holds no peat.
    /// </summary>
    private bool CouldFallShort(Position at)
    {
        var depth = grid.DepthMetres.At(at) ?? analysed.Surface.Interpolation.At([at])[0];
        var steepest = new InfiniteSlope(depth, Angle.FromDegrees(InfiniteSlope.SteepestDegrees));
        return depth > 0
            && steepest.Factors(site.Parameters).LowestUnloaded < site.Parameters.RequiredFos
            && !site.Watercourses.Any(water =>
                water.Geometry is IPolygonal && water.Geometry.IsWithin(at.ToPoint(), 2 * grid.Frame.CellSize)
            );
    }

    /// <summary>
    /// Whether a slope was measured on the element's ground near a point, to stand in for one that the terrain lacks.
    /// </summary>
    private bool IsMeasuredNear(Position at, Ground ground, Element element, double extraMetres)
    {
        bool StandsIn(int reading)
        {
            var probe = analysed.Stability.Readings[reading].Probe;
            var reach = ground.Extent.Named.Contains(reading) ? site.GridSettings.MaxDistanceMetres : evidenceMetres;
            return probe.SlopeDegrees is not null
                && (probe.HasPeat || element.StoresPeat)
                && probe.Position.DistanceTo(at) <= reach + extraMetres;
        }

        return ground.Extent.Readings.Any(StandsIn);
    }
}
