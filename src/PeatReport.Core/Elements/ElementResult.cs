using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Something that an element's assessment needs and does not have.</summary>
internal enum Gap
{
    NotSurveyed,
    NoSlope,
    NoWatercourse,
    NoObservations,
}

internal enum ElementStatus
{
    NotSurveyed,
    NoPeat,
    Incomplete,
    Assessed,
}

internal sealed record ElementResult(Element Element, Ground? Ground, WaterDistance? Watercourse, ElementRisk Risk)
{
    public IReadOnlyList<Gap> Gaps => Ground switch
    {
        null => [Gap.NotSurveyed],
        { LacksSlope: true } => [Gap.NoSlope, .. Risk.Gaps],
        _ => Risk.Gaps,
    };

    public ElementStatus Status =>
        Ground is null ? ElementStatus.NotSurveyed
        : !Ground.HasPeat ? ElementStatus.NoPeat
        : Gaps.Count > 0 ? ElementStatus.Incomplete
        : ElementStatus.Assessed;

    /// <summary>After controls. With gaps there is none, unless what is known is already as bad as it can be.</summary>
    public RiskRating? Rating => Status == ElementStatus.Assessed || Risk.After == RiskRating.High ? Risk.After : null;
}
