using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Register;

/// <summary>Risk as probability × impact, after Clayton (2001) and MacCulloch (2005). It never lowers a risk by itself.</summary>
internal sealed record RegisterMethod(RegisterScales Scales) : IRiskMethod, IRiskStudy
{
    public const string Key = "register";

    public string Name => Key;

    public IReadOnlyList<RiskFactor> Factors => Scales.Factors;

    public IEnumerable<Limit> FosLimits => Scales.FosProbability.Limits();

    public IEnumerable<Limit> WaterLimits => Scales.WaterImpact.Limits();

    public IRiskStudy Study(Site site, SiteGrids? grids, IReadOnlyList<ProbeResult> probes, FindingList findings) => this;

    public ElementRisk Rate(Element element, RouteCut? section, Ground? ground, WaterDistance? watercourse, FindingList findings)
    {
        var onPeat = ground is { HasPeat: true };
        int? impact = watercourse is null ? null : Scales.Impact(watercourse, element.Sensitive);

        RegisterScore Score(int? probability)
        {
            var risk = onPeat ? probability * impact : null;
            return new RegisterScore(probability, risk, Scales.Rating(risk));
        }

        RegisterRow Observed(RiskFactor factor)
        {
            var seen = element.Observations.FirstOrDefault(observation => observation.Factor == factor.Key);
            int? before = seen is null ? null : (int?)seen.Score ?? factor.ScoreOf(seen.Value ?? "");
            return new RegisterRow(factor, seen, Score(before), Score((int?)seen?.ResidualScore ?? before));
        }

        var calculated = Score(FosProbability(ground));
        List<RegisterRow> rows = [new RegisterRow(null, null, calculated, calculated), .. Scales.Factors.Select(Observed)];
        if (onPeat)
            WarnOfUnrecordedFactors(element, rows, findings);

        return new RiskRegister(
            impact,
            rows,
            Highest(rows.Select(row => row.Before)),
            Highest(rows.Select(row => row.After)),
            onPeat ? [.. Gaps(element, watercourse)] : []);
    }

    private int? FosProbability(Ground? ground) => ground switch
    {
        { Fos: { } fos } => Scales.Probability(fos.Lowest),
        { Class: StabilityClass.Level } => Scales.FosProbability[0].Score,
        _ => null,
    };

    private static RegisterScore? Highest(IEnumerable<RegisterScore> scores) =>
        scores.Where(score => score.Risk > 0).MaxBy(score => score.Risk);

    private static IEnumerable<Gap> Gaps(Element element, WaterDistance? watercourse)
    {
        if (watercourse is null)
            yield return Gap.NoWatercourse;
        if (element.Observations.Count == 0)
            yield return Gap.NoObservations;
    }

    private static void WarnOfUnrecordedFactors(Element element, List<RegisterRow> rows, FindingList findings)
    {
        var unrecorded = rows.Where(row => row.IsUnrecorded).Select(row => row.Factor?.Key).ToList();
        if (element.Observations.Count > 0 && unrecorded.Count > 0)
        {
            findings.Warning(
                "factor-not-recorded",
                new Place(element.Observations[0].Source.File),
                $"\"{element.Id}\" has no observation of {string.Join(", ", unrecorded)}, so its rating leaves them out",
                "add a row for each; a score of 0 means that it does not apply");
        }
    }
}
