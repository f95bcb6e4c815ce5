using PeatReport.Core.Sites;

namespace PeatReport.Documents.Variables;

internal sealed record KindVariables(string Key, IReadOnlyList<ElementVariables> Elements);

/// <param name="Key">A rating; or at_least_medium, unrated or no_peat.</param>
internal sealed record RatingGroupVariables(string Key, IReadOnlyList<ElementVariables> Elements)
{
    internal static List<string> Keys { get; } =
    ["High", "at_least_medium", "Medium", "Low", "Negligible", "unrated", "no_peat"];

    public static string KeyOf(ElementVariables element) =>
        element switch
        {
            { OverallRating: "Medium", Gaps.Count: > 0 } => "at_least_medium",
            { OverallRating: { } rating } => rating,
            { Status: "no_peat" } => "no_peat",
            _ => "unrated",
        };
}

/// <summary>The elements, sorted into the groups that the text speaks of.</summary>
internal sealed class LayoutVariables(IReadOnlyList<ElementVariables> elements)
{
    private static readonly string[] SurveyGaps = ["partly_surveyed", "depth_not_proven"];

    public IReadOnlyList<KindVariables> Kinds =>
        [.. elements.GroupBy(element => element.Kind).Select(group => new KindVariables(group.Key, [.. group]))];

    public IReadOnlyList<ElementVariables> WithoutGeometry => Where(element => !element.HasGeometry);

    public IReadOnlyList<ElementVariables> NotSurveyed => Where(element => element.Status == "not_surveyed");

    public IReadOnlyList<ElementVariables> NoPeat => Where(element => element.Status == "no_peat");

    public IReadOnlyList<ElementVariables> OnPeat => Where(element => element.Status is "assessed" or "incomplete");

    public IReadOnlyList<ElementVariables> Incomplete => Where(element => element.Status == "incomplete");

    public IReadOnlyList<ElementVariables> PartlySurveyed => Where(element => element.Gaps.Contains("partly_surveyed"));

    /// <summary>Those with grid cells but no probe of their own.</summary>
    public IReadOnlyList<ElementVariables> InterpolatedOnly =>
        Where(element => element is { Probes.Count: 0, LogCount: 0, CellCount: > 0 });

    public IReadOnlyList<ElementVariables> WithMargins => Where(element => element.Margins is not null);

    public IReadOnlyList<ElementVariables> Routes => Where(element => element.Sections.Count > 0);

    /// <summary>The sections of routes that are not surveyed, fall short, or are rated Medium or High.</summary>
    public IReadOnlyList<SectionVariables> SectionsOfConcern => SectionsWhere(IsOfConcern);

    /// <summary>The sections of routes that lack a rating for want of information, and not for want of peat.</summary>
    public IReadOnlyList<SectionVariables> UnratedSections =>
        SectionsWhere(section => RatingGroupVariables.KeyOf(section) == "unrated");

    public IReadOnlyList<ElementVariables> NoSlope => Where(element => element.Gaps.Contains("no_slope"));

    public IReadOnlyList<ElementVariables> NoWatercourse => Where(element => element.Gaps.Contains("no_watercourse"));

    public IReadOnlyList<ElementVariables> NoObservations => Where(element => element.Gaps.Contains("no_observations"));

    public IReadOnlyList<ElementVariables> NotScored => Where(element => element.Gaps.Contains("not_scored"));

    public IReadOnlyList<ElementVariables> RunoutUnknown => Where(element => element.Gaps.Contains("runout_unknown"));

    public IReadOnlyList<ElementVariables> NoReceptors => Where(element => element.Gaps.Contains("no_receptors"));

    public IReadOnlyList<ElementVariables> Unstable => Where(element => element.Class == "unstable");

    public IReadOnlyList<ElementVariables> Marginal => Where(element => element.Class == "marginal");

    public IReadOnlyList<ElementVariables> High => Where(element => element.Rating == "High");

    public IReadOnlyList<ElementVariables> Medium => Where(element => element.Rating == "Medium");

    public IReadOnlyList<ElementVariables> Low => Where(element => element.Rating == "Low");

    public IReadOnlyList<ElementVariables> Negligible => Where(element => element.Rating == "Negligible");

    /// <summary>Those that lack a rating for want of information, and not for want of peat.</summary>
    public IReadOnlyList<ElementVariables> Unrated =>
        Where(element => element.Rating is null && element.Status != "no_peat");

    /// <summary>Every element once, by its overall rating or by why it has none; the gravest first.</summary>
    public IReadOnlyList<RatingGroupVariables> ByRating =>
        [
            .. elements
                .GroupBy(RatingGroupVariables.KeyOf)
                .OrderBy(alike => RatingGroupVariables.Keys.IndexOf(alike.Key))
                .Select(alike => new RatingGroupVariables(alike.Key, [.. alike])),
        ];

