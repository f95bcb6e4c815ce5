using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>
/// Where the grid and the readings fall short, and which of that is only local. Size is measured twice:
/// on the ground that falls short with no load, and on all that falls short in any case.
/// </summary>
internal sealed class WeakGround
{
    /// <summary>A reading restricts every cell this near, so that it never lies on the edge of its area.</summary>
    private const double AroundReadingMetres = 1;

    private readonly GridFrame frame;
    private readonly DesignParameters design;
    private readonly Dictionary<int, WeakCell> cells = [];

    public WeakGround(StabilityGrid grid, SiteStability stability)
    {
        frame = grid.Frame;
        design = stability.Design;
        foreach (var cell in grid.ShortCells())
            Add(cell, grid.FosAt(cell).GetValueOrDefault(), grid.RequiredFos);

        var weakReadings = stability.Readings.Where(reading => reading.Class.FallsShort()).ToList();
        weakReadings.ForEach(AddReading);

        List<int> all = [.. cells.Keys.Order()];
        RaiseUnlessLocal(all, Restriction.Stockpile, stability);
        RaiseUnlessLocal(all.FindAll(cell => cells[cell].IsShortUnloaded), Restriction.SafetyBuffer, stability);

        // Worked out first, so that no reading's result depends on the order of the rows.
        var restricted = weakReadings.Select(reading => (reading, Kind: RestrictionOf(reading))).ToList();
        foreach (var (reading, kind) in restricted)
            Surround(reading, kind);

        FailingCells =
        [
            .. Cells.Where(cell => cells[cell] is { Restriction: Restriction.SafetyBuffer, LowestUnloaded: < 1 }),
        ];
    }

    /// <summary>Every cell that falls short, local or not, in index order.</summary>
    public IEnumerable<int> Cells => cells.Keys.Order();

    /// <summary>The cells with a factor below 1 under no load, and not local, in index order.</summary>
    public int[] FailingCells { get; }

    public WeakCell this[int cell] => cells[cell];

    /// <summary>The result at a cell that falls short, or null for sound ground.</summary>
    public WeakCell? At(int cell) => cells.GetValueOrDefault(cell);

    /// <summary>The restriction on a cell. Null for sound ground and for a local patch.</summary>
    public Restriction? RestrictionAt(int cell) => cells.GetValueOrDefault(cell)?.Restriction;

    /// <summary>
    /// What a reading calls for, once the size of its patch is allowed for. Null for one that is sound or local.
    /// </summary>
    public Restriction? RestrictionOf(ProbeResult reading)
    {
        if (reading.Restriction is not { } own || reading.HasOwnValues(design) || CellOf(reading) is not { } cell)
            return reading.Restriction;
        return RestrictionAt(cell) is { } around ? (around < own ? around : own) : null;
    }

    private int? CellOf(ProbeResult reading) => frame.IndexAt(reading.Probe.Position);

    /// <summary>
    /// Restricts each patch that is not local. A patch is local if it is small, and sound readings surround each
    /// reading that falls short in it.
    /// </summary>
    private void RaiseUnlessLocal(List<int> shortCells, Restriction kind, SiteStability stability)
    {
        var rules = stability.Rules;
        bool FallsShort(ProbeResult reading) => reading.Restriction >= kind;
        bool IsShownLocal(ProbeResult reading) =>
            !reading.HasOwnValues(design) && stability.Index.IsSurrounded(reading, rules.ReachMetres, FallsShort);

        var readingsIn = stability.Readings.Where(FallsShort).ToLookup(CellOf);
        foreach (var patch in Patches.Of(frame, shortCells))
        {
            var isSmall = patch.Count * frame.CellArea < rules.LocalPatchSquareMetres;
            if (!isSmall || !patch.SelectMany(cell => readingsIn[cell]).All(IsShownLocal))
                patch.ForEach(cell => cells[cell].Raise(kind));
        }
    }

    private WeakCell Add(int cell, FactorsOfSafety fos, double requiredFos)
    {
        if (!cells.TryGetValue(cell, out var weak))
            cells[cell] = weak = new WeakCell();
        weak.Include(fos, requiredFos);
        return weak;
    }

    private void AddReading(ProbeResult reading)
    {
        if (CellOf(reading) is { } cell)
            Add(cell, reading.Fos.GetValueOrDefault(), reading.Probe.Parameters.RequiredFos);
    }

    private void Surround(ProbeResult reading, Restriction? restriction)
    {
        if (restriction is not { } kind)
            return;

        foreach (var cell in CellFinder.Near(frame, reading.Probe.Position.ToPoint(), AroundReadingMetres))
        {
            var weak = Add(cell, reading.Fos.GetValueOrDefault(), reading.Probe.Parameters.RequiredFos);
            weak.Raise(kind);
            weak.HoldsReading = true;
        }
    }
}

/// <summary>The worst of a cell and the readings in it.</summary>
internal sealed class WeakCell
{
    public double Lowest { get; private set; } = double.MaxValue;

    public double LowestUnloaded { get; private set; } = double.MaxValue;

    public bool IsShortUnloaded { get; private set; }

    /// <summary>The restriction on the cell, or null where its patch is local.</summary>
    public Restriction? Restriction { get; private set; }

    /// <summary>Whether the cell holds a reading that falls short and is not local.</summary>
    public bool HoldsReading { get; set; }

    public void Include(FactorsOfSafety fos, double requiredFos)
    {
        Lowest = Math.Min(Lowest, fos.Lowest);
        LowestUnloaded = Math.Min(LowestUnloaded, fos.LowestUnloaded);
        IsShortUnloaded |= fos.LowestUnloaded < requiredFos;
    }

    public void Raise(Restriction kind) => Restriction = Restriction > kind ? Restriction : kind;
}
