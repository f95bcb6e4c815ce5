using NetTopologySuite.Geometries;

namespace PeatReport.Core.Constraints;

/// <summary>Those of the first order come first, and the gravest of them first of all.</summary>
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

    /// <summary>It has no depth, or it has peat and no slope.</summary>
    Unsurveyed,
    StockpileRestriction,
    DeepPeat,
}

/// <summary>Ground where works should not go; or, if it is of the second order, had better not.</summary>
internal sealed record Constraint(ConstraintKind Kind, Geometry Outline, string? Name = null);

internal static class ConstraintKinds
{
    /// <summary>1 bars works, and 2 only counts against them.</summary>
    public static int Order(this ConstraintKind kind) => kind < ConstraintKind.StockpileRestriction ? 1 : 2;
}
