using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Checks;

/// <summary>Checks for scores and typed distances that contradict the evidence, or each other.</summary>
internal static class ScoreChecks
{
    private const double DistanceToleranceMetres = 15;

    public static IReadOnlyList<Check> All { get; } =
    [
        OfScores(
            FindingCodes.ScoreContradictsValue,
            Contradiction,
            "a score below its value's counts only with a comment: add one, or correct the row"
        ),
        new(
            FindingCodes.DistanceContradictsMap,
            CheckGroup.Judgement,
            Distances,
            "clear watercourse_m, or map the missing watercourse; the nearer of the two is used"
        ),
        OfScores(FindingCodes.RiskRises, Rise, "controls should not raise a risk: check both scores"),
        OfScores(
            FindingCodes.FallsWithoutControl,
            UnexplainedFall,
            "Medium or High is lowered only by a measure in the controls table: add it"
        ),
    ];

    private static Check OfScores(FindingCode code, Func<ScoredRow, string?> fault, string hint) =>
        new(code, CheckGroup.Judgement, context => Faults(context.Assessment, fault), hint);

    private static IEnumerable<CheckFinding>? Faults(LayoutAssessment assessment, Func<ScoredRow, string?> fault)
    {
        if (assessment.Elements.All(result => result.Element.Observations.Count == 0))
            return null;

        var factors = assessment.Method.Factors.ToDictionary(factor => factor.Key);
        var findings =
            from result in assessment.Elements
            from observation in result.Element.Observations
            let factor = factors[observation.Factor]
            let words = fault(new ScoredRow(result, observation, factor.UsualScoreOf(observation)))
            where words is not null
            let at = $"at \"{result.Element.Id}\" {words}"
            select new CheckFinding(result.Element.Id, observation.Source, $"{observation.Factor} {at}")
            {
                InWords = $"{factor.Title} {at}",
            };
        return findings;
    }

    /// <summary>
    /// Describes a score that contradicts its value. One step either way is judgement, so long as a comment explains a
    /// step down.
    /// </summary>
    private static string? Contradiction(ScoredRow row)
    {
        var steps = row.Before - row.Usual;
        var contradicts = steps is >= 2 or <= -2 || (steps < 0 && row.Observed.Comment is null);
        return contradicts
            ? $"is \"{row.Observed.Value}\", which scores {row.Usual}, but is scored {row.Before}"
            : null;
    }

    private static string? Rise(ScoredRow row) =>
        row.After > row.Before ? $"rises from {row.Before} before controls to {row.After} after" : null;

    /// <summary>
    /// Describes a score that falls after controls with nothing to explain it. Routine controls are enough to lower a
    /// Low rating.
    /// </summary>
    private static string? UnexplainedFall(ScoredRow row) =>
        row.After < row.Before
        && row.Result
            is { RatingBeforeControls: not <= RiskRating.Low, Setting.HasPeat: true, Element.Controls.Count: 0 }
            ? $"falls from {row.Before} to {row.After} after controls, but the element has no control measure"
            : null;

    private static IEnumerable<CheckFinding>? Distances(CheckContext context)
    {
        var withBoth = context.Assessment.Elements.Where(result =>
            result is { Watercourse.StraightMetres: not null, Element.Watercourse: not null }
        );
        return CheckFindings.Among([.. withBoth], result => Mismatch(result, context.Site.GroundRules));
    }

    /// <summary>
    /// Describes a typed distance to water that the map contradicts. A typed distance may run from the element's centre
    /// or its edge, and to the nearest water or the nearest downhill.
    /// </summary>
    private static string? Mismatch(ElementResult result, GroundRules rules)
    {
        if (result is not { Element.Watercourse: { } typed, Watercourse: { } mapped })
            return null;

        bool Misses(double metres)
        {
            var tolerance = Math.Max(DistanceToleranceMetres, metres / 10);
            var isTooFar = typed.NearestMetres > metres + tolerance + rules.MarginMetres(result.Element);
            var isTooNear = (typed.MeasuredMetres ?? typed.FurthestMetres) < metres - tolerance;
            return isTooFar || isTooNear;
        }

        var straight = mapped.StraightMetres ?? mapped.NearestMetres;
        var asTyped = typed.Band ?? $"{typed.NearestMetres:0.#}";
        return Misses(straight) && (!mapped.IsMapped || Misses(mapped.NearestMetres))
            ? $"is typed as {asTyped} m from water, but the nearest mapped watercourse is {straight:0} m away"
            : null;
    }

    /// <param name="Usual">The score that its value alone would take.</param>
    private sealed record ScoredRow(ElementResult Result, Observation Observed, int? Usual)
    {
        public double? Before => Observed.Score ?? Usual;

        public double? After => Observed.ResidualScore;
    }
}
