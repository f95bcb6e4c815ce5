using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Assessments;

internal enum Verdict
{
    Unacceptable,
    Incomplete,
    Conditional,
    NoPeat,
    Acceptable,
}

internal static class Verdicts
{
    /// <summary>The first that holds. A known failure outranks a gap, and a gap outranks everything else.</summary>
    public static Verdict Decide(Assessment assessment)
    {
        var (probes, elements, sections) = (assessment.Probes, assessment.Elements, assessment.Sections);
        if (elements.Any(IsUnacceptable) || sections.Any(section => section.Class == StabilityClass.Unstable))
            return Verdict.Unacceptable;
        if (elements.Any(element => element.Gaps.Count > 0) || probes.Any(probe => probe.Class == StabilityClass.NoSlope) || sections.Any(section => section.IsUnsolved))
            return Verdict.Incomplete;
        if (probes.Any(probe => probe.Class.FallsShort()) || assessment.Grids?.Statistics.FallsShort == true || elements.Any(IsConditional) || HasWorksInBuffer(assessment))
            return Verdict.Conditional;
        if (sections.Any(section => section.Class == StabilityClass.Marginal || section.Ravels))
            return Verdict.Conditional;
        return probes.Any(probe => probe.Probe.HasPeat) ? Verdict.Acceptable : Verdict.NoPeat;
    }

    /// <summary>A buffer that the engineer drew rules out works whatever the numbers say.</summary>
    private static bool HasWorksInBuffer(Assessment assessment) => assessment.RestrictedAreas.Any(area => area is { Kind: Restriction.SafetyBuffer, ElementIds.Count: > 0 });

    private static bool IsConditional(ElementResult element) => element.Rating == RiskRating.Medium || element.Floating?.Class == StabilityClass.Marginal;

    private static bool IsUnacceptable(ElementResult element) =>
        element.Ground?.Class == StabilityClass.Unstable || element.Floating?.Class == StabilityClass.Unstable || element.Rating == RiskRating.High;
}
