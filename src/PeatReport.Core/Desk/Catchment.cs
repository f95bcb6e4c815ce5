using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>The works that drain to one watercourse, directly or by its unnamed tributaries.</summary>
/// <param name="Water">The first named watercourse that the drainage reaches, or else the last unnamed one.</param>
/// <param name="Entry">Where the drainage of the first of the works meets mapped water.</param>
internal sealed record Catchment(Watercourse Water, Position Entry, IReadOnlyList<Element> Works)
{
    /// <summary>The named watercourses that it flows on into.</summary>
    public required IReadOnlyList<string> Joins { get; init; }

    /// <summary>Whether any water that the drainage passes along is marked as sensitive.</summary>
    public required bool IsSensitive { get; init; }

    /// <summary>The receptors that are on that water, below where the drainage enters it.</summary>
    public required IReadOnlyList<Receptor> Downstream { get; init; }
}
