using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>The materials of site.yaml: the usual five, changed or added to.</summary>
internal static class MaterialKeys
{
    public const string IntactPeat = "intact_peat";

    public const string Fill = "granular_fill";
    public const string Gravel = "sandy_gravel";
    public const string Rock = "bedrock";

    /// <summary>
    /// Reads the materials. Intact peat is the site's own, so that one report does not hold two strengths for it. The
    /// rest are Knocknamork's (Fehily Timoney, 2022).
    /// </summary>
    public static IReadOnlyList<SoilMaterial> Read(YamlMap yaml, DesignParameters design)
    {
        SoilMaterial[] usual =
        [
            new(
                IntactPeat,
                "Intact peat",
                design.PeatUnitWeightKnM3,
                design.UndrainedStrengthKpa,
                design.CohesionKpa,
                design.FrictionAngleDegrees
            ),
            SoilMaterial.RetainedPeat,
            new(Fill, "Granular fill", 21, null, 0, 46),
            new(Gravel, "Sandy gravel", 20, null, 0, 34),
            new(Rock, "Bedrock", 21, null, 250, 34),
        ];
        var keys = usual.Select(material => material.Key).Union(yaml.Keys);
        return [.. keys.Select(key => Read(key, yaml.Map(key), Array.Find(usual, material => material.Key == key)))];
    }

    private static SoilMaterial Read(string key, YamlMap yaml, SoilMaterial? usual)
    {
        double? Number(string name, double min, double max) =>
            (usual is null ? yaml.Required(name) : yaml[name]).Number(new NumberRange(min, max));

        return new SoilMaterial(
            key,
            yaml["title"].Text ?? usual?.Title ?? key.Replace('_', ' '),
            Number("unit_weight_kn_m3", 1, 35) ?? usual?.UnitWeight ?? 0,
            yaml["undrained_strength_kpa"].Number(new NumberRange(0.1, 10_000)) ?? usual?.UndrainedStrength,
            Number("cohesion_kpa", 0, 10_000) ?? usual?.Cohesion ?? 0,
            Number("friction_angle_deg", 0, 70) ?? usual?.FrictionDegrees ?? 0
        );
    }
}
