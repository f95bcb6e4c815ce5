using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Documents.Variables;

/// <param name="Layer">acrotelm or catotelm; or mineral, for a sample that is not of peat.</param>
/// <param name="Results">A result for each test that the site has, in order.</param>
internal sealed record SampleVariables(string Log, double DepthM, string Layer, IReadOnlyList<double?> Results);

/// <param name="Results">The range of each test that the site has, in order.</param>
internal sealed record LayerResultVariables(string Key, int Count, IReadOnlyList<RangeVariables?> Results);

/// <summary>The laboratory results.</summary>
internal sealed class LaboratoryVariables(Site site)
{
    private readonly List<LaboratoryTest> tests =
    [
        .. Enum.GetValues<LaboratoryTest>().Where(test => site.Laboratory.Any(sample => sample[test] is not null)),
    ];

    /// <summary>The keys of the tests that have any result.</summary>
    public IReadOnlyList<string> Tests => tests.ConvertAll(test => test.Key());

    public int LogCount => site.Laboratory.DistinctBy(sample => sample.Log).Count();

    /// <summary>The logs that have samples but no stratum at their depth.</summary>
    public IReadOnlyList<string> Unlogged =>
        [.. site.Laboratory.Where(sample => sample.Material is null).Select(sample => sample.Log).Distinct()];

    public IReadOnlyList<SampleVariables> Samples =>
        [
            .. site.Laboratory.Select(sample => new SampleVariables(
                sample.Log,
                sample.DepthMetres,
                LayerOf(sample),
                tests.ConvertAll(test => sample[test])
            )),
        ];

    public IReadOnlyList<LayerResultVariables> Layers =>
        [
            .. site
                .Laboratory.GroupBy(LayerOf)
                .OrderBy(layer => layer.Key, StringComparer.Ordinal)
                .Select(layer => new LayerResultVariables(
                    layer.Key,
                    layer.Count(),
                    tests.ConvertAll(test => RangeOf(layer, test))
                )),
        ];

    private static RangeVariables? RangeOf(IEnumerable<LaboratorySample> samples, LaboratoryTest test) =>
        RangeVariables.OrNull(Summary.Of(samples.Select(sample => sample[test]).OfType<double>()));

    private string LayerOf(LaboratorySample sample) =>
        !sample.IsPeat ? "mineral"
        : sample.DepthMetres <= site.Earthworks.AcrotelmMetres ? "acrotelm"
        : "catotelm";
}