    public IReadOnlyList<ElementVariables> WithFloors => Where(element => element.Floors.Count > 0);

    /// <summary>Those that a floor puts above their method's own rating.</summary>
    public IReadOnlyList<ElementVariables> Raised => Where(element => element.IsRaised);

    /// <summary>The rated elements whose score the engineer's controls lower.</summary>
    public IReadOnlyList<ElementVariables> LoweredByControls =>
        Where(element => element is { Rating: not null, FallsAfterControls: true });

    public IReadOnlyList<ElementVariables> HighBeforeControls =>
        Where(element => element.RatingBeforeControls == "High");

    public IReadOnlyList<ElementVariables> MediumBeforeControls =>
        Where(element => element.RatingBeforeControls == "Medium");

    /// <summary>Those whose score a barrier lowers that is yet to be built.</summary>
    public IReadOnlyList<ElementVariables> BehindBarriers => Where(element => element.IsLoweredByBarrier);

    public IReadOnlyList<ElementVariables> GenerallyObserved => Where(element => element.HasGeneralObservations);

    public IReadOnlyList<ElementVariables> WithAcceptedGaps => Where(element => element.AcceptedGaps.Count > 0);

    public IReadOnlyList<ElementVariables> WithAssumedFootprint => Where(element => element.AssumedSizeM is not null);

    /// <summary>Those whose governing factor is at a reading that did not reach the base of the peat.</summary>
    public IReadOnlyList<ElementVariables> GovernedByLowerBound =>
        Where(element => element.Governing is { IsLowerBound: true });

    /// <summary>Those checked under stored peat.</summary>
    public IReadOnlyList<ElementVariables> Storing => Where(element => element.Loaded?.Kind == "storage");

    /// <summary>Those that heap peat on open ground, whether or not there is peat beneath.</summary>
    public IReadOnlyList<ElementVariables> Heaps => Where(element => element.LoadChecks?.HeightM is not null);

    /// <summary>The borrow pits into which peat is to be put back.</summary>
    public IReadOnlyList<ElementVariables> FilledPits =>
        Where(element => element is { StoresPeat: true, Kind: "borrow_pit" });

    /// <summary>Those from which a slide would reach a receptor.</summary>
    public IReadOnlyList<ElementVariables> Reaching => Where(element => element.Reaches.Count > 0);

    /// <summary>The element with the lowest governing factor of safety.</summary>
    public ElementVariables? LeastStable =>
        elements.Where(element => element.Governing is not null).MinBy(element => element.Governing?.Fos.Value);

    /// <summary>Those that reach the required factor of safety, but not the one that is usual in Scotland.</summary>
    public IReadOnlyList<ElementVariables> ShortOfScottishValue =>
        Where(element => element.Governing?.Fos is { Class: "acceptable", Value: < DesignParameters.ScottishFos });

    /// <summary>Floors leave none. It is kept for the templates that ask.</summary>
    public IReadOnlyList<ElementVariables> ShortButRatedLow =>
        Where(element => element.Rating is "Low" or "Negligible" && FallsShort(element));

    public IReadOnlyList<ElementVariables> Floating => Where(element => element.Construction == "floating");

    /// <summary>Those that float, and fail under their own load.</summary>
    public IReadOnlyList<ElementVariables> FloatingUnstable =>
        Where(element => element.Floating?.Fos.Class == "unstable");

    public IReadOnlyList<ElementVariables> FloatingMarginal =>
        Where(element => element.Floating?.Fos.Class == "marginal");

    public IReadOnlyList<ElementVariables> WithControls => Where(element => element.Controls.Count > 0);

    /// <summary>Those that have only one probe of their own.</summary>
    public IReadOnlyList<ElementVariables> SingleProbe => Where(element => element.Probes.Count == 1);

    /// <summary>The element with the lowest factor of safety.</summary>
    public ElementVariables? Lowest =>
        elements
            .Where(element => element.Fos is not null)
            .OrderBy(element => element.Fos?.Lowest.Value)
            .ThenBy(element => element.Id, StringComparer.Ordinal)
            .FirstOrDefault();

    private static bool IsOfConcern(ElementVariables section) =>
        section.Class is "not_surveyed" or "no_slope"
        || section.OverallRating is "Medium" or "High"
        || section.Gaps.Any(SurveyGaps.Contains);

    private static bool FallsShort(ElementVariables element) =>
        element.Class is "unstable" or "marginal" || element.Floating?.Fos.Class is "unstable" or "marginal";

    private List<ElementVariables> Where(Func<ElementVariables, bool> belongs) => [.. elements.Where(belongs)];

    private List<SectionVariables> SectionsWhere(Func<ElementVariables, bool> belongs) =>
        [.. elements.SelectMany(element => element.Sections).Where(section => belongs(section.Result))];
}
