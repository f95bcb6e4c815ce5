using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Weighted;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Weighted;

/// <summary>Reads weighted/scales.yaml.</summary>
internal sealed class WeightedScaleFile(FindingList findings)
{
    private static readonly NumberRange Share = new(0, 1);
    private static readonly NumberRange UnrecordedRating = new(1, WeightedScales.HighestRating);

    private readonly ScaleReader read = new(findings);

    public WeightedScales Read(TemplateFolder templates) =>
        templates.ReadLayered("weighted/scales.yaml", new WeightedScales([], [], [], [], 0, 0), Over);

    private WeightedScales Over(YamlMap yaml, WeightedScales under)
    {
        var hazard = Factors(yaml, "hazard", under.Hazard, others: under.Consequence);
        return new WeightedScales(
            hazard,
            Factors(yaml, "consequence", under.Consequence, others: hazard),
            Bands(yaml, "index_ratings", under.IndexBands),
            Bands(yaml, "risk_ratings", under.RiskBands),
            yaml["unrecorded_rating"].Number(UnrecordedRating) ?? under.UnrecordedRating,
            yaml["landform_cell_m"].Number(ScaleReader.CellMetres) ?? under.LandformCellMetres
        );
    }

    private IReadOnlyList<RiskFactor> Factors(
        YamlMap yaml,
        string key,
        IReadOnlyList<RiskFactor> under,
        IReadOnlyList<RiskFactor> others
    )
    {
        const string rule = "must have some weight, and no factor that is under both hazard and consequence";
        var factors = ScaleReader.Factors(yaml.Map(key), under, WeightedScales.HighestRating, WithWeight);
        var hasWeight = factors.Sum(factor => factor.Weight) > 0;
        var isShared = factors.Exists(factor => others.Any(other => other.Key == factor.Key));
        return read.Checked(yaml, key, factors, under, hasWeight && !isShared, rule);
    }

    private RiskFactor WithWeight(YamlMap yaml, RiskFactor factor) =>
        read.WithSteps(yaml, factor) with
        {
            Weight = yaml["weight"].Number(new NumberRange(0, 100)) ?? factor.Weight,
            AllowsHalves = true,
        };

    private IReadOnlyList<ShareBand> Bands(YamlMap yaml, string key, IReadOnlyList<ShareBand> under)
    {
        const string rule = "must run from Negligible to High, and cover 0 to 1 with no gap or overlap";
        List<ShareBand> bands = [.. yaml.Maps(key).Select(Band)];
        var starts = bands.Select(band => band.From).Append(1);
        var endsBefore = bands.Select(band => band.Below).Prepend(0);
        var isWhole =
            bands.Select(band => band.Rating).SequenceEqual(Enum.GetValues<RiskRating>())
            && bands.TrueForAll(band => band.From < band.Below)
            && starts.SequenceEqual(endsBefore);
        return read.Checked(yaml, key, bands, under, isWhole, rule);
    }

    private static ShareBand Band(YamlMap yaml) =>
        new(
            yaml.Required("rating").Choice<RiskRating>() ?? default,
            yaml.Required("from").Number(Share) ?? 0,
            yaml.Required("below").Number(Share) ?? 0
        );
}
