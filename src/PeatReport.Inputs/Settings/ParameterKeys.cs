using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>A design parameter, as a key of site.yaml and as a column that overrides it at a probe.</summary>
internal sealed record ParameterKey(string Key, NumberRange Range, Func<DesignParameters, double, DesignParameters> Set, bool Required = false);

internal static class ParameterKeys
{
    public static IReadOnlyList<ParameterKey> All { get; } =
    [
        new("undrained_strength_kpa", new(0.1, 500), (peat, value) => peat with { UndrainedStrengthKpa = value }, Required: true),
        new("cohesion_kpa", new(0, 200), (peat, value) => peat with { CohesionKpa = value }, Required: true),
        new("friction_angle_deg", new(0, 70), (peat, value) => peat with { FrictionAngleDegrees = value }, Required: true),
        new("peat_unit_weight_kn_m3", new(5, 25), (peat, value) => peat with { PeatUnitWeightKnM3 = value }),
        new("water_unit_weight_kn_m3", new(9, 11), (peat, value) => peat with { WaterUnitWeightKnM3 = value }),
        new("surcharge_kpa", new(0, 500), (peat, value) => peat with { SurchargeKpa = value }),
        new("water_level", new(0, 1), (peat, value) => peat with { WaterLevel = value }),
        new("required_fos", new(1, 5), (peat, value) => peat with { RequiredFos = value }),
    ];

    public static DesignParameters ReadDesign(YamlMap yaml) =>
        Apply(new DesignParameters(0, 0, 0), key => key.Required ? yaml.Required(key.Key, "give it under parameters") : yaml[key.Key]);

    /// <summary>The same instance where every field is empty.</summary>
    public static DesignParameters Apply(DesignParameters parameters, Func<ParameterKey, Field> field) =>
        All.Aggregate(parameters, (current, key) => field(key).Number(key.Range) is { } value ? key.Set(current, value) : current);
}
