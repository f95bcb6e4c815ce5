using NetTopologySuite.Geometries;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Trials;

/// <summary>Something that an element lies on, and had better not.</summary>
/// <param name="Kind">A constraint's key, a walkover feature's, or a constant here. Scripts rely on these.</param>
/// <param name="Outline">Empty where it has none of its own.</param>
internal sealed record Encroachment(string Kind, string? Name, Geometry Outline)
{
    /// <summary>A place where a route crosses a watercourse.</summary>
    public const string Crossing = "crossing";

    /// <summary>Ground from which a store would slide to a house or a water supply.</summary>
    public const string AboveReceptor = "above_receptor";

    private const string Failure = "failure";

    public static Encroachment On(Constraint constraint) =>
        new(
            constraint.Kind == ConstraintKind.Instability ? constraint.Sign?.Key() ?? Failure : constraint.Kind.Key(),
            constraint.Name,
            constraint.Outline
        );
}
