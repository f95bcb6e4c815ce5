using PeatReport.Core.Concurrency;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Layouts;

/// <summary>
/// The stability analysis repeated with other parameters, to compare. It rates no risk, and has no part in the verdict.
/// </summary>
/// <param name="Lowest">The lowest factor in each case, at any probe or in any cell of the site.</param>
/// <param name="ShortArea">The square metres that fall short, or null with no grid.</param>
/// <param name="Grounds">The ground at each element, by its id.</param>
internal sealed record ParameterSetResult(
    ParameterSet Set,
    FactorsOfSafety? Lowest,
    int ProbesShort,
    double? ShortArea,
    IReadOnlyDictionary<string, Ground?> Grounds
)
{
    /// <summary>The result of every set, the design values first. Empty where the site has no other sets.</summary>
    public static IReadOnlyList<ParameterSetResult> AllOf(LayoutAssessment assessment)
    {
        var site = assessment.Site;
        if (site.ParameterSets.Count == 0)
            return [];

        var design = new ParameterSet("", site.Parameters);
        var others = site.ParameterSets.Select(set => Under(set, assessment));
        return [Of(design, assessment.Stability, assessment.Grids?.Fine.Statistics, assessment.Elements), .. others];
    }

    private static ParameterSetResult Under(ParameterSet set, LayoutAssessment assessment)
    {
        var stability = assessment.Stability.Under(set.Parameters);
        var statistics =
            stability.Grid is { } grid && assessment.Grids?.Fine is { } grids
                ? new GridStatistics(grid, grids.OnSite, assessment.Site.Classes)
                : null;
        return Of(set, stability, statistics, assessment.Elements);
    }

    private static ParameterSetResult Of(
        ParameterSet set,
        SiteStability stability,
        GridStatistics? statistics,
        IReadOnlyList<ElementResult> elements
    )
    {
        Ground? Again(ElementResult result) =>
            result.Ground is { } ground ? Ground.Of(stability, ground.Extent, ground.Load) : null;
        var grounds = ParallelWork.Select(elements, Again);
        return new ParameterSetResult(
            set,
            stability
                .Readings.Select(reading => reading.Fos)
                .Aggregate(statistics?.LowestInEachCase, FactorsOfSafety.Min),
            stability.Readings.Count(reading => reading.Class.FallsShort() && !reading.Probe.IsLogged),
            statistics?.AreaOf(StabilityClass.Marginal) + statistics?.AreaOf(StabilityClass.Unstable),
            elements.Select(result => result.Element.Id).Zip(grounds).ToDictionary()
        );
    }
}
