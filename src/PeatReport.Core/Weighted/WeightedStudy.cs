using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Weighted;

/// <summary>
/// Fills in each element's sheet. What can be derived outranks an observation that says less, unless that names the
/// element and has a comment.
/// </summary>
internal sealed record WeightedStudy(WeightedMethod Method, DerivedFactors Derivation) : IRiskStudy
{
    public WeightedScales Scales => Method.Scales;

    public ElementRisk Rate(ElementSetting setting, FindingList findings)
    {
        var element = setting.Element;
        var unprotected = setting with { Reached = setting.ReachedBeforeControls };
        WeightedRow RowOf(RiskFactor factor)
        {
            var observation = element.ObservationOf(factor.Key);
            var derived = Derivation.Of(factor, unprotected);
            var before = Row(factor, observation, derived);
            var behindBarriers = derived is null ? null : ReceptorFactors.Of(factor, setting, Derivation.Site);
            return behindBarriers?.Rating < derived?.Rating
                ? before with
                {
                    After = Row(factor, observation, behindBarriers).After,
                }
                : before;
        }

        List<WeightedRow> Rows(IEnumerable<RiskFactor> factors) => [.. factors.Select(RowOf)];

        var hazard = Rows(Scales.Hazard);
        var consequence = Rows(Scales.Consequence);
        if (!setting.HasPeat)
            return new WeightedRisk(hazard, consequence, null, null);

        var unrecorded = hazard
            .Concat(consequence)
            .Where(row => row.Origin == RatingOrigin.NotRecorded && row.Factor.Key != WeightedScales.Fos)
            .ToList();
        if (element.Observations.Count > 0 && unrecorded.Count > 0)
            Warn(element, unrecorded.ConvertAll(row => row.Factor.Key), findings);

        WeightedScore Score(Func<WeightedRow, double> rating) =>
            Scales.Score(
                hazard.Sum(row => row.Factor.Weight * rating(row)),
                consequence.Sum(row => row.Factor.Weight * rating(row))
            );

        return new WeightedRisk(hazard, consequence, Score(row => row.Before), Score(row => row.After))
        {
            ScoreOfKnown = Score(row => row.Origin == RatingOrigin.NotRecorded ? 0 : row.After),
            Unrecorded = unrecorded.ConvertAll(row => row.Factor.Key),
            IsLoweredByBarrier = consequence.Exists(row =>
                row.After < row.Before && row.Observation?.ResidualScore is null
            ),
            Threatened = [.. setting.Reached.Select(reached => reached.Receptor)],
        };
    }

    private WeightedRow Row(RiskFactor factor, Observation? observation, Derived? derived)
    {
        var (origin, rating) = observation switch
        {
            { IsInferred: true } => (RatingOrigin.Map, factor.UsualScoreOf(observation) ?? Scales.UnrecordedRating),
            { Score: { } score } => (RatingOrigin.Score, score),
            { Measured: { } measured } => (RatingOrigin.Measurement, factor.ScoreOf(measured)),
            { Value: { } value } => (RatingOrigin.Class, factor.ScoreOf(value)),
            _ => derived is null
                ? (RatingOrigin.NotRecorded, Scales.UnrecordedRating)
                : (derived.Origin, derived.Rating),
        };
        if (
            observation is not null
            && derived is { IsAssumed: false }
            && Judgement.Outranks(derived.Rating, observation, rating)
        )
        {
            return new WeightedRow(factor, null, derived, derived.Origin, derived.Rating, derived.Rating)
            {
                Outranked = observation,
            };
        }
        return new WeightedRow(factor, observation, derived, origin, rating, observation?.ResidualScore ?? rating)
        {
            Outranked = observation?.Outranks,
        };
    }

    private void Warn(Element element, List<string> missing, FindingList findings)
    {
        var each = missing.Count == 1 ? "it is" : "each is";
        var factors = string.Join(", ", missing);
        findings.Warning(
            FindingCodes.FactorNotRecorded,
            new Place(element.Observations[0].Source.File),
            $"\"{element.Id}\" has no observation of {factors}, so {each} rated {Scales.UnrecordedRating}",
            "add a row for each; a score of 0 means that it is absent or not relevant"
        );
    }
}
