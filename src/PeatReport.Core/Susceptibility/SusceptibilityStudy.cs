using NetTopologySuite.Geometries;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Susceptibility;

/// <summary>The likelihood map, and every source zone with its runout.</summary>
internal sealed class SusceptibilityStudy : IRiskStudy
{
    private readonly Site site;
    private readonly StabilityGrid grid;
    private readonly SourceZones finder;
    private readonly RunoutTracer tracer;
    private readonly List<Element> works;

    public SusceptibilityStudy(
        SusceptibilityMethod method,
        Site site,
        SiteGrids grids,
        IReadOnlyList<ElementSetting> settings,
        FindingList findings
    )
    {
        Method = method;
        Grids = grids;
        this.site = site;
        works = [.. site.Elements.Where(element => element.Geometry is not null).Select(element => element.Thinned())];
        grid = grids.Fine.Stability;
        var elevation = site.Terrain?.ElevationMetres ?? grids.ElevationMetres;
        Landform = new BroadLandform(elevation, Scales.LandformCellMetres);
        Likelihood = new LikelihoodGrid(method, site, grids, Landform);
        Receptors = [.. site.Watercourses.Select(AsReceptor), .. site.Receptors];

        var runoutMetres = Scales.Zones[^1].ToMetres;
        var paths = SlideTracers.Of(site, elevation, runoutMetres, method.Settings.LookAheadMetres);
        var reach = new ReceptorFinder(site, Receptors, runoutMetres, method.Settings.WatercourseMarginMetres);
        tracer = new RunoutTracer(method, paths, grid.DepthMetres, reach);
        finder = new SourceZones(site, grid, Likelihood, Scales.SourceLikelihood, paths.BeforeControls);
        var inOrder = settings
            .OrderBy(setting => setting.Element.Kind)
            .ThenBy(setting => setting.Element.Id, NaturalOrder.Instance);
        var byElement = ParallelWork.Select([.. inOrder], setting => finder.At(setting).ToList());
        List<SourceZone> zones = [.. byElement.SelectMany(found => found)];

        var drawn = DrawnPaths(zones, findings);
        Sources = ParallelWork.Select(zones, (zone, i) => Result(i + 1, zone, drawn.GetValueOrDefault(i)));
        WarnOfMissingMaps(findings);
    }

    public SusceptibilityMethod Method { get; }

    public SusceptibilityScales Scales => Method.Scales;

    public SiteGrids Grids { get; }

    public BroadLandform Landform { get; }

    public LikelihoodGrid Likelihood { get; }

    /// <summary>Everything that a slide could harm, the watercourses first.</summary>
    public IReadOnlyList<Receptor> Receptors { get; }

    public IReadOnlyList<SourceResult> Sources { get; }

    /// <summary>Whether no drain is mapped, and no default says that there are none.</summary>
    public bool AreDrainsUnknown =>
        !Method.Maps.Contains(SusceptibilityScales.Drains)
        && !Method.Settings.Defaults.ContainsKey(SusceptibilityScales.Drains)
        && !site.Desk.Features.Any(feature => feature.Kind == FeatureKind.Drain);

    public ElementRisk Rate(ElementSetting setting, FindingList findings)
    {
        bool IsAt(SourceZone source) =>
            source.Element.Id == setting.Element.Id && (setting.Cut is null || source.Section == setting.Cut);
        return Rate(setting, [.. Sources.Where(result => IsAt(result.Source))]);
    }

    public IRiskStudy ForAnyPosition() => new AnyPositionStudy(this);

    /// <summary>The sources of an element that is not where the layout has it. They have no numbers.</summary>
    private List<SourceResult> SourcesAt(ElementSetting setting)
    {
        List<SourceZone> own = [.. finder.At(setting)];
        var others = Sources.Select(result => result.Source).Where(zone => zone.Element.Id != setting.Element.Id);
        var drawn = DrawnPaths([.. own, .. others], new FindingList());
        return [.. own.Select((zone, i) => Traced(0, zone, drawn.GetValueOrDefault(i)))];
    }

    private SusceptibilityRisk Rate(ElementSetting setting, List<SourceResult> sources)
    {
        if (setting is not { HasPeat: true, Ground.Extent: var extent })
            return new SusceptibilityRisk(null, null, sources, null, null);

        var likelihood = extent
            .CellsOnFootprint.Select(cell => Likelihood.At(grid.Frame.CentreOf(cell)))
            .Concat(sources.Select(result => (int?)result.Source.Likelihood))
            .Max();
        List<Gap> gaps = [];
        if (!setting.Evidence.Gaps.Contains(Gap.NoSlope) && !IsOnMap(extent))
            gaps.Add(Gap.NotScored);
        if (sources.Exists(result => result.Runout.IsUnknown))
            gaps.Add(Gap.RunoutUnknown);
        if (sources.Count > 0 && !Receptors.Any(receptor => receptor.IsWatercourse))
            gaps.Add(Gap.NoReceptors);

        // Peat that lies beside the footprint, but not under it, takes the lowest likelihood.
        int[] risks = [likelihood ?? 1, .. sources.Select(result => result.MinRisk)];
        var risk = risks.Max();
        var before = sources.Select(result => result.RiskBeforeControls).Append(risk).Max();
        return new SusceptibilityRisk(
            likelihood,
            risk,
            sources,
            Scales.Ratings.RatingOf(before),
            Scales.Ratings.RatingOf(risk)
        )
        {
            Gaps = gaps,
            Floors =
                likelihood >= SusceptibilityScales.HighLikelihood
                    ? [new Floor(FloorKind.HighLikelihood, RiskRating.Medium)]
                    : [],
            IsLoweredByBarrier = risk < before,
            Threatened =
            [
                .. sources
                    .SelectMany(result => result.Runout.Hits)
                    .Where(hit => !hit.IsSpared)
                    .Select(hit => hit.Receptor)
                    .Distinct(),
            ],
        };
    }

