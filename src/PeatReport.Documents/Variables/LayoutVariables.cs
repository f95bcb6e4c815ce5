using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Variables;

internal sealed record KindVariables(string Key, IReadOnlyList<ElementVariables> Elements, string Works);

/// <summary>A receptor, and the elements from which a slide would reach it.</summary>
/// <param name="Nearest">How it is reached from the nearest of them.</param>
internal sealed record ThreatenedVariables(ReachedVariables Nearest, string Works);

/// <summary>The elements that share a rating, or a reason for having none.</summary>
/// <param name="Key">A rating; or at_least_medium, unrated or no_peat.</param>
internal sealed record RatingGroupVariables(string Key, IReadOnlyList<ElementVariables> Elements, string Works);

/// <summary>The elements, sorted into the groups that the text speaks of.</summary>
internal sealed class LayoutVariables(IReadOnlyList<ElementVariables> elements, WorksNames names)
{
    private const int MaxMarginsListed = 8;

    private static readonly Gap[] SurveyGaps = [Gap.PartlySurveyed, Gap.DepthNotProven];

    public IReadOnlyList<KindVariables> Kinds =>
        [
            .. elements
                .GroupBy(element => element.Kind)
                .Select(group => new KindVariables(group.Key, [.. group], Named(group))),
        ];

    public IReadOnlyList<ElementVariables> WithoutGeometry => Where(element => !element.HasGeometry);

    public IReadOnlyList<ElementVariables> NotSurveyed =>
        Where(element => element.Result.Status == ElementStatus.NotSurveyed);

    public IReadOnlyList<ElementVariables> NoPeat => Where(element => element.Result.Status == ElementStatus.NoPeat);

    public IReadOnlyList<ElementVariables> OnPeat =>
        Where(element => element.Result.Status is ElementStatus.Assessed or ElementStatus.Incomplete);

    public IReadOnlyList<ElementVariables> Incomplete =>
        Where(element => element.Result.Status == ElementStatus.Incomplete);

    public IReadOnlyList<ElementVariables> PartlySurveyed =>
        Where(element => element.Result.Gaps.Contains(Gap.PartlySurveyed));

    /// <summary>The elements with grid cells but no probe of their own.</summary>
    public IReadOnlyList<ElementVariables> InterpolatedOnly =>
        Where(element => element is { Probes.Count: 0, LogCount: 0, CellCount: > 0 });

    public IReadOnlyList<ElementVariables> WithMargins => Where(element => element.Margins is not null);

    /// <summary>The elements that need the most strength, and any other whose margins call for attention.</summary>
    public IReadOnlyList<ElementVariables> LeastMargins =>
        [
            .. WithMargins
                .OrderByDescending(element => element.NeededStrengthKpa)
                .Where(
                    (element, rank) =>
                        rank < MaxMarginsListed || element.Margins is { FallsShort: true } or { IsVaneShort: true }
                ),
        ];

    public IReadOnlyList<ElementVariables> Routes => Where(element => element.Sections.Count > 0);

    /// <summary>The sections of routes that are not surveyed, fall short, or are rated Medium or High.</summary>
    public IReadOnlyList<SectionVariables> SectionsOfConcern =>
        [.. elements.SelectMany(element => element.Lengths).Where(section => IsOfConcern(section.Result))];

    /// <summary>The sections of routes that lack a rating for want of information, and not for want of peat.</summary>
    public IReadOnlyList<SectionVariables> UnratedSections =>
        SectionsWhere(section => RatingGroups.KeyOf(section.Result) == "unrated");

    public IReadOnlyList<ElementVariables> NoSlope => Where(element => element.Result.Gaps.Contains(Gap.NoSlope));

    public IReadOnlyList<ElementVariables> NoWatercourse =>
        Where(element => element.Result.Gaps.Contains(Gap.NoWatercourse));

    public IReadOnlyList<ElementVariables> NoObservations =>
        Where(element => element.Result.Gaps.Contains(Gap.NoObservations));

    public IReadOnlyList<ElementVariables> NotScored => Where(element => element.Result.Gaps.Contains(Gap.NotScored));

    public IReadOnlyList<ElementVariables> RunoutUnknown =>
        Where(element => element.Result.Gaps.Contains(Gap.RunoutUnknown));

    public IReadOnlyList<ElementVariables> NoReceptors =>
        Where(element => element.Result.Gaps.Contains(Gap.NoReceptors));

    public IReadOnlyList<ElementVariables> Unstable =>
        Where(element => element.Result.Class == StabilityClass.Unstable);

    public IReadOnlyList<ElementVariables> Marginal =>
        Where(element => element.Result.Class == StabilityClass.Marginal);

    public IReadOnlyList<ElementVariables> High => Where(element => element.ScoredRating == RiskRating.High);

    public IReadOnlyList<ElementVariables> Medium => Where(element => element.ScoredRating == RiskRating.Medium);

    public IReadOnlyList<ElementVariables> Low => Where(element => element.ScoredRating == RiskRating.Low);

    public IReadOnlyList<ElementVariables> Negligible =>
        Where(element => element.ScoredRating == RiskRating.Negligible);

    /// <summary>The elements that lack a rating for want of information, and not for want of peat.</summary>
    public IReadOnlyList<ElementVariables> Unrated =>
        Where(element => element.Rating is null && element.Result.Status != ElementStatus.NoPeat);

