using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Slopes;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Verdicts;

/// <summary>Every reason that a site is not simply acceptable.</summary>
internal sealed record VerdictRules(
    Site Site,
    SiteStability Stability,
    IReadOnlyList<ElementResult> Elements,
    IReadOnlyList<RestrictedArea> Areas,
    IReadOnlyList<SectionResult> Sections
)
{
    public const string RatedHigh = "rated-high";
    public const string RatedMedium = "rated-medium";

    /// <summary>
    /// The reasons, the gravest first, in an order that does not depend on the files' rows. The first sets the verdict.
    /// </summary>
    public IReadOnlyList<VerdictReason> Reasons() =>
        [
            .. OfElements()
                .Concat(OfSections())
                .Concat(OfGround())
                .Distinct()
                .OrderBy(reason => reason.Verdict)
                .ThenBy(reason => reason.Code, StringComparer.Ordinal)
                .ThenBy(reason => NaturalOrder.KeyOf(reason.Subject), StringComparer.Ordinal),
        ];

    /// <summary>The readings that call for a restriction, but have no grid around them to draw it on.</summary>
    public static IEnumerable<ProbeResult> ShortOffGrid(SiteStability stability) =>
        stability.Readings.Where(reading =>
            reading.Class.FallsShort() && stability.Grid?.Frame.IndexAt(reading.Probe.Position) is null
        );

    private IEnumerable<VerdictReason> OfElements()
    {
        foreach (var result in Elements)
        {
            var id = result.Element.Id;
            if (result.Rating == RiskRating.High)
                yield return new(Verdict.Unacceptable, RatedHigh, id);
            if (result.Rating == RiskRating.Medium)
                yield return new(Verdict.Conditional, RatedMedium, id);
            foreach (var gap in result.Gaps)
                yield return new(Verdict.Incomplete, gap.Code().Name, id);
        }
    }

    private IEnumerable<VerdictReason> OfSections()
    {
        foreach (var result in Sections)
        {
            var id = result.Section.Id;
            if (result.Class == StabilityClass.Unstable)
                yield return new(Verdict.Unacceptable, "section-fails", id);
            if (result.IsUnsolved)
                yield return new(Verdict.Incomplete, FindingCodes.SectionNotSolved.Name, id);
            if (
                result.IsTooNarrow
                && result.Class != StabilityClass.Unstable
                && Site.AcceptanceOf(FindingCodes.SectionTooNarrow, id) is null
            )
            {
                yield return new(Verdict.Incomplete, FindingCodes.SectionTooNarrow.Name, id);
            }
            if (result.Class == StabilityClass.Marginal)
                yield return new(Verdict.Conditional, "section-marginal", id);
            if (result.Ravels)
                yield return new(Verdict.Conditional, "section-ravels", id);
        }
    }

    private IEnumerable<VerdictReason> OfGround()
    {
        foreach (var area in Areas)
            yield return new(Verdict.Conditional, "restricted-ground", area.Id);
        foreach (
            var id in Areas.Where(area => area.Kind == Restriction.SafetyBuffer).SelectMany(area => area.ElementIds)
        )
        {
            yield return new(Verdict.Conditional, FindingCodes.WorksInBuffer.Name, id);
        }

        foreach (var reading in ShortOffGrid(Stability))
            yield return new(Verdict.Conditional, "probe-falls-short", reading.Probe.Id);

        // With no layout the readings are all that is judged, so one that could not be analysed is a gap.
        var unanalysed = Stability.Readings.Where(reading => reading.Class == StabilityClass.NoSlope);
        foreach (var reading in Elements.Count == 0 ? unanalysed : [])
            yield return new(Verdict.Incomplete, FindingCodes.ProbeWithoutSlope.Name, reading.Probe.Id);

        if (
            !Stability.Readings.Any(reading => reading.Probe.HasPeat)
            && !Site.Elements.Any(element => element.StoresPeat)
        )
        {
            yield return new(Verdict.NoPeat, "no-peat", "site");
        }
    }
}
