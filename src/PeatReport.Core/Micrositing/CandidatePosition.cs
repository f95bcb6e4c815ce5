using PeatReport.Core.Measures;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>Why a structure cannot be put somewhere.</summary>
internal enum Obstacle
{
    Constraint,

    /// <summary>It would be incomplete there, or rest on interpolation alone.</summary>
    Evidence,

    /// <summary>It would run into other works, or part from a route that cannot follow.</summary>
    OtherWorks,

    /// <summary>One of its parts, or a track that must follow it, would be the worse for it.</summary>
    KnockOn,

    /// <summary>A turbine would be too near another, or a met mast.</summary>
    Spacing,

    /// <summary>The track that serves it would no longer reach it.</summary>
    Access,
}

/// <summary>One position that was tried.</summary>
/// <param name="SitingScore">Null where it was ruled out before it was assessed.</param>
internal sealed record CandidatePosition(Offset Offset, SitingScore? SitingScore, Obstacle? Obstacle)
{
    /// <summary>The order of preference, lowest first. North and east only settle ties.</summary>
    public (RiskRating, bool, double, double, double, double) Rank =>
        (
            SitingScore!.Rating,
            SitingScore.FallsShort,
            Math.Round(SitingScore.DugCubicMetres),
            Offset.Metres,
            Offset.North,
            Offset.East
        );
}

/// <summary>The positions that were tried for a structure, and the one that was chosen.</summary>
internal sealed record Move(IReadOnlyList<string> Ids, Outcome Outcome, Gain? Gain) : Proposal(Ids, Outcome, Gain)
{
    /// <summary>The move that was chosen. It is zero where the structure is left alone.</summary>
    public Offset Offset { get; init; }

    /// <summary>The routes that were redrawn to stay joined to it.</summary>
    public IReadOnlyList<string> FollowerIds { get; init; } = [];

    public required SitingScore Before { get; init; }

    public required double StepMetres { get; init; }

    /// <summary>
    /// The positions tried at intervals of <see cref="StepMetres"/>. Others between them were tried too.
    /// </summary>
    public required IReadOnlyList<CandidatePosition> Lattice { get; init; }
}
