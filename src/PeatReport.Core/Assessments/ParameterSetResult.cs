using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;

namespace PeatReport.Core.Assessments;

/// <summary>The stability analysis repeated with other parameters, to compare. It rates no risk, and has no part in the verdict.</summary>
/// <param name="Lowest">In each case, at any probe or in any cell of the site.</param>
/// <param name="ShortArea">Square metres; null with no grid.</param>
/// <param name="Grounds">Of each element, by its id.</param>
internal sealed record ParameterSetResult(ParameterSet Set, FactorsOfSafety? Lowest, int ProbesShort, double? ShortArea, IReadOnlyDictionary<string, Ground?> Grounds)
{
    public static ParameterSetResult Of(ParameterSet set, Assessment assessment)
    {
        var (site, grids) = (assessment.Site, assessment.Grids);
        ProbeResult Again(ProbeResult result) =>
            ProbeResult.Analyse(result.Probe with { Parameters = result.Probe.Parameters.Rebased(site.Parameters, set.Parameters) }, result.SlopeDegrees);

        var probes = assessment.Probes.Select(Again).ToList();
        var grid = grids is null ? null : new StabilityGrid(grids.Stability.DepthMetres, grids.Stability.SlopeDegrees, set.Parameters);
        var statistics = grid is null || grids is null ? null : new GridStatistics(grid, grids.OnSite, site.Classes);
        return new ParameterSetResult(
            set,
            probes.Select(result => result.Fos).Aggregate(statistics?.LowestInEachCase, FactorsOfSafety.Min),
            probes.Count(result => result.Class.FallsShort()),
            statistics?.AreaOf(StabilityClass.Marginal) + statistics?.AreaOf(StabilityClass.Unstable),
            assessment.Elements.ToDictionary(result => result.Element.Id, result => result.Ground is { } ground ? Ground.Of([.. ground.Probes.Select(Again)], grid, ground.Cells) : null));
    }
}
