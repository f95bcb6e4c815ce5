using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Something that an element's assessment needs and does not have.</summary>
internal enum Gap
{
    NotSurveyed,
    PartlySurveyed,
    NoSlope,
    NoWatercourse,
    NoObservations,

    /// <summary>Not all of its footprint is on the likelihood map, or it has none.</summary>
    NotScored,
    RunoutUnknown,
    NoReceptors,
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
    /// <summary>For a track or cable that has a line.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    public FloatingCheck? Floating { get; init; }

    public IReadOnlyList<Gap> Gaps => Ground is null
        ? [Gap.NotSurveyed]
        : [.. Ground.IsPartial ? [Gap.PartlySurveyed] : Array.Empty<Gap>(), .. Ground.LacksSlope ? [Gap.NoSlope] : Array.Empty<Gap>(), .. Risk.Gaps];

    public ElementStatus Status =>
        Ground is null ? ElementStatus.NotSurveyed
        : Gaps.Count > 0 ? ElementStatus.Incomplete
        : Ground.HasPeat ? ElementStatus.Assessed
        : ElementStatus.NoPeat;

    /// <summary>After controls. With gaps there is none, unless what is known is already as bad as it can be.</summary>
    public RiskRating? Rating => Status == ElementStatus.Assessed || Risk.After == RiskRating.High ? Risk.After : null;
}

/// <summary>A length of a route between two chainages, assessed as if it were an element with the route's observations.</summary>
internal sealed record Section(double FromMetres, double ToMetres, ElementResult Result);
