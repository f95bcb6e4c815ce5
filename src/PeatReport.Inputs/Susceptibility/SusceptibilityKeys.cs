using PeatReport.Core.Diagnostics;
using PeatReport.Core.Susceptibility;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Susceptibility;

/// <summary>The susceptibility section of site.yaml. Its defaults are checked later, against the scales.</summary>
internal sealed record SusceptibilityKeys(SusceptibilitySettings Settings, IReadOnlyList<Field> Defaults)
{
    private const string Unknown = "unknown";

    public static SusceptibilityKeys Read(YamlMap yaml)
    {
        var (usual, defaults) = (new SusceptibilitySettings(), yaml.Map("defaults"));
        var settings = new SusceptibilitySettings
        {
            WatercourseConsequence = yaml["watercourse_consequence"].Whole(1, SusceptibilityScales.Classes)
                ?? usual.WatercourseConsequence,
            SensitiveWatercourseConsequence = yaml["sensitive_watercourse_consequence"]
                .Whole(1, SusceptibilityScales.Classes) ?? usual.SensitiveWatercourseConsequence,
            WatercourseMarginMetres = yaml["watercourse_margin_m"].Number(new NumberRange(0, 200))
                ?? usual.WatercourseMarginMetres,
            LookAheadMetres = yaml["look_ahead_m"].Number(new NumberRange(0, 500)) ?? usual.LookAheadMetres,
        };
        return new SusceptibilityKeys(settings, [.. defaults.Keys.Select(key => defaults.Required(key))]);
    }

    /// <summary>
    /// The settings, with their defaults checked against the scales. A factor that has a class called "unknown" needs
    /// no default.
    /// </summary>
    public SusceptibilitySettings Against(SusceptibilityScales scales, FindingList findings)
    {
        var classes = scales
            .Mapped.Where(factor => factor.Named(Unknown) is not null)
            .ToDictionary(factor => factor.Key, factor => factor.Named(Unknown) ?? Unknown);
        foreach (var field in Defaults)
        {
            if (scales.Mapped.FirstOrDefault(factor => factor.Key == field.Name) is not { } named)
            {
                findings.Error(
                    "unknown-key",
                    field.Place,
                    $"unknown key \"{field.Name}\"",
                    Spelling.Hint(field.Name, scales.Mapped.Select(factor => factor.Key))
                );
            }
            else if (field.ClassOf(named) is { } name)
            {
                classes[named.Key] = name;
            }
        }

        return Settings with
        {
            Defaults = classes,
        };
    }
}
