using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>What the survey leaves unknown at an element. Interpolation is not evidence.</summary>
/// <param name="Unproven">The readings that its depth rests on, and that did not reach the base of the peat.</param>
/// <param name="WithoutSlope">The readings in peat on its footprint that have no slope.</param>
internal sealed record Evidence(
    IReadOnlyList<Gap> Gaps,
    IReadOnlyList<Probe> Unproven,
    IReadOnlyList<Probe> WithoutSlope
)
{
    /// <summary>
    /// Whether the terrain gives no slope for some peat on, above or below the element, and none was measured near.
    /// </summary>
    public bool IsOffTerrain { get; init; }

    /// <summary>The evidence for a route, which lacks whatever any of its sections does.</summary>
    public static Evidence Joined(IReadOnlyList<Evidence> sections)
    {
        return new Evidence(
            Joined(sections.Select(section => section.Gaps)),
            [.. sections.SelectMany(section => section.Unproven).Distinct()],
            [.. sections.SelectMany(section => section.WithoutSlope).Distinct()]
        )
        {
            IsOffTerrain = sections.Any(section => section.IsOffTerrain),
        };
    }

    /// <summary>The gaps of a route, from those of its sections.</summary>
    public static IReadOnlyList<Gap> Joined(IEnumerable<IReadOnlyList<Gap>> sections)
    {
        if (sections.All(gaps => gaps.Contains(Gap.NotSurveyed)))
            return [Gap.NotSurveyed];
        var all = sections.SelectMany(gaps => gaps).Select(gap => gap == Gap.NotSurveyed ? Gap.PartlySurveyed : gap);
        return [.. all.Distinct().Order()];
    }
}
