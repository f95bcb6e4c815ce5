using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Fields;

/// <summary>
/// The values at which a site's results change class or score. No result is printed so that it rounds across one.
/// </summary>
internal sealed record ScoreLimits(
    IReadOnlyList<Limit> Fos,
    IReadOnlyList<Limit> WaterMetres,
    IReadOnlyList<Limit> StrengthKpa
)
{
    public static ScoreLimits Of(LayoutAssessment assessment)
    {
        var site = assessment.Site;
        List<DesignParameters> peats =
        [
            .. site.Probes.Select(probe => probe.Parameters).Append(site.Parameters).Distinct(),
        ];
        List<double> factors = [.. peats.Select(peat => peat.RequiredFos), 1];
        if (site.Project.Country == Country.Scotland)
            factors.Add(DesignParameters.ScottishFos);
        return new(
            [.. Reached(factors).Union(assessment.Method.FosLimits)],
            [.. assessment.Method.WaterLimits],
            Exceeded(peats.Select(peat => peat.UndrainedStrengthKpa))
        );
    }

    /// <summary>
    /// The limits for stored results. They do not hold their scales, so water takes every 50 m, as the built-in scales
    /// do.
    /// </summary>
    public static ScoreLimits Of(ResultsFile before, ResultsFile after) =>
        new(
            Reached([1, before.Parameters.RequiredFos, after.Parameters.RequiredFos]),
            Exceeded(Enumerable.Range(1, 10).Select(step => 50.0 * step)),
            Exceeded([before.Parameters.UndrainedStrengthKpa, after.Parameters.UndrainedStrengthKpa])
        );

    private static List<Limit> Reached(IEnumerable<double> values) =>
        [.. values.Distinct().Select(value => new Limit(value, Inclusive: true))];

    private static List<Limit> Exceeded(IEnumerable<double> values) =>
        [.. values.Distinct().Select(value => new Limit(value, Inclusive: false))];
}
