using PeatReport.Core.Diagnostics;
using PeatReport.Core.Management;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>The key <c>management</c> in site.yaml.</summary>
internal static class ManagementKeys
{
    public const string Key = "management";

    /// <summary>Null where there is no such section. An empty one asks for a plan too.</summary>
    public static ManagementSettings? Read(YamlMap site)
    {
        var yaml = site.Map(Key);
        var (verges, carbon) = (yaml.Map("verges"), yaml.Map("carbon"));
        double? Size(string key, double max) =>
            (yaml.Has("verges") ? verges.Required(key, "verges need both width_m and depth_m") : verges[key]).Number(
                new(0.01, max)
            );

        var settings = new ManagementSettings(yaml.Place)
        {
            Verges = (Size("width_m", 20), Size("depth_m", 3)) is ({ } width, { } depth) ? new(width, depth) : null,
            DryDensityGCm3 = carbon["dry_density_g_cm3"].Number(new(0.01, 1)),
            CarbonPercent = carbon["carbon_percent"].Number(new(2, 100)),
        };
        return site.Has(Key) ? settings : null;
    }

    /// <summary>Reports a carbon section that gives one property, where the laboratory does not give the other.</summary>
    public static void RequireBothProperties(Site site, FindingList findings)
    {
        if (site.Management is not { } settings || (settings.DryDensityGCm3 ?? settings.CarbonPercent) is null)
            return;

        foreach (var test in PeatCarbon.Lacking(site))
        {
            var message = $"management.carbon.{test.Key()} is missing, and no laboratory result gives it";
            findings.Error("missing-key", settings.Source, message);
        }
    }
}
