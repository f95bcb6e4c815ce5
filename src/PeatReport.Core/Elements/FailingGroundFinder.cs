using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Grids;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>Ground that fails with no load on it, beside, below or above an element.</summary>
/// <param name="Metres">The distance from the edge of the footprint.</param>
/// <param name="Vane">The vane at whose strength it fails; null where it fails at the design values.</param>
internal sealed record FailingGround(double Fos, double Metres, bool IsAbove, VaneReading? Vane);

/// <summary>
/// Finds the failing ground that threatens a footprint: what could work back under it, and what could slide on to it.
/// Local patches are left out.
/// </summary>
internal sealed class FailingGroundFinder
{
    private readonly GroundRules rules;
    private readonly STRtree<Patch> patches = new();
    private readonly GridFrame frame;
    private readonly FallLine fallLine;

    /// <param name="tracer">Traces slides, taking no credit for barriers that are yet to be built.</param>
    public FailingGroundFinder(
        Site site,
        AnalysedGround ground,
        StabilityGrid grid,
        FallLine fallLine,
        SlideTracer tracer
    )
    {
        rules = site.GroundRules;
        frame = grid.Frame;
        this.fallLine = fallLine;

        void Add(List<int> cells, Func<int, double> fosAt, VaneReading? vane)
        {
            var outline = CellRegions.OutlineOf(frame, [.. cells.Order()]);
            var depth = cells
                .Select(cell => grid.DepthMetres.Values[cell])
                .Where(float.IsFinite)
                .DefaultIfEmpty()
                .Average();
            var patch = new Patch(
                cells.ToDictionary(cell => cell, fosAt),
                outline,
                vane,
                Slide.MetresToStall(depth),
                new(() => tracer.From(outline))
            );
            patches.Insert(outline.EnvelopeInternal, patch);
        }

        var weak = ground.Stability.Weak!;
        foreach (var cells in Patches.Of(frame, weak.FailingCells))
            Add(cells, cell => weak[cell].LowestUnloaded, vane: null);

        var weakVanes = ground.Vanes.Counted.Where(vane => vane.IsWeakerThan(site.Parameters));
        foreach (
            var vane in weakVanes
                .OrderBy(vane => vane.StrengthKpa)
                .ThenBy(vane => vane.Id, StringComparer.Ordinal)
                .DistinctBy(vane => vane.Position)
        )
        {
            var peat = site.Parameters with { UndrainedStrengthKpa = vane.StrengthKpa };
            double FosAt(int cell) =>
                grid.FosAt(cell) is null ? double.PositiveInfinity : grid.SlopeAt(cell).Undrained(peat, 0);

            var failing = Array.FindAll(CellFinder.Near(frame, vane.Position.ToPoint(), rules.ReachMetres), cell =>
                FosAt(cell) < 1
            );
            var around = Patches
                .Of(frame, failing)
                .FirstOrDefault(cells => cells.Contains(frame.IndexAt(vane.Position) ?? -1));
            if (around?.Count * frame.CellArea >= rules.LocalPatchSquareMetres)
                Add(around!, FosAt, vane);
        }
        patches.Build();
    }

    /// <summary>The nearest failing ground that threatens a footprint, or null.</summary>
    public FailingGround? Threatening(Geometry footprint)
    {
        var window = footprint.EnvelopeInternal.Copy();
        window.ExpandBy(Math.Max(rules.RunoutMetres, rules.FallLineMetres));
        var below = new Lazy<HashSet<int>>(() =>
            [.. fallLine.From(footprint, isUphill: false).SelectMany(line => CellFinder.Touching(frame, line))]
        );

        FailingGround? Threat(Patch patch)
        {
            var metres = patch.Outline.Distance(footprint);
            var lowest = patch.FosByCell.Values.Min();
            var isOnGround = patch.Vane is null
                ? metres <= rules.ReachMetres
                : footprint.IsWithin(patch.Vane.Position.ToPoint(), rules.ReachMetres);
            List<int> crossed =
                metres <= rules.FallLineMetres ? [.. below.Value.Where(patch.FosByCell.ContainsKey)] : [];
            if (crossed.Count > 0)
            {
                var nearest = crossed.Min(cell => footprint.Distance(frame.CentreOf(cell).ToPoint()));
                return new FailingGround(
                    crossed.Min(cell => patch.FosByCell[cell]),
                    Math.Min(nearest, rules.FallLineMetres),
                    IsAbove: false,
                    patch.Vane
                );
            }
            if (
                metres <= patch.MetresToStall
                && patch.Slide.Value.MetresFromEdgeTo(footprint) is { } travelled
                && travelled <= patch.MetresToStall
            )
            {
                return new FailingGround(lowest, travelled, IsAbove: true, patch.Vane);
            }
            return isOnGround ? new FailingGround(lowest, metres, IsAbove: false, patch.Vane) : null;
        }

        return patches
            .Query(window)
            .Select(Threat)
            .OfType<FailingGround>()
            .MinBy(found => (found.Vane is not null, found.Metres, found.Fos));
    }

    private sealed record Patch(
        Dictionary<int, double> FosByCell,
        Geometry Outline,
        VaneReading? Vane,
        double MetresToStall,
        Lazy<Slide> Slide
    );
}
