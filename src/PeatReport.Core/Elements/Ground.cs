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

        var points = new StabilityPointFinder(stability, extent, load).WorstCandidates().ToList();
        points.ForEach(Include);
        Governing = GoverningFos.Among(points);
        Loaded = load is null ? null : WorstUnder(load, points);
        GoverningWithoutTerrain = GoverningFos.Among(
            points.Where(stabilityPoint =>
                !stabilityPoint.HasTerrainSlope || GoverningFos.At(stabilityPoint)?.Class.FallsShort() != true
            )
        );
        Checks = new FootprintChecks(stability, load);
        Bearing = Checks.Bearing(Points);
        Heap = Checks.Heap(Points);
    }

    public GroundExtent Extent { get; }

    public OwnLoad? Load { get; }

    public DesignParameters Design => stability.Design;

    /// <summary>The frame of the grid that the cells belong to. Null with no terrain.</summary>
    public GridFrame? Frame => stability.Grid?.Frame;

    /// <summary>The results of the probes and logs on the ground.</summary>
    public IReadOnlyList<ProbeResult> Readings => [.. Extent.Readings.Select(index => stability.Readings[index])];

    public IReadOnlyList<ProbeResult> Probes => [.. Readings.Where(reading => !reading.Probe.IsLogged)];

    public IEnumerable<ProbeResult> Named => Extent.Named.Select(index => stability.Readings[index]);

    /// <summary>
    /// The readings and cells that have a factor of safety. They are listed afresh on each use, since a long route has
    /// thousands.
    /// </summary>
    public IEnumerable<StabilityPoint> StabilityPoints =>
        new StabilityPointFinder(stability, Extent, Load).StabilityPoints();

    public Summary DepthMetres { get; }

    public Summary? SlopeDegrees { get; }

    /// <summary>
    /// The lowest factor in each case anywhere on the ground, whether or not it governs. Null where no part has one.
    /// </summary>
    public FactorsOfSafety? Fos { get; private set; }

    public GoverningFos? Governing { get; }

    /// <summary>The governing factor, leaving out whatever falls short only by the terrain model's slope.</summary>
    public GoverningFos? GoverningWithoutTerrain { get; }

    public FootprintChecks Checks { get; }

    /// <summary>
    /// The points of the footprint, level and bare ground included. They are listed afresh on each use.
    /// </summary>
    public IEnumerable<FootprintPoint> Points => Extent.PointsIn(stability);

    /// <summary>
    /// The points of the footprint, and each again at the strength of any weak vane that applies there.
    /// </summary>
    public IEnumerable<FootprintPoint> PointsAndVanes => Points.Concat(Extent.AtVanes);

    /// <summary>
    /// The worst bearing check. Null unless the element has a load of its own, on peat deep enough to be squeezed out.
    /// </summary>
    public FootprintCheck? Bearing { get; }

    /// <summary>
    /// The worst check of the stored peat itself. Null unless the element stores peat on open, sloping ground.
    /// </summary>
    public FootprintCheck? Heap { get; }

    /// <summary>
    /// Sliding under the element's own load. Null with none, or with no factor of safety on its footprint.
    /// </summary>
    public LoadCheck? Loaded { get; }

    /// <summary>
    /// The strength and storage margins. They are worked out when first needed, since that looks at every point.
    /// </summary>
    public Margins Margins => field ??= Margins.Of(this);

    public bool HasPeat => DepthMetres.Max > 0;

    /// <summary>Whether the element has a load of its own, and some check under it has a factor of safety.</summary>
    public bool IsLoadChecked => Loaded is not null || Bearing is not null || Heap is not null;

    /// <summary>
    /// The slope of the footprint, less its steepest tenth, so that one rough cell does not decide it.
    /// </summary>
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

    /// <summary>
    /// An element's ground. Null with neither readings nor cells: that is "not surveyed", and never "no peat".
    /// </summary>
    public static Ground? Of(SiteStability stability, GroundExtent extent, OwnLoad? load)
    {
        var read = extent.Readings.Select(index => stability.Readings[index].Probe.DepthMetres);
        var depth = Summarise(read, stability.Grid?.DepthMetres, extent);
        return depth is null ? null : new Ground(stability, extent, load, depth);
    }

    /// <summary>
    /// The height of peat that one place could store. Infinite where nothing that is known sets a limit.
    /// </summary>
    public double AllowableStorageAt(FootprintPoint point) => stability.Stored.AllowableMetres(point.Slope, point.Peat);

    /// <summary>
    /// The stability class of the governing factor. Ground of unknown slope never hides behind sound ground.
    /// </summary>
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

    /// <summary>
    /// The worst class in one load case among the parts that have a factor, each against its own required value.
    /// </summary>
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

    private static LoadCheck? WorstUnder(OwnLoad load, List<StabilityPoint> points) =>
        points
            .Where(stabilityPoint => stabilityPoint.LoadedFos is not null)
            .Select(stabilityPoint => new LoadCheck(load, stabilityPoint.LoadedFos.GetValueOrDefault(), stabilityPoint))
            .MinBy(check => (-(int)check.Class, check.Fos, check.StabilityPoint.Slope.DepthMetres));

    private void Include(StabilityPoint stabilityPoint)
    {
        Fos = FactorsOfSafety.Min(Fos, stabilityPoint.Fos);
        for (var i = 0; i < caseClasses.Length; i++)
        {
            var found = StabilityClasses.Of(stabilityPoint.Fos[(LoadCase)i], stabilityPoint.Peat.RequiredFos);
            caseClasses[i] = found > caseClasses[i] ? found : caseClasses[i];
        }
    }
}
