using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Susceptibility;
using PeatReport.Inputs.Templates;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Susceptibility;

/// <summary>Reads susceptibility/scales.yaml.</summary>
internal sealed class SusceptibilityScaleFile(FindingList findings)
{
    /// <summary>The most factors, which is as many as the signature of a slope facet can hold.</summary>
    private const int MaxFactors = 30;
    private const int MaxZones = 6;
    private const int Classes = SusceptibilityScales.Classes;

    private readonly ScaleReader read = new(findings);

    public SusceptibilityScales Read(TemplateFolder templates) =>
        templates.ReadLayered("susceptibility/scales.yaml", new SusceptibilityScales([], [], [], []), Over);

    private SusceptibilityScales Over(YamlMap yaml, SusceptibilityScales under)
    {
        var factors = Factors(yaml, under.Factors);
        var likelihoods = Likelihoods(
            yaml,
            under.Likelihoods,
            maxSum: factors.Count * SusceptibilityScales.HighestScore
        );
        return new SusceptibilityScales(
            factors,
            likelihoods,
            Zones(yaml, under.Zones),
            read.Ratings(yaml, under.Ratings)
        )
        {
            SourceLikelihood = yaml["source_likelihood"].Whole(1, Classes) ?? under.SourceLikelihood,
            StallMetres = yaml["stall_m"].Number(new NumberRange(0, 2)) ?? under.StallMetres,
            WorksConsequence = yaml["works_consequence"].Whole(1, Classes) ?? under.WorksConsequence,
            DrainReachMetres = yaml["drain_reach_m"].Number(ScaleReader.CellMetres) ?? under.DrainReachMetres,
            LandformCellMetres = yaml["landform_cell_m"].Number(ScaleReader.CellMetres) ?? under.LandformCellMetres,
        };
    }

    private IReadOnlyList<RiskFactor> Factors(YamlMap yaml, IReadOnlyList<RiskFactor> under)
    {
        const string key = "factors";
        static bool CanBeScored(RiskFactor factor) =>
            factor.Values.Count > 0 || factor.Key is SusceptibilityScales.Slope or SusceptibilityScales.Depth;

        var factors = ScaleReader.Factors(yaml.Map(key), under, SusceptibilityScales.HighestScore, read.WithSteps);
        var isSound = factors.TrueForAll(CanBeScored) && factors.Count <= MaxFactors;
        var rule = $"must each have values, but for slope and depth, and number at most {MaxFactors}";
        return read.Checked(yaml, key, factors, under, isSound, rule);
    }

    /// <summary>
    /// Reads the likelihood bands. They must cover every sum, which a factor added without new bands would break.
    /// </summary>
    private IReadOnlyList<LikelihoodBand> Likelihoods(YamlMap yaml, IReadOnlyList<LikelihoodBand> under, int maxSum)
    {
        const string key = "likelihoods";
        List<LikelihoodBand> bands = [.. yaml.Maps(key).Select(Likelihood)];
        var used = yaml.Has(key) ? bands : under;
        if (used.Count == Classes && ScaleReader.Cover(used.Select(band => (band.From, band.To)), 0, maxSum))
            return used;

        read.Refuse(yaml, key, $"must be five bands that cover 0 to {maxSum} with no gap or overlap");
        return under;
    }

    private static LikelihoodBand Likelihood(YamlMap yaml) =>
        new(
            yaml.Required("name").Raw,
            yaml.Required("from").Whole(0, 1000) ?? 0,
            yaml.Required("to").Whole(0, 1000) ?? 0
        );

    private IReadOnlyList<ReachZone> Zones(YamlMap yaml, IReadOnlyList<ReachZone> under)
    {
        const string key = "zones";
        const string rule = "must be one to six, each further than the last and reached by no more slides";
        List<ReachZone> zones = [.. yaml.Maps(key).Select(Zone)];
        var neighbours = zones.Zip(zones.Skip(1));
        var isSound =
            zones.Count is > 0 and <= MaxZones
            && ScaleReader.IsRising(zones.Select(zone => zone.ToMetres))
            && neighbours.All(pair => pair.First.ReachPercent >= pair.Second.ReachPercent);
        return read.Checked(yaml, key, zones, under, isSound, rule);
    }

    private static ReachZone Zone(YamlMap yaml) =>
        new(
            yaml.Required("to_m").Number(new NumberRange(10, 5000)) ?? 0,
            yaml.Required("reach_percent").Number(new NumberRange(0, 100)) ?? 0
        );
}
