using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Weighted;

/// <summary>Fills in each element's sheet. A score outranks a class or a measurement, and any of those outranks what can be derived.</summary>
internal sealed record WeightedStudy(WeightedMethod Method, DerivedFactors Derivation) : IRiskStudy
{
    public WeightedScales Scales => Method.Scales;

    public ElementRisk Rate(Element element, RouteCut? section, Ground? ground, WaterDistance? watercourse, FindingList findings)
    {
        List<WeightedRow> Rows(IEnumerable<RiskFactor> factors) =>
            [.. factors.Select(factor => Row(factor, element.Observations.FirstOrDefault(seen => seen.Factor == factor.Key), Derivation.Of(factor, element, ground, watercourse)))];

        var (hazard, consequence) = (Rows(Scales.Hazard), Rows(Scales.Consequence));
        if (ground is not { HasPeat: true })
            return new WeightedRisk(hazard, consequence, null, null, null, []);

        WeightedScore Score(Func<WeightedRow, double> rating) => Scales.Score(hazard.Sum(row => row.Factor.Weight * rating(row)), consequence.Sum(row => row.Factor.Weight * rating(row)));

        var unrecorded = hazard.Concat(consequence).Where(row => row.Origin == RatingOrigin.NotRecorded).Select(row => row.Factor.Key).ToList();
        List<Gap> gaps = [];
        if (unrecorded.Contains(WeightedScales.WatercourseDistance))
            gaps.Add(Gap.NoWatercourse);
        if (element.Observations.Count == 0)
            gaps.Add(Gap.NoObservations);
        else if (unrecorded.Where(key => key != WeightedScales.Fos).ToList() is { Count: > 0 } missing)
            Warn(element, missing, findings);

        // An element that nobody has assessed is incomplete, and is High only if what is known makes it so.
        var (after, known) = (Score(row => row.After), Score(row => row.Origin == RatingOrigin.NotRecorded ? 0 : row.After));
        return new WeightedRisk(hazard, consequence, Score(row => row.Before), after, (gaps.Count > 0 || ground.LacksSlope ? known : after).Rating, gaps);
    }

    private WeightedRow Row(RiskFactor factor, Observation? seen, Derived? derived)
    {
        var (origin, rating) = seen switch
        {
            { Score: { } score } => (RatingOrigin.Score, score),
            { Measured: { } measured } => (RatingOrigin.Measurement, factor.ScoreOf(measured)),
            { Value: { } value } => (RatingOrigin.Class, factor.ScoreOf(value)),
            _ => derived is null ? (RatingOrigin.NotRecorded, Scales.UnrecordedRating) : (derived.Origin, derived.Rating),
        };
        return new WeightedRow(factor, seen, derived, origin, rating, seen?.ResidualScore ?? rating);
    }

    private void Warn(Element element, List<string> missing, FindingList findings) => findings.Warning(
        "factor-not-recorded",
        new Place(element.Observations[0].Source.File),
        $"\"{element.Id}\" has no observation of {string.Join(", ", missing)}, so {(missing.Count == 1 ? "it is" : "each is")} rated {Scales.UnrecordedRating}",
        "add a row for each; a score of 0 means that it is absent or not relevant");
}
