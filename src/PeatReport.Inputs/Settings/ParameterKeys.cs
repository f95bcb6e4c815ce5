using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>A design parameter, as a key of site.yaml and as a column that overrides it at a probe.</summary>
internal sealed record ParameterKey(
    string Key,
    NumberRange Range,
    Func<DesignParameters, double, DesignParameters> Set,
    bool Required = false
);

internal static class ParameterKeys
{
    /// <summary>The most parameter sets, which is as many as fit side by side on a page.</summary>
    private const int MaxSets = 6;

    public static IReadOnlyList<ParameterKey> All { get; } =
    [
        new(
            "undrained_strength_kpa",
            new(0.1, 500),
            (peat, value) => peat with { UndrainedStrengthKpa = value },
            Required: true
        ),
        new("cohesion_kpa", new(0, 200), (peat, value) => peat with { CohesionKpa = value }, Required: true),
        new(
            "friction_angle_deg",
            new(0, 70),
            (peat, value) => peat with { FrictionAngleDegrees = value },
            Required: true
        ),
        new("peat_unit_weight_kn_m3", new(5, 25), (peat, value) => peat with { PeatUnitWeightKnM3 = value }),
        new("water_unit_weight_kn_m3", new(9, 11), (peat, value) => peat with { WaterUnitWeightKnM3 = value }),
        new("surcharge_kpa", new(0, 500), (peat, value) => peat with { SurchargeKpa = value }),
        new("water_level", new(0, 1), (peat, value) => peat with { WaterLevel = value }),
        new("required_fos", new(1, 5), (peat, value) => peat with { RequiredFos = value }),
    ];

    public static DesignParameters ReadDesign(YamlMap yaml) =>
        Apply(new DesignParameters(0, 0, 0), key => DesignField(yaml, key).Number(key.Range));

    /// <summary>Reads the parameter sets. Each gives only the values in which it differs from the design.</summary>
    public static IReadOnlyList<ParameterSet> ReadSets(IEnumerable<YamlMap> entries, DesignParameters design)
    {
        List<ParameterSet> sets = [];
        foreach (var entry in entries)
        {
            var name = entry.Required("name");
            if (!name.IsEmpty && sets.Exists(earlier => earlier.Name == name.Raw))
                name.Reject("repeated-set", "is listed twice");
            if (sets.Count == MaxSets)
                name.Reject("too-many-sets", $"is one too many: at most {MaxSets} sets can be compared");
            sets.Add(new ParameterSet(name.Raw, Apply(design, key => entry[key.Key].Number(key.Range))));
        }

        return sets;
    }

    /// <summary>The parameters with each given value set. It is the same instance where no key has a value.</summary>
    public static DesignParameters Apply(DesignParameters parameters, Func<ParameterKey, double?> valueOf)
    {
        foreach (var key in All)
        {
            if (valueOf(key) is { } value)
                parameters = key.Set(parameters, value);
        }

        return parameters;
    }

    private static Field DesignField(YamlMap yaml, ParameterKey key) =>
        key.Required ? yaml.Required(key.Key, "give it under parameters") : yaml[key.Key];
}
