using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>What is known of the ground at an element, from its readings and grid cells.</summary>
internal sealed class Ground
{
    private readonly SiteStability stability;
    private readonly StabilityClass[] caseClasses = [.. FactorsOfSafety.Cases.Select(_ => StabilityClass.Acceptable)];

    private Ground(SiteStability stability, GroundExtent extent, OwnLoad? load, Summary depthMetres)
    {
        this.stability = stability;
        Extent = extent;
        Load = load;
        DepthMetres = depthMetres;
        var slopes = Readings.Select(reading => reading.SlopeDegrees).OfType<double>();
        SlopeDegrees = Summarise(slopes, stability.Grid?.SlopeDegrees, extent);

        var spots = new SpotFinder(stability, extent, load).Contenders().ToList();
        spots.ForEach(Include);
        Governing = GoverningFos.Among(spots);
        Loaded = load is null ? null : WorstUnder(load, spots);
        GoverningWithoutTerrain = GoverningFos.Among(
            spots.Where(spot => !spot.HasTerrainSlope || GoverningFos.At(spot)?.Class.FallsShort() != true)
        );
        Checks = new FootprintChecks(stability, load);
        Bearing = Checks.Bearing(Points);
        Heap = Checks.Heap(Points);
    }

    public GroundExtent Extent { get; }

    public OwnLoad? Load { get; }

    public DesignParameters Design => stability.Design;

    /// <summary>Of its cells. Null with no terrain.</summary>
    public GridFrame? Frame => stability.Grid?.Frame;

    /// <summary>Probes and logs.</summary>
    public IReadOnlyList<ProbeResult> Readings => [.. Extent.Readings.Select(index => stability.Readings[index])];

    public IReadOnlyList<ProbeResult> Probes => [.. Readings.Where(reading => !reading.Probe.IsLogged)];

    public IEnumerable<ProbeResult> Named => Extent.Named.Select(index => stability.Readings[index]);

    /// <summary>Made afresh on each use, since a long route has thousands.</summary>
    public IEnumerable<Spot> Spots => new SpotFinder(stability, Extent, Load).Spots();

    public Summary DepthMetres { get; }

    public Summary? SlopeDegrees { get; }

    /// <summary>
    /// The lowest in each case anywhere on the ground, whether or not it governs. Null where no part has a factor.
    /// </summary>
    public FactorsOfSafety? Fos { get; private set; }

    public GoverningFos? Governing { get; }

    /// <summary>The same, leaving out whatever falls short only by the terrain model's slope.</summary>
    public GoverningFos? GoverningWithoutTerrain { get; }

    public FootprintChecks Checks { get; }

    /// <summary>The footprint, level and bare ground included. Made afresh on each use.</summary>
    public IEnumerable<FootprintPoint> Points => Extent.PointsIn(stability);

    /// <summary>The same, and again at the strength of each weak vane that applies.</summary>
    public IEnumerable<FootprintPoint> PointsAndVanes => Points.Concat(Extent.AtVanes);

    /// <summary>Null unless the element has a load of its own, on peat deep enough to be squeezed out.</summary>
    public FootprintCheck? Bearing { get; }

    /// <summary>Null unless the element stores peat on open, sloping ground.</summary>
    public FootprintCheck? Heap { get; }

    /// <summary>Sliding under the element's own load. Null with none, or with no factor of safety on its footprint.</summary>
    public LoadCheck? Loaded { get; }

    /// <summary>Worked out when first needed, since it looks at every spot.</summary>
    public Margins Margins => field ??= Margins.Of(this);

    public bool HasPeat => DepthMetres.Max > 0;

    /// <summary>The element has a load of its own, and some check under it has a factor of safety.</summary>
    public bool IsLoadChecked => Loaded is not null || Bearing is not null || Heap is not null;

    /// <summary>The slope of the footprint, less its steepest tenth, so that one rough cell does not decide it.</summary>
    public double? UsualSteepestDegrees
    {
        get
        {
            List<double> slopes =
            [
                .. Points.Where(point => point.HasSlope).Select(point => point.Slope.Slope.Degrees).OrderDescending(),
            ];
            return slopes.Count == 0 ? null : slopes[slopes.Count / 10];
        }
    }

    /// <summary>Null with neither readings nor cells: that is "not surveyed", and never "no peat".</summary>
    public static Ground? Of(SiteStability stability, GroundExtent extent, OwnLoad? load)
    {
        var read = extent.Readings.Select(index => stability.Readings[index].Probe.DepthMetres);
        var depth = Summarise(read, stability.Grid?.DepthMetres, extent);
        return depth is null ? null : new Ground(stability, extent, load, depth);
    }

    /// <summary>The height of peat that one place could store. Infinite where nothing that is known sets a limit.</summary>
    public double AllowableStorageAt(FootprintPoint point) => stability.Stored.AllowableMetres(point.Slope, point.Peat);

    /// <summary>By its governing factor. Ground of unknown slope never hides behind sound ground.</summary>
    public StabilityClass Class(bool lacksSlope)
    {
        var known = this switch
        {
            { Governing: { } governing } => governing.Class,
            { HasPeat: false } => StabilityClass.NoPeat,
            { Fos: not null } => StabilityClass.Acceptable,
            { SlopeDegrees: null } => StabilityClass.NoSlope,
            _ => StabilityClass.Level,
        };
        return lacksSlope && known < StabilityClass.NoSlope ? StabilityClass.NoSlope : known;
    }

    /// <summary>The worst among the parts that have a factor, each against its own required value.</summary>
    public StabilityClass ClassIn(LoadCase loadCase) => caseClasses[(int)loadCase];

    private static Summary? Summarise(IEnumerable<double> atReadings, Grid? layer, GroundExtent extent)
    {
        List<double> values = new(extent.Readings.Count + extent.Cells.Count);
        values.AddRange(atReadings);
        for (var i = 0; layer is not null && i < extent.Cells.Count; i++)
        {
            var value = layer.Values[extent.Cells[i]];
            if (!float.IsNaN(value))
                values.Add(value);
        }

        return Summary.Of(values);
    }

    private static LoadCheck? WorstUnder(OwnLoad load, List<Spot> spots) =>
        spots
            .Where(spot => spot.LoadedFos is not null)
            .Select(spot => new LoadCheck(load, spot.LoadedFos.GetValueOrDefault(), spot))
            .MinBy(check => (-(int)check.Class, check.Fos, check.Spot.Slope.DepthMetres));

    private void Include(Spot spot)
    {
        Fos = FactorsOfSafety.Min(Fos, spot.Fos);
        for (var i = 0; i < caseClasses.Length; i++)
        {
            var found = StabilityClasses.Of(spot.Fos[(LoadCase)i], spot.Peat.RequiredFos);
            caseClasses[i] = found > caseClasses[i] ? found : caseClasses[i];
        }
    }
}
