using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Reviews;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Checks;

/// <summary>Checks whether enough was probed, and whether the report has all that the guide asks for.</summary>
internal static class CoverageChecks
{
    /// <summary>
    /// The share of the usual probes that counts as enough. Obstacles always cost a survey a few points.
    /// </summary>
    public const double EnoughShare = 0.8;

    private const string ToProbe = "build with --format gis for the points still to probe";

    private static readonly Place Settings = new("site.yaml");

    private static readonly Gap[] GroundGaps =
    [
        Gap.NotSurveyed,
        Gap.NoReading,
        Gap.PartlySurveyed,
        Gap.DepthNotProven,
        Gap.NoSlope,
        Gap.CoarseTerrain,
        Gap.UnfitTerrain,
        Gap.NotScored,
    ];

    public static IReadOnlyList<Check> All { get; } =
    [
        new(FindingCodes.ElementCoverage, CheckGroup.Coverage, ThinAtElements, ToProbe),
        new(FindingCodes.SiteCoverage, CheckGroup.Coverage, ThinOverSite, ToProbe),
        new(FindingCodes.GuideElement, CheckGroup.Completeness, LackingForGuide, "supply what is missing"),
    ];

    private static IEnumerable<CheckFinding>? ThinAtElements(CheckContext context)
    {
        var byElement = context.Wanted.Where(point => point.Element is not null).ToLookup(point => point.Element!);
        var thin =
            from points in byElement
            where IsThin(points)
            let element = points.Key
            select new CheckFinding(element.Id, element.Source, $"\"{element.Id}\" has a probe at {Tally(points)}");
        return byElement.Count == 0 ? null : thin;
    }

    private static IEnumerable<CheckFinding>? ThinOverSite(CheckContext context)
    {
        var points = context.Wanted.Where(point => point.Element is null).ToList();
        if (points.Count == 0)
            return null;
        return IsThin(points) ? [new CheckFinding("site", Settings, $"the site has a probe at {Tally(points)}")] : [];
    }

    private static bool IsThin(IEnumerable<WantedProbe> points) =>
        points.Count(point => point.IsMet) < EnoughShare * points.Count();

    private static string Tally(IEnumerable<WantedProbe> points) =>
        $"{points.Count(point => point.IsMet)} of the {points.Count()} points that usual practice would probe";

    /// <summary>
    /// Finds which of the five elements of an assessment, in the Scottish Government's guide of 2017, are missing.
    /// </summary>
    private static IEnumerable<CheckFinding> LackingForGuide(CheckContext context)
    {
        var elements = context.Assessment.Elements;
        var open = elements.SelectMany(result => result.Gaps).ToHashSet();
        var hasProbeWithoutSlope = context.Assessment.Probes.Any(probe => probe.Class == StabilityClass.NoSlope);
        static CheckFinding Lack(string subject, string words, string file = "site.yaml") =>
            new(subject, new Place(file), $"the guide asks for {words}");

        if (!context.Texts.Contains("desk-study"))
        {
            yield return Lack(
                "character",
                "the character of the peatland, but there is no desk study",
                "text/desk-study.md"
            );
        }

        if (!context.Texts.Contains("walkover") || open.Overlaps([Gap.NoObservations, Gap.FactorNotRecorded]))
        {
            yield return Lack(
                "instability",
                "evidence of instability, but the walkover is not recorded in full",
                "text/walkover.md"
            );
        }

        if (hasProbeWithoutSlope || open.Overlaps(GroundGaps))
            yield return Lack("likelihood", "the likelihood of a failure, but some ground could not be analysed");
        if (open.Overlaps([Gap.NoWatercourse, Gap.NoReceptors, Gap.RunoutUnknown]))
            yield return Lack("receptors", "the receptors, but what a slide would reach is not known everywhere");
        if (elements.Count == 0)
            yield return Lack("risk", "an assessment of risk across the site, but there is no layout");
        else if (open.Count > 0)
            yield return Lack("risk", "an assessment of risk across the site, but not every element is rated");
    }
}
