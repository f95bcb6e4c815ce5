using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Register;

/// <summary>
/// Risk as probability × impact, after Clayton (2001) and MacCulloch (2006). It never lowers a risk by itself.
/// </summary>
internal sealed record RegisterMethod(RegisterScales Scales) : IRiskMethod, IRiskStudy
{
    public const string Key = "register";

    private const string PreviousFailures = "previous_failures";
    private const double CloseFailureMetres = 500;

    /// <summary>The class that each kind of mapped feature shows.</summary>
    private static readonly (FeatureKind Kind, string Factor, string Value)[] FeatureClasses =
    [
        (FeatureKind.Crack, PreviousFailures, "on site"),
        (FeatureKind.Pipe, "sub_peat_flow", "yes"),
        (FeatureKind.Flush, "surface_water", "springs"),
        (FeatureKind.Drain, "surface_water", "flowing in drains"),
        (FeatureKind.Pool, "bog_pools", "yes"),
    ];

    public string Name => Key;

    public IReadOnlyList<RiskFactor> Factors => Scales.Factors;

    public IEnumerable<Limit> FosLimits => Scales.FosProbability.Limits();

    public IEnumerable<Limit> WaterLimits => Scales.WaterImpact.Limits();

    /// <summary>
    /// The register needs a distance to water and the observations. A factor with no classes, such as "other", is a
    /// spare row.
    /// </summary>
    public MethodNeeds NeedsAt(Element element) =>
        new(
            DistanceToWater: true,
            Observations: true,
            [.. Factors.Where(factor => factor.Values.Count > 0).Select(factor => factor.Key)]
        );

    public IEnumerable<Observation> Infer(Signs signs)
    {
        if (signs.Failures is { } failures)
            yield return FromRecord(failures);
        if (signs.OnSoftClay is { } probe)
            yield return Observation.Inferred("soft_clay", "yes", EvidenceSource.Probes, probe.Source);
        foreach (var (kind, factor, value) in FeatureClasses)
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
    ) => this;

    public ElementRisk Rate(ElementSetting setting, FindingList findings)
    {
        var impact = Scales.Impact(setting, setting.Reached);
        var impactBefore = Scales.Impact(setting, setting.ReachedBeforeControls);
        RegisterScore Score(int? probability, int? impactScore)
        {
            var risk = setting.HasPeat ? probability * impactScore : null;
            return new RegisterScore(probability, impactScore, risk, Scales.Rating(risk));
        }

        RegisterRow Row(RiskFactor? factor, Observation? observation, int? before) =>
            new(
                factor,
                observation,
                Score(before, impactBefore?.Score),
                Score((int?)observation?.ResidualScore ?? before, impact?.Score)
            );

        RegisterRow Observed(RiskFactor factor)
        {
            var observation = setting.Element.ObservationOf(factor.Key);
            return Row(
                factor,
                observation,
                observation is null ? null : (int?)observation.Score ?? factor.ScoreOf(observation.Value ?? "")
            );
        }

        List<RegisterRow> rows = [Row(null, null, FosProbability(setting)), .. Factors.Select(Observed)];
        return new RiskRegister(
            impact?.Score,
            rows,
            Highest(rows.Select(row => row.Before)),
            Highest(rows.Select(row => row.After))
        )
        {
            ImpactSetBy = impact?.Receptor,
            Threatened = impact?.Receptor is { } reached ? [reached.Receptor] : [],
            IsLoweredByBarrier = impact?.Score < impactBefore?.Score,
        };
    }

    private static Observation FromRecord(FailureProximity failures)
    {
        var (value, failure) = failures switch
        {
            { Metres: <= CloseFailureMetres } => ("within 500 m", failures.Nearest),
            { OnSite: { } onSite } => ("on site", onSite),
            { Metres: <= FailureProximity.GeneralAreaMetres } => ("in general area", failures.Nearest),
            _ => ("no", failures.Nearest),
        };
        return Observation.Inferred(PreviousFailures, value, EvidenceSource.Failures, failure.Place);
    }

    private int? FosProbability(ElementSetting setting) =>
        setting switch
        {
            { Governing: { } fos } => Scales.Probability(fos.Value),
            { Class: StabilityClass.Level or StabilityClass.Acceptable } => Scales.FosProbability[0].Score,
            _ => null,
        };

    private static RegisterScore? Highest(IEnumerable<RegisterScore> scores) =>
        scores.Where(score => score.Risk > 0).MaxBy(score => score.Risk);
}
