using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Weighted;

/// <summary>Risk as weighted hazard × weighted consequence, each as a share of its maximum.</summary>
/// <param name="Moisture">NDMI on a display scale of 0 to 255.</param>
internal sealed record WeightedMethod(WeightedScales Scales, Grid? Moisture = null) : IRiskMethod
{
    public const string Key = "weighted";

    private const string PreviousSlides = "previous_slides";
    private const string OnSite = "on site";

    public string Name => Key;

    public IReadOnlyList<RiskFactor> Factors =>
        [.. Scales.Hazard.Concat(Scales.Consequence).Where(factor => factor.Key != WeightedScales.Fos)];

    public IEnumerable<Limit> FosLimits => Scales[WeightedScales.Fos].Steps.Limits();

    public IEnumerable<Limit> WaterLimits => Scales[WeightedScales.WatercourseDistance].Steps.Limits();

    /// <summary>
    /// The reach goes past the furthest limit of the distance to a valley, with room for an element's own size.
    /// </summary>
    public double TerrainReachMetres
    {
        get
        {
            const double maxMetres = 2000;
            const double roomMetres = 150;
            var furthest = Scales[WeightedScales.ValleyDistance].Steps.Limits().Max(limit => (double?)limit.Value) ?? 0;
            return Math.Min(maxMetres, furthest) + roomMetres;
        }
    }

    /// <summary>
    /// The method needs observations, and a distance to water unless one is observed. A factor that is not recorded
    /// takes the worst rating.
    /// </summary>
    public MethodNeeds NeedsAt(Element element) =>
        new(DistanceToWater: element.ObservationOf(WeightedScales.WatercourseDistance) is null, Observations: true, []);

    public IEnumerable<Observation> Infer(Signs signs)
    {
        if (signs.Failures is { } failures)
            yield return FromRecord(failures);

        (FeatureKind Kind, string Factor, string Value)[] featureClasses =
        [
            (FeatureKind.Crack, "peat_movement", "yes"),
            (FeatureKind.Pipe, "piping", "yes"),
            (FeatureKind.Flush, "vegetation", "wetland"),
            (FeatureKind.Pool, "vegetation", "wetland"),
            (FeatureKind.Drain, "ditches", DitchClass(signs.DrainToContourDegrees)),
        ];
        foreach (var (kind, factor, value) in featureClasses)
        {
            if (signs.First(kind) is { } feature)
                yield return Observation.Inferred(factor, value, EvidenceSource.Features, feature.Place);
        }
    }

    public IRiskStudy Study(
        Site site,
        SiteGrids? grids,
        IReadOnlyList<ElementSetting> settings,
        FindingList findings
    ) => new WeightedStudy(this, new DerivedFactors(this, site));

    private static Observation FromRecord(FailureProximity failures)
    {
        if (failures.OnSite is { } onSite)
            return Observation.Inferred(PreviousSlides, OnSite, EvidenceSource.Failures, onSite.Place);

        // Printed to 10 m. It is rounded down, so that 4.999 km does not read as 5.
        var km = failures.Metres / 1000;
        var words = $"{Math.Floor(100 * km) / 100} km";
        return Observation.Inferred(PreviousSlides, words, EvidenceSource.Failures, failures.Nearest.Place) with
        {
            Measured = Interval.At(km),
        };
    }

    private static string DitchClass(double toContourDegrees) =>
        toContourDegrees switch
        {
            < 15 => "across slope",
            <= 60 => "oblique",
            _ => "down slope",
        };
}
