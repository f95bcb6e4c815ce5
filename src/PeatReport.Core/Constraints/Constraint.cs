using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Constraints;

/// <summary>
/// Why works should keep off some ground. First-order constraints come first, the gravest at the top.
/// </summary>
internal enum ConstraintKind
{
    SafetyBuffer,

    /// <summary>A safety buffer that the engineer drew.</summary>
    DrawnRestriction,

    /// <summary>The ground around a known failure, a crack, a pipe or a flush.</summary>
    Instability,
    Receptor,
    WatercourseBuffer,
    OutsideBoundary,

    /// <summary>Ground that has no depth, or has peat and no slope.</summary>
    Unsurveyed,
    StockpileRestriction,
    DeepPeat,
}

/// <summary>Ground where works should not go; or, if it is of the second order, had better not.</summary>
internal sealed record Constraint(ConstraintKind Kind, Geometry Outline, string? Name = null)
{
    /// <summary>The kind of walkover feature that it surrounds, if any.</summary>
    public FeatureKind? Sign { get; init; }
}

internal static class ConstraintKinds
{
    /// <summary>The constraint's order: 1 bars works, and 2 only counts against them.</summary>
    public static int Order(this ConstraintKind kind) => kind < ConstraintKind.StockpileRestriction ? 1 : 2;
}
