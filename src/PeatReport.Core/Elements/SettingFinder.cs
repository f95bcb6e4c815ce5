using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Runouts;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Elements;

/// <summary>
/// Gathers what every source says of an element, and settles the floors and gaps that follow from it. A route is taken
/// section by section.
/// </summary>
internal sealed class SettingFinder
{
    private readonly Site site;
    private readonly AnalysedGround analysed;
    private readonly BurstGround bursts;
    private readonly GroundFinder grounds;
    private readonly MeasurementFinder measurements;
    private readonly EvidenceFinder evidence;
    private readonly DesignGapFinder designGaps;
    private readonly SignFinder signs;
    private readonly WaterFinder water;
    private readonly ReceptorFinder receptors;
    private readonly SlideTracers? tracers;
    private readonly FailingGroundFinder? failing;

    public SettingFinder(Site site, AnalysedGround analysed, BurstGround bursts)
    {
        this.site = site;
        this.analysed = analysed;
        this.bursts = bursts;
        var rules = site.GroundRules;
        grounds = new GroundFinder(Stability);
        measurements = new MeasurementFinder(site, Stability, analysed.Vanes);
        designGaps = new DesignGapFinder(site, analysed);
        signs = new SignFinder(site);
        water = new WaterFinder(site);
        receptors = new ReceptorFinder(site, ReceptorsOf(site), rules.RunoutMetres, rules.RunoutMarginMetres);

        MissingSlopeFinder? missingSlopes = null;
        if (site.Terrain?.ElevationMetres is { } elevation && Stability.Grid is { } grid)
        {
            var fallLine = new FallLine(elevation, rules.FallLineMetres);
            tracers = SlideTracers.Of(site, elevation, rules.RunoutMetres, rules.LookAheadMetres);
            failing = new FailingGroundFinder(site, analysed, grid, fallLine, tracers.BeforeControls);
            missingSlopes = new MissingSlopeFinder(site, analysed, grid, fallLine);
        }
        evidence = new EvidenceFinder(site, Stability, analysed.Surface.Points, missingSlopes);
    }

    private SiteStability Stability => analysed.Stability;

    public ElementSetting Of(Element element, FindingList findings)
    {
        var named = grounds.Named(element, findings);
        var cuts = RouteCut.Of(element, site);
        if (cuts.Count == 0)
            return OfPiece(element, named);

        // A named probe belongs to the section nearest to it.
        var namedBySection = named.ToLookup(reading => cuts.MinBy(cut => grounds.DistanceTo(reading, cut.Line)));
        var sections = cuts.Select(cut =>
            OfPiece(element with { Geometry = cut.Line }, [.. namedBySection[cut]]) with
            {
                Cut = cut,
            }
        );
        return OfRoute(element, named, [.. sections]);
    }

    /// <summary>An element's evidence from its position alone, as if no probe named it.</summary>
    public Evidence EvidenceByPosition(Element element) =>
        evidence.Of(element, GroundOf(element, grounds.Find(element, named: [])));

    /// <summary>
    /// The site's receptors. Water that is given a consequence of its own is a receptor as well as water.
    /// </summary>
    private static IEnumerable<Receptor> ReceptorsOf(Site site) =>
        site.Receptors.Concat(
            from water in site.Watercourses
            where water.Consequence is not null
            select new Receptor(
                water.Geometry,
                water.Name,
                null,
                water.Consequence.GetValueOrDefault(),
                IsWatercourse: true
            )
        );

    private Ground? GroundOf(Element element, GroundExtent extent) =>
        Ground.Of(Stability, extent, OwnLoad.Of(element, site));

    private ElementSetting OfPiece(Element element, IReadOnlyList<int> named)
    {
        var extent = measurements.AddTo(grounds.Find(element, named), element);
        var ground = GroundOf(element, extent);
        var setting = new ElementSetting(element, ground, evidence.Of(element, ground))
        {
            Signs = signs.At(element, ground),
            FailingNearby = extent.Footprint is { } footprint ? failing?.Threatening(footprint) : null,
        };
        return WithFloorsAndGaps(WithBursts(WithSlide(setting, extent.Footprint)));
    }

