using NetTopologySuite.Geometries;
using PeatReport.Core.Depths;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Routing;

/// <summary>Works out the <see cref="CostSurface"/> around one track.</summary>
internal sealed class CostSurfaceBuilder
{
    private const double CellMetres = 5;
    private const double MaxCells = 1_000_000;
    private const double MinDetourMetres = 150;
    private const double MaxDetourMetres = 500;

    /// <summary>The clearance beyond the track's own edge, since a smoothed line may clip the corner of a cell.</summary>
    private const double SlackMetres = 1.5;

    private readonly TrialAssessor trial;
    private readonly PlacedElement track;
    private readonly CostSurface ground;
    private readonly double clearMetres;

    private CostSurfaceBuilder(TrialAssessor trial, PlacedElement track, double longestLegMetres)
    {
        this.trial = trial;
        this.track = track;
        var window = track.Geometry.EnvelopeInternal.Copy();
        window.ExpandBy(Math.Clamp(longestLegMetres / 2, MinDetourMetres, MaxDetourMetres));
        var frame = GridFrame.Square(CellMetres * Math.Ceiling(Math.Sqrt(window.Area / MaxCells) / CellMetres), window);
        ground = new CostSurface(frame, trial.Grids.ElevationMetres, Rules.Siting.MaxGradePercent);
        clearMetres = Rules.MarginMetres(track.Element) + SlackMetres;
    }

    private GroundRules Rules => trial.Rules;

    private GridFrame Frame => ground.Frame;

    private StabilityGrid Stability => trial.Grids.Stability;

    public static CostSurface Around(PlacedElement track, double longestLegMetres, Layout layout, TrialAssessor trial)
    {
        var surveyor = new CostSurfaceBuilder(trial, track, longestLegMetres);
        surveyor.MarkPeat();
        surveyor.MarkWater();
        surveyor.MarkUnproven();
        surveyor.MarkAround(
            layout.All.Where(works => !works.Element.IsRoute).Select(works => works.Footprint),
            0,
            RouteCellClass.Works
        );
        surveyor.MarkAround(trial.ConstraintChecker.Areas.Select(area => area.Outline), 0, RouteCellClass.Constraint);
        return surveyor.ground;
    }

    /// <summary>
    /// The ground for a second try, which keeps further from failing ground, and as far from water as the track was. Both can set a
    /// rating, though neither is under the track.
    /// </summary>
    public static CostSurface WithWideBerth(
        PlacedElement track,
        double longestLegMetres,
        Layout layout,
        TrialAssessor trial
    )
    {
        const double furthestScoredMetres = 300;
        var ground = Around(track, longestLegMetres, layout, trial);
        void Avoid(Geometry place, double metres) =>
            ground.Mark(CellFinder.Near(ground.Frame, place, metres), RouteCellClass.Short);

        foreach (var area in trial.Assessment.RestrictedAreas.Where(area => area.LowestFos < 1))
            Avoid(area.Outline.ConvexHull(), trial.Rules.FallLineMetres + CellMetres);

        var toWater = layout.ResultOf(track).Watercourse?.StraightMetres ?? 0;
        foreach (var water in toWater > 0 ? trial.Site.Watercourses : [])
            Avoid(water.Geometry, Math.Min(furthestScoredMetres, toWater));
        return ground;
    }

    private void MarkAround(IEnumerable<Geometry> areas, double beyondMetres, RouteCellClass cellClass)
    {
        var reach = clearMetres + beyondMetres;
        foreach (var area in areas.Where(area => area.EnvelopeInternal.Distance(Frame.Extent) <= reach))
            ground.Mark(CellFinder.Near(Frame, area, reach), cellClass);
    }

    private void MarkPeat()
    {
        var width = track.Element.IsDug ? 2 * Rules.MarginMetres(track.Element) : 0;
        var load = OwnLoad.Of(track.Element, trial.Site);
        List<int> fallingShort = [];
        for (var cell = 0; cell < Frame.CellCount; cell++)
        {
            if (Stability.Frame.IndexAt(Frame.CentreOf(cell)) is not { } under || !Stability.IsSurveyed(under))
            {
                ground.CellClasses[cell] = RouteCellClass.Constraint;
                continue;
            }

            ground.DugPerMetre[cell] = (float)(width * Stability.DepthMetres.Values[under]);
            if (FallsShort(under, load))
                fallingShort.Add(cell);
        }

        // Any part of a cell under the track counts, and so does a safety buffer anywhere on its ground.
        MarkAround([CellRegions.OutlineOf(Frame, fallingShort)], 0, RouteCellClass.Short);
        var buffers = trial.Assessment.RestrictedAreas.Where(area =>
            area is { Kind: Restriction.SafetyBuffer, LowestFos: not null }
        );
        MarkAround(buffers.Select(area => area.Outline), Rules.ReachMetres, RouteCellClass.Short);
    }

