using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Statistics;
using PeatReport.Documents.Wording;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

internal sealed record DepthClassVariables(string Name, int Count, double Percent);

internal sealed record TallyVariables(string Name, int Count);

internal sealed class SurveyVariables(Assessment assessment, ProbeLookup probes, Labels labels)
{
    private readonly SurveyStatistics survey = assessment.Survey;

    public int ProbeCount => assessment.Probes.Count;

    /// <summary>Whether a log found peat though no probe did. The figures for peat then describe the logs.</summary>
    public bool IsPeatOnlyLogged => survey.PeatDepthMetres is null && assessment.Logged.Any(log => log.Probe.HasPeat);

    public int PeatCount => PeatDepthM?.Count ?? 0;

    public int NoPeatCount => ProbeCount - (survey.PeatDepthMetres?.Count ?? 0);

    public RangeVariables? DepthM => RangeVariables.OrNull(survey.DepthMetres);

    public RangeVariables? PeatDepthM => RangeVariables.OrNull(survey.PeatDepthMetres ?? LoggedPeat());

    public RangeVariables? SlopeDeg => RangeVariables.OrNull(survey.SlopeDegrees);

    /// <summary>Every probe that reached the greatest depth.</summary>
    public IReadOnlyList<ProbeVariables> Deepest
    {
        get
        {
            var readings = IsPeatOnlyLogged ? assessment.Logged : assessment.Probes;
            var greatest = PeatDepthM?.Max;
            return probes.ByName(readings.Where(result => result.Probe.DepthMetres == greatest));
        }
    }

    public IReadOnlyList<ProbeVariables> Steepest => probes.ByName(assessment.Probes.Where(IsSteepest));

    public IReadOnlyList<DepthClassVariables> Classes =>
        [
            .. survey
                .DepthClasses.Select(entry => (Name: labels.NameOf(entry.Class), entry.Count))
                .Prepend((Name: labels["class_no_peat"], Count: NoPeatCount))
                .Select(entry => new DepthClassVariables(entry.Name, entry.Count, 100.0 * entry.Count / ProbeCount)),
        ];

    public IReadOnlyList<TallyVariables> Substrates =>
        [
            .. assessment
                .Site.Probes.Select(probe => probe.Substrate?.ToLowerInvariant())
                .OfType<string>()
                .CountBy(name => name)
                .OrderByDescending(tally => tally.Value)
                .ThenBy(tally => tally.Key, StringComparer.Ordinal)
                .Select(tally => new TallyVariables(tally.Key, tally.Value)),
        ];

    public IReadOnlyList<ProbeVariables> LowerBounds =>
        probes.ByName(assessment.Probes.Where(result => result.Probe.IsLowerBound));

    /// <summary>
    /// Whether some reading behind the figures for peat did not reach the base, so that they are the least they can be.
    /// </summary>
    public bool IsDepthLowerBound =>
        (IsPeatOnlyLogged ? assessment.Logged : assessment.Probes).Any(result => result.Probe.IsLowerBound);

    /// <summary>Of the probes in peat, how many take their slope from the terrain.</summary>
    public int TerrainSlopeCount =>
        assessment.Probes.Count(result => result is { HasTerrainSlope: true, Probe.HasPeat: true });

    public int OverHalfMetreCount => survey.Screening.OverHalfMetre;

    /// <summary>The probes that reached the base within 0.5 m, but not at the surface.</summary>
    public int PeatySoilCount =>
        assessment.Site.Probes.Count(probe =>
            probe is { DepthMetres: > 0 and <= Screening.PeatySoilMetres, IsLowerBound: false }
        );

    public int DeepCount =>
        assessment.Site.Probes.Count(probe => probe.DepthMetres > assessment.Site.GroundRules.Siting.DeepPeatMetres);

    public int OverTwoDegreesCount => survey.Screening.OverTwoDegrees;

    public int SlideRangeCount => survey.Screening.TypicalOfSlides;

    public int BurstRangeCount => survey.Screening.TypicalOfBursts;

    private Summary? LoggedPeat() =>
        Summary.Of(assessment.Logged.Select(log => log.Probe.DepthMetres).Where(depth => depth > 0));

    private bool IsSteepest(ProbeResult result) =>
        result is { Probe.HasPeat: true, SlopeDegrees: { } slope } && slope == survey.SlopeDegrees?.Max;
}