    private ElementSetting WithSlide(ElementSetting setting, Geometry? footprint)
    {
        if (!setting.HasPeat || footprint is null)
            return setting with { Watercourse = water.From(setting.Element, footprint, path: null) };

        var (before, after) = tracers?.From(footprint) ?? default;
        var reached = receptors.Reached(footprint, after);
        return setting with
        {
            Slide = after,
            Watercourse = water.From(setting.Element, footprint, before?.Path),
            Reached = reached,
            ReachedBeforeControls = ReferenceEquals(before, after) ? reached : receptors.Reached(footprint, before),
        };
    }

    private ElementSetting WithBursts(ElementSetting setting)
    {
        if (setting.Ground is not { Extent: var extent })
            return setting;

        var readings = extent
            .ReadingsOnFootprint.Select(index => Stability.Readings[index])
            .Where(bursts.Holds)
            .ToList();
        var readingCells = readings
            .Select(reading => Stability.Grid?.Frame.IndexAt(reading.Probe.Position))
            .OfType<int>();
        List<int> burstCells = [.. extent.CellsOnFootprint.Where(bursts.Covers).Union(readingCells).Order()];
        return setting with
        {
            IsStrengthProven =
                extent.Vanes.Any(analysed.Vanes.ShowsDesignStrength)
                && !extent.Vanes.Any(vane => VaneSurvey.IsDoubtful(vane, site.Parameters)),
            BurstCells = burstCells,
            IsOnBurstGround = burstCells.Count + readings.Count > 0,
        };
    }

    /// <summary>
    /// Adds the floors and gaps to a setting. Unfit terrain sets no floor, and leaves a gap where it would have. No
    /// unknown can add to a High floor.
    /// </summary>
    private ElementSetting WithFloorsAndGaps(ElementSetting setting)
    {
        static RiskRating? Highest(IEnumerable<Floor> floors) => floors.Max(floor => (RiskRating?)floor.Rating);

        var byTerrain = FloorFinder.At(setting, site.GroundRules, trustsTerrain: true);
        var floors = analysed.TerrainFaults.IsUnfit
            ? FloorFinder.At(setting, site.GroundRules, trustsTerrain: false)
            : byTerrain;

        List<Gap> gaps = [.. setting.Evidence.Gaps];
        if (Highest(byTerrain) != Highest(floors))
            gaps.Add(Gap.UnfitTerrain);
        if (setting.Ground is { } ground && Highest(floors) != RiskRating.High)
            gaps.AddRange(designGaps.At(setting.Element, ground));
        return setting with { Floors = floors, Evidence = setting.Evidence with { Gaps = [.. gaps.Order()] } };
    }

    /// <summary>
    /// The setting of a route. It takes the worst of its sections, so a weak vane at one end says nothing of the other.
    /// </summary>
    private ElementSetting OfRoute(Element element, IReadOnlyList<int> named, List<ElementSetting> sections)
    {
        var extent = GroundExtent.Joined(
            site.GroundRules.Footprint(element),
            sections.Select(section => section.Ground?.Extent),
            named
        );
        var ground = GroundOf(element, extent);
        var onBurstGround = sections.FindAll(section => section.IsOnBurstGround);

        // Water matters only where there is peat to reach it.
        var onPeat = sections.Exists(section => section.HasPeat)
            ? sections.FindAll(section => section.HasPeat)
            : sections;
        return new ElementSetting(element, ground, Evidence.Joined([.. sections.Select(section => section.Evidence)]))
        {
            Sections = sections,
            Watercourse = WaterFinder.Joined([
                .. onPeat.Select(section => section.Watercourse).OfType<WaterDistance>(),
            ]),
            Reached = ReceptorFinder.Joined(sections.SelectMany(section => section.Reached)),
            ReachedBeforeControls = ReceptorFinder.Joined(
                sections.SelectMany(section => section.ReachedBeforeControls)
            ),
            Signs = signs.At(element, ground),
            Floors = [.. sections.SelectMany(section => section.Floors)],
            IsOnBurstGround = onBurstGround.Count > 0,
            IsStrengthProven = onBurstGround.Count > 0 && onBurstGround.TrueForAll(section => section.IsStrengthProven),
        };
    }
}
