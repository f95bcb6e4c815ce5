using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Trials;

/// <summary>What a change is made for. The weightiest comes first.</summary>
internal enum Gain
{
    /// <summary>It could not be fully assessed where it was.</summary>
    Evidence,
    Rating,

    /// <summary>The governing factor of safety now reaches the required value.</summary>
    Stability,
    Constraint,

    /// <summary>It crosses fewer watercourses.</summary>
    Crossing,
    Peat,
    Length,
}

/// <summary>How good a position or a route is: by its rating, then its stability, then the peat to be dug.</summary>
/// <param name="Rating">The worst of its elements. Ground with no peat ranks as Negligible.</param>
/// <param name="IsComplete">It has no gap, apart from its construction and a walkover that needs confirming.</param>
internal sealed record SitingScore(RiskRating Rating, bool FallsShort, double DugCubicMetres, bool IsComplete)
{
    /// <summary>Less than a lorry load is worth no move, whatever share of the whole it is.</summary>
    private const double MinSavingCubicMetres = 10;

    /// <summary>How safe it is, as a pair that sorts the safest first.</summary>
    public (RiskRating Rating, bool FallsShort) Safety => (Rating, FallsShort);

    public bool IsSerious => Rating >= RiskRating.Medium;

    /// <summary>It is a track that would fall short if it floated, and the layout does not say whether it does.</summary>
    public bool LacksConstruction { get; init; }

    /// <summary>The rating that an element will have once its walkover is confirmed, and a track is stated to be founded.</summary>
    public static RiskRating? RatingOf(ElementResult result) =>
        (result with { Gaps = [.. GroundGapsOf(result)] }).Rating;

    public static SitingScore Of(IReadOnlyList<ElementResult> results, double dugCubicMetres) =>
        new(
            results.Max(RatingOf) ?? RiskRating.Negligible,
            results.Any(result => result.Setting.Governing?.Class.FallsShort() == true),
            dugCubicMetres,
            results.All(result => !GroundGapsOf(result).Any())
        )
        {
            LacksConstruction = results.Any(result => result.Gaps.Contains(Gap.ConstructionNotStated)),
        };

    /// <summary>
    /// Whether one element of several may change so. It may rise as far as Low, but only to cure something grave.
    /// </summary>
    public static bool IsTolerable(ElementResult before, ElementResult after, bool isForRemedy)
    {
        var (was, now) = (Of([before], 0), Of([after], 0));
        if (after.SitingGaps.Except(before.Gaps).Any() || (now.FallsShort && !was.FallsShort))
            return false;

        return now.Rating <= was.Rating || (isForRemedy && !now.IsSerious);
    }

    /// <summary>This merit, with no credit for anything in which it betters another.</summary>
    public SitingScore NoBetterThan(SitingScore other) =>
        this with
        {
            Rating = Rating > other.Rating ? Rating : other.Rating,
            FallsShort = FallsShort || other.FallsShort,
            DugCubicMetres = Math.Max(DugCubicMetres, other.DugCubicMetres),
        };

    /// <summary>What would be gained by changing to this. Null where it is not worth the change.</summary>
    /// <param name="leavesConstraint">It stood on a constraint, and would not now.</param>
    public Gain? GainOver(SitingScore before, bool leavesConstraint, SitingRules rules)
    {
        if (!IsComplete || (LacksConstruction && !before.LacksConstruction))
            return null;
        if (!before.IsComplete)
            return IsSerious && Safety.CompareTo(before.Safety) > 0 ? null : Gain.Evidence;
        if (Safety != before.Safety)
            return Safety.CompareTo(before.Safety) > 0 ? null : (Rating < before.Rating ? Gain.Rating : Gain.Stability);
        if (leavesConstraint)
            return Gain.Constraint;
        if (before.LacksConstruction && !LacksConstruction && DugCubicMetres <= before.DugCubicMetres)
            return Gain.Evidence;

        var minSaving = Math.Max(MinSavingCubicMetres, before.DugCubicMetres * rules.LeastSavingPercent / 100);
        return rules.SavesPeat && before.DugCubicMetres - DugCubicMetres >= minSaving ? Gain.Peat : null;
    }

    /// <summary>Whether a gain mends something grave, for which lesser things may give way.</summary>
    public static bool IsRemedy(Gain gain, SitingScore before) =>
        gain == Gain.Evidence ? !before.IsComplete : before.IsSerious && gain < Gain.Constraint;

    private static IEnumerable<Gap> GroundGapsOf(ElementResult result) =>
        result.SitingGaps.Where(gap => gap != Gap.ConstructionNotStated);
}