    private bool FallsShort(int cell, OwnLoad? load)
    {
        if (
            trial.Assessment.Stability.Weak?.At(cell) is { } weak
            && (weak.IsShortUnloaded || Stability.DepthMetres.Values[cell] >= Rules.ThinSoilMetres)
        )
        {
            return true;
        }

        return load is not null
            && Stability.FosAt(cell) is not null
            && load.FosOn(Stability.SlopeAt(cell), trial.Site.Parameters) < Stability.RequiredFos;
    }

    private void MarkWater()
    {
        var reach = Rules.WatercourseBufferMetres + clearMetres + Frame.CellSize;
        Dictionary<int, double> nearest = [];
        var waters = trial.Site.Watercourses.Select(water => water.Geometry);
        foreach (var water in waters.Where(water => water.EnvelopeInternal.Distance(Frame.Extent) <= reach))
        {
            // Open water and springs are gone round.
            if (water is not ILineal)
                MarkAround([water], Rules.WatercourseBufferMetres, RouteCellClass.Constraint);

            foreach (var bank in RouteGeometry.Of(water).SelectMany(Outlines.Segments).Where(bank => bank.Length > 0))
                MarkBank(bank, reach, nearest);
        }

        ground.Mark(nearest.Keys, RouteCellClass.Water);
    }

    private void MarkBank(LineSegment bank, double reach, Dictionary<int, double> nearest)
    {
        var across = new Vector(bank.P0.Y - bank.P1.Y, bank.P1.X - bank.P0.X) * (1 / bank.Length);
        var (firstRow, lastRow) = Frame.RowsBetween(bank.MinY - reach, bank.MaxY + reach);
        var (firstColumn, lastColumn) = Frame.ColumnsBetween(bank.MinX - reach, bank.MaxX + reach);
        for (var row = firstRow; row <= lastRow; row++)
        {
            for (var column = firstColumn; column <= lastColumn; column++)
            {
                var cell = row * Frame.Columns + column;
                var at = Frame.CentreOf(cell).ToCoordinate();
                var closest = bank.ClosestPoint(at);
                var metres = closest.Distance(at);
                if (metres > nearest.GetValueOrDefault(cell, reach))
                    continue;

                nearest[cell] = metres;
                var toWater = new Vector(closest.X - at.X, closest.Y - at.Y);
                ground.ToWater[cell] = metres < Frame.CellSize ? across : toWater * (1 / metres);
            }
        }
    }

    private void MarkUnproven()
    {
        var evidenceMetres = Math.Min(Rules.EvidenceMetres, trial.Site.GridSettings.MaxDistanceMetres);
        var reach = evidenceMetres - clearMetres - Frame.CellSize * Math.Sqrt(0.5);
        var isNearReading = new bool[Frame.CellCount];
        var readings = trial.Assessment.Stability.Readings.Select(reading => reading.Probe).ToList();
        foreach (var (easting, northing) in readings.Select(reading => reading.Position))
        {
            var (firstRow, lastRow) = Frame.RowsBetween(northing - reach, northing + reach);
            for (var row = firstRow; row <= lastRow; row++)
            {
                var halfChord = Math.Sqrt(Math.Max(0, reach * reach - Math.Pow(Frame.NorthingOf(row) - northing, 2)));
                var inner = halfChord - Frame.CellWidth / 2;
                var (first, last) = Frame.ColumnsBetween(easting - inner, easting + inner);
                for (var column = first; column <= last; column++)
                    isNearReading[row * Frame.Columns + column] = true;
            }
        }

        ground.Mark(
            Enumerable.Range(0, isNearReading.Length).Where(cell => !isNearReading[cell]),
            RouteCellClass.Unproven
        );
        var bounds = readings.Where(reading => reading.IsLowerBound).Select(reading => reading.Position.ToPoint());
        MarkAround(bounds, Rules.ReachMetres, RouteCellClass.Unproven);
    }
}
