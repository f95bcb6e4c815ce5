using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Themes;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Desk;

/// <summary>The keys <c>maps</c> and <c>rainfall</c> in site.yaml.</summary>
/// <param name="Station">The name of a rain gauge whose file gives none.</param>
internal sealed record DeskSettings(
    IReadOnlyList<MapSettings> Maps,
    string? Station,
    IReadOnlyList<StopLimit> StopLimits
)
{
    private const int MaxDays = 365;

    private static readonly NumberRange Millimetres = new(0.1, 5000);

    public static DeskSettings Read(YamlMap yaml, FindingList findings)
    {
        var rainfall = yaml.Map("rainfall");
        var limits = rainfall.Maps("stop_limits").Select(limit => ReadLimit(limit, findings));
        return new DeskSettings(MapSettings.ReadAll(yaml.Map("maps")), rainfall["station"].Text, [.. limits]);
    }

    private static StopLimit ReadLimit(YamlMap yaml, FindingList findings)
    {
        if (yaml.Has("hours") == yaml.Has("days"))
        {
            findings.Error(
                "missing-key",
                yaml.Place,
                "a stop limit needs either hours or days",
                "for example: { mm: 25, hours: 24 }"
            );
        }

        int? Count(string key, int max) => yaml.Has(key) ? yaml.Required(key).Whole(1, max) : null;
        var hours = Count("hours", MaxDays * StopLimit.HoursInDay);
        var days = Count("days", MaxDays);
        return new StopLimit(yaml.Required("mm").Number(Millimetres) ?? 0, hours ?? (days ?? 1) * StopLimit.HoursInDay);
    }
}
