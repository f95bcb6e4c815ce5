using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Risk;

/// <summary>
/// Settles what is scored for each factor. What is mapped or probed outranks an observation that says less, and a
/// value outranks a lower score, unless a reason is on record.
/// </summary>
internal sealed class Judgement(Site site, IRiskMethod method)
{
    /// <summary>The element, with a substitute for each observation that does not stand.</summary>
    public Element Settled(ElementSetting setting)
    {
        var element = setting.Element;
        var evidence = Evidence(setting);
        var substitutes = method.Factors.Select(factor => Substitute(factor, element, evidence[factor.Key]));
        return element with { Substitutes = [.. substitutes.OfType<Observation>()] };
    }

    /// <summary>
    /// The evidence that an unexplained row contradicts, whether or not the engineer has accepted that.
    /// </summary>
    public IEnumerable<Observation> Contradictions(ElementSetting setting)
    {
        var evidence = Evidence(setting);
        return (
            from factor in method.Factors
            let observation = setting.Element.RecordOf(factor.Key)
            where observation is not null
            from inferred in evidence[factor.Key]
            where Outranks(factor.UsualScoreOf(inferred), observation, ScoreOf(factor, observation, setting.Element))
            select inferred with
            {
                Outranks = observation,
            }
        );
    }

    /// <summary>Whether evidence that scores so much takes the place of an observation.</summary>
    public static bool Outranks(double? evidence, Observation observation, double? observed) =>
        evidence > observed && !observation.IsExplained;

    /// <summary>The code by which the engineer can accept that some evidence is contradicted.</summary>
    public static FindingCode CodeOf(Observation inferred) =>
        inferred.InferredFrom == EvidenceSource.Failures
            ? FindingCodes.ObservationContradictsFailures
            : FindingCodes.ObservationDeniesFeature;

    /// <summary>The element, taking no credit for any score that is lower after controls.</summary>
    public Element WithoutResidualScores(Element element)
    {
        Observation? Unlowered(RiskFactor factor) =>
            element.ObservationOf(factor.Key) is { } observation
            && observation.ResidualScore < (observation.Score ?? factor.UsualScoreOf(observation))
                ? observation with
                {
                    ResidualScore = null,
                }
                : element.Substitutes.FirstOrDefault(substitute => substitute.Factor == factor.Key);

        return element with
        {
            Substitutes = [.. method.Factors.Select(Unlowered).OfType<Observation>()],
        };
    }

    /// <summary>
    /// The observations that the evidence implies, by factor. A site's own scales may lack a factor or a class.
    /// </summary>
    private ILookup<string, Observation> Evidence(ElementSetting setting)
    {
        bool IsOnScale(Observation inferred) =>
            method.Factors.Any(factor =>
                factor.Key == inferred.Factor
                && (inferred.Measured is null ? factor.Has(inferred.Value ?? "") : factor.Steps.Length > 0)
            );

        return method.Infer(setting.Signs).Where(IsOnScale).ToLookup(inferred => inferred.Factor);
    }

    private Observation? Substitute(RiskFactor factor, Element element, IEnumerable<Observation> evidence)
    {
        if (element.RecordOf(factor.Key) is not { } observation)
        {
            // The record of failures answers its factor in full. A feature shows only the least that its factor can be.
            var isAnswered = evidence.Any(each =>
                each.InferredFrom == EvidenceSource.Failures || factor.UsualScoreOf(each) == factor.WorstScore
            );
            return isAnswered ? evidence.MaxBy(factor.UsualScoreOf) : null;
        }

        var score = ScoreOf(factor, observation, element);
        var undisputed = evidence
            .Where(each => site.AcceptanceOf(CodeOf(each), element.Id) is null)
            .MaxBy(factor.UsualScoreOf);
        if (undisputed is not null && Outranks(factor.UsualScoreOf(undisputed), observation, score))
            return undisputed with { Outranks = observation };
        if (observation.Score < score)
        {
            return observation with
            {
                Score = null,
                ResidualScore = observation.ResidualScore < observation.Score ? observation.ResidualScore : null,
            };
        }
        return null;
    }

    /// <summary>
    /// The score that an observation stands at. A score below its value's needs a comment, or an acceptance.
    /// </summary>
    private double? ScoreOf(RiskFactor factor, Observation observation, Element element)
    {
        var usual = factor.UsualScoreOf(observation);
        var hasReason =
            observation.Comment is not null
            || site.AcceptanceOf(FindingCodes.ScoreContradictsValue, element.Id) is not null;
        return observation.Score is null || (observation.Score < usual && !hasReason) ? usual : observation.Score;
    }
}