    /// <summary>
    /// Whether the likelihood map covers a footprint. A measured slope gives a factor of safety where the terrain ends,
    /// but no likelihood.
    /// </summary>
    private bool IsOnMap(GroundExtent extent) =>
        extent.Footprint is { } footprint
        && grid.Frame.Extent.Contains(footprint.EnvelopeInternal)
        && extent.CellsOnFootprint.All(cell => grid.ClassAt(cell) is not (null or StabilityClass.NoSlope));

    private Receptor AsReceptor(Watercourse water) =>
        new(
            water.Geometry,
            water.Name,
            null,
            water.Consequence
                ?? Math.Max(
                    Method.Settings.WatercourseConsequence,
                    water.Sensitive ? Method.Settings.SensitiveWatercourseConsequence : 1
                ),
            IsWatercourse: true
        );

    private SourceResult Traced(int number, SourceZone zone, LineString? drawn)
    {
        var (before, after) = tracer.From(zone, drawn);
        return new SourceResult(number, zone, after, [], Scales) { RunoutBeforeControls = before };
    }

    private SourceResult Result(int number, SourceZone zone, LineString? drawn)
    {
        var result = Traced(number, zone, drawn);
        List<Geometry> swept = [zone.Area, .. result.Runout.Reached.Select(reached => reached.Area)];
        var reached = works.Where(element =>
            swept.Exists(area => element.Geometry!.IsWithin(area, site.GroundRules.MarginMetres(element)))
        );
        var ids = reached.Select(element => element.Id).Union([zone.Element.Id]);
        return result with { WorksReached = [.. ids.Order(NaturalOrder.Instance)] };
    }

    /// <summary>The paths that the engineer drew, by the index of the source nearest to either end of each.</summary>
    private Dictionary<int, LineString> DrawnPaths(List<SourceZone> zones, FindingList findings)
    {
        Dictionary<int, LineString> paths = [];
        foreach (var (path, place) in Method.DrawnRunouts)
        {
            var starts =
                from zone in zones.Index()
                from line in new[] { path, (LineString)path.Reverse() }
                let distance = zone.Item.Area.Distance(line.StartPoint)
                where distance <= site.GroundRules.ReachMetres
                orderby line != path, distance
                select (zone.Index, line);
            if (starts.Take(1).ToList() is not [var (index, downhill)])
            {
                findings.Warning(
                    FindingCodes.RunoutWithoutSource,
                    place,
                    $"this path was not used: it does not start within {site.GroundRules.ReachMetres} m of a "
                        + "source zone"
                );
            }
            else if (!paths.TryAdd(index, downhill))
            {
                findings.Warning(
                    FindingCodes.RunoutWithoutSource,
                    place,
                    $"this path was not used: source S{index + 1} at \"{zones[index].Element.Id}\" already has one"
                );
            }
        }

        return paths;
    }

    private void WarnOfMissingMaps(FindingList findings)
    {
        var place = new Place("site.yaml");
        foreach (
            var layer in Likelihood.Layers.Where(layer =>
                layer.UnknownCells > 0 && layer.Factor.Key != SusceptibilityScales.Curvature
            )
        )
        {
            findings.Warning(
                FindingCodes.FactorNotMapped,
                place,
                $"{layer.Factor.Key} is neither mapped nor given a default on "
                    + $"{layer.UnknownCells * Grids.Frame.CellArea / 10_000:0.##} ha of peat, "
                    + $"which takes its worst score, {layer.Factor.WorstScore}",
                $"add factors/{layer.Factor.Key}, or set susceptibility.defaults.{layer.Factor.Key}"
            );
        }

        if (AreDrainsUnknown)
        {
            findings.Note(
                FindingCodes.NoDrains,
                place,
                "no drains are mapped, so none are scored, and the report says so",
                "add factors/drains; or, if there are none, set susceptibility.defaults.drains to none"
            );
        }
    }

    private sealed class AnyPositionStudy(SusceptibilityStudy study) : IRiskStudy
    {
        public ElementRisk Rate(ElementSetting setting, FindingList findings) =>
            study.Rate(setting, study.SourcesAt(setting));
    }
}
