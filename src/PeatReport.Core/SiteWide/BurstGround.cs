using System.Collections;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>
/// Deep peat that would fail under the surcharge if it were as weak as Derrybrien's. It is a screen for ground on which
/// the design strength matters most, and no prediction. Local patches are left out.
/// </summary>
internal sealed class BurstGround
{
    private readonly GroundRules rules;
    private readonly BitArray cells;
    private readonly HashSet<ProbeResult> prone = new(ReferenceEqualityComparer.Instance);

    public BurstGround(Site site, SiteGrids? grids, IReadOnlyList<ProbeResult> readings)
    {
        rules = site.GroundRules;
        prone.UnionWith(readings.Where(IsProne));
        cells = new BitArray(grids?.OnSite.Length ?? 0);
        if (grids is null)
            return;

        var frame = grids.Stability.Frame;
        var patches = Patches.Of(frame, ProneCells(grids.Stability, site.Parameters));
        var onSite = 0;
        foreach (
            var cell in patches
                .Where(patch => patch.Count * frame.CellArea >= rules.LocalPatchSquareMetres)
                .SelectMany(patch => patch)
        )
        {
            cells[cell] = true;
            onSite += grids.OnSite[cell] ? 1 : 0;
        }

        SquareMetres = onSite * frame.CellArea;
        prone.RemoveWhere(reading => !reading.HasOwnValues(site.Parameters) && !IsInPatch(reading, frame));
    }

    /// <summary>The area of such ground on the site. Null with no terrain.</summary>
    public double? SquareMetres { get; }

    public int ReadingCount => prone.Count;

    public bool Holds(ProbeResult reading) => prone.Contains(reading);

    public bool Covers(int cell) => cells[cell];

    private bool IsInPatch(ProbeResult reading, GridFrame frame) =>
        frame.IndexAt(reading.Probe.Position) is { } cell && cells[cell];

    private bool IsProne(ProbeResult reading) =>
        reading is { Fos: { } fos, Probe: var probe }
        && probe.DepthMetres > rules.BurstDepthMetres
        && fos.UndrainedSurcharged < FailingFos(probe.Parameters);

    private List<int> ProneCells(StabilityGrid grid, DesignParameters design)
    {
        var depths = grid.DepthMetres.Values;
        var factors = grid[LoadCase.UndrainedSurcharged].Values;
        var deep = (float)rules.BurstDepthMetres;
        var failing = FailingFos(design);
        List<int> found = [];
        for (var cell = 0; cell < depths.Length; cell++)
        {
            if (depths[cell] > deep && factors[cell] < failing)
                found.Add(cell);
        }

        return found;
    }

    /// <summary>
    /// The undrained factor at the design strength that would be 1 at Derrybrien's. The factor is in proportion to the
    /// strength.
    /// </summary>
    private double FailingFos(DesignParameters peat) => peat.UndrainedStrengthKpa / rules.BurstStrengthKpa;
}