    /// <summary>Every element once, by its overall rating or by why it has none; the gravest first.</summary>
    public IReadOnlyList<RatingGroupVariables> ByRating =>
        [
            .. elements
                .GroupBy(element => RatingGroups.KeyOf(element.Result))
                .OrderBy(alike => RatingGroups.Keys.IndexOf(alike.Key))
                .Select(alike => new RatingGroupVariables(alike.Key, [.. alike], Named(alike))),
        ];

    public IReadOnlyList<ElementVariables> WithFloors => Where(element => element.Floors.Count > 0);

    /// <summary>The elements that a floor puts above their method's own rating.</summary>
    public IReadOnlyList<ElementVariables> Raised => Where(element => element.IsRaised);

    /// <summary>The rated elements whose score the engineer's controls lower.</summary>
    public IReadOnlyList<ElementVariables> LoweredByControls =>
        Where(element => element is { Rating: not null, FallsAfterControls: true });

    public IReadOnlyList<ElementVariables> HighBeforeControls =>
        Where(element => element.Result.RatingBeforeControls == RiskRating.High);

    public IReadOnlyList<ElementVariables> MediumBeforeControls =>
        Where(element => element.Result.RatingBeforeControls == RiskRating.Medium);

    /// <summary>The elements whose score is lowered by a barrier that is yet to be built.</summary>
    public IReadOnlyList<ElementVariables> BehindBarriers => Where(element => element.IsLoweredByBarrier);

    public IReadOnlyList<ElementVariables> GenerallyObserved => Where(element => element.HasGeneralObservations);

    public IReadOnlyList<ElementVariables> WithAcceptedGaps => Where(element => element.AcceptedGaps.Count > 0);

    public IReadOnlyList<ElementVariables> WithAssumedFootprint => Where(element => element.AssumedSizeM is not null);

    public string AssumedWorks => Named(WithAssumedFootprint);

    /// <summary>The elements whose governing factor is at a reading that did not reach the base of the peat.</summary>
    public IReadOnlyList<ElementVariables> GovernedByLowerBound =>
        Where(element => element.Governing is { IsLowerBound: true });

    /// <summary>The elements checked under stored peat.</summary>
    public IReadOnlyList<ElementVariables> Storing =>
        Where(element => element.Result.Ground?.Loaded?.Load.Kind == LoadKind.Storage);

    /// <summary>The elements that heap peat on open ground, whether or not there is peat beneath.</summary>
    public IReadOnlyList<ElementVariables> Heaps => Where(element => element.LoadChecks?.HeightM is not null);

    /// <summary>The borrow pits into which peat is to be put back.</summary>
    public IReadOnlyList<ElementVariables> FilledPits =>
        Where(element => element.Result.Element is { StoresPeat: true, Kind: ElementKind.BorrowPit });

    /// <summary>The elements from which a slide would reach a receptor.</summary>
    public IReadOnlyList<ElementVariables> Reaching => Where(element => element.Reaches.Count > 0);

    /// <summary>The receptors that a slide would reach, the gravest first.</summary>
    public IReadOnlyList<ThreatenedVariables> Threatened =>
        [
            .. from element in elements
            from reached in element.Reaches
            orderby reached.Consequence descending, reached.DistanceM
            group (element, reached) by reached.Id into alike
            select new ThreatenedVariables(alike.First().reached, Named(alike.Select(each => each.element))),
        ];

    /// <summary>The element with the lowest governing factor of safety.</summary>
    public ElementVariables? LeastStable =>
        elements.Where(element => element.Governing is not null).MinBy(element => element.Governing?.Fos.Value);

    /// <summary>
    /// The elements that reach the required factor of safety, but not the one that is usual in Scotland.
    /// </summary>
    public IReadOnlyList<ElementVariables> ShortOfScottishValue =>
        Where(element =>
            element.Result.Setting.Governing
                is { Class: StabilityClass.Acceptable, Value: < DesignParameters.ScottishFos }
        );

    public IReadOnlyList<ElementVariables> Floating =>
        Where(element => element.Result.Element.Construction == Construction.Floating);

    /// <summary>The elements that float, and fail under their own load.</summary>
    public IReadOnlyList<ElementVariables> FloatingUnstable =>
        Where(element => element.Result.Floating?.Class == StabilityClass.Unstable);

    public IReadOnlyList<ElementVariables> FloatingMarginal =>
        Where(element => element.Result.Floating?.Class == StabilityClass.Marginal);

    public IReadOnlyList<ElementVariables> WithControls => Where(element => element.Controls.Count > 0);

    /// <summary>The elements that have only one probe of their own.</summary>
    public IReadOnlyList<ElementVariables> SingleProbe => Where(element => element.Probes.Count == 1);

    /// <summary>The element with the lowest factor of safety.</summary>
    public ElementVariables? Lowest =>
        elements
            .Where(element => element.Fos is not null)
            .OrderBy(element => element.Fos?.Lowest.Value)
            .ThenBy(element => element.Id, StringComparer.Ordinal)
            .FirstOrDefault();

    private static bool IsOfConcern(ElementVariables section) =>
        section.Result.Class is null or StabilityClass.NoSlope
        || section.Result.Rating >= RiskRating.Medium
        || section.Result.Gaps.Any(SurveyGaps.Contains);

    private string Named(IEnumerable<ElementVariables> some) => names.Of(some.Select(element => element.Id));

    private List<ElementVariables> Where(Func<ElementVariables, bool> belongs) => [.. elements.Where(belongs)];

    private List<SectionVariables> SectionsWhere(Func<ElementVariables, bool> belongs) =>
        [.. elements.SelectMany(element => element.Sections).Where(section => belongs(section.Result))];
}
