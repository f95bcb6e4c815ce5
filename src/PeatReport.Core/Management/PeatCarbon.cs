using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Management;

/// <summary>The carbon in a volume of peat: volume × dry density × carbon fraction (Nayak et al., 2008).</summary>
/// <param name="DryDensity">In g/cm³, which is t/m³.</param>
internal sealed record PeatCarbon(double CubicMetres, Summary DryDensity, Summary CarbonPercent)
{
    /// <summary>The mass of carbon dioxide for each of carbon.</summary>
    public const double Co2Ratio = 44.0 / 12;

    private static readonly LaboratoryTest[] Needed = [LaboratoryTest.DryDensityGCm3, LaboratoryTest.CarbonPercent];

    public double Tonnes => TonnesAt(property => property.Mean);

    /// <summary>With both properties at their lowest.</summary>
    public double LeastTonnes => TonnesAt(property => property.Min);

    public double GreatestTonnes => TonnesAt(property => property.Max);

    /// <summary>Null unless both properties are known.</summary>
    public static PeatCarbon? Of(Site site, double cubicMetres) =>
        (PropertyOf(site, Needed[0]), PropertyOf(site, Needed[1])) is ({ } density, { } carbon)
            ? new(cubicMetres, density, carbon)
            : null;

    public static IEnumerable<LaboratoryTest> Lacking(Site site) =>
        Needed.Where(test => PropertyOf(site, test) is null);

    /// <summary>The engineer's own value, or else the results for the samples of peat.</summary>
    public static Summary? PropertyOf(Site site, LaboratoryTest test) =>
        Summary.Of(
            GivenFor(site, test) is { } given
                ? [given]
                : site.Laboratory.Where(sample => sample.IsPeat).Select(sample => sample[test]).OfType<double>()
        );

    public static double? GivenFor(Site site, LaboratoryTest test) =>
        test switch
        {
            LaboratoryTest.DryDensityGCm3 => site.Management?.DryDensityGCm3,
            LaboratoryTest.CarbonPercent => site.Management?.CarbonPercent,
            _ => null,
        };

    private double TonnesAt(Func<Summary, double> value) =>
        CubicMetres * value(DryDensity) * value(CarbonPercent) / 100;
}
