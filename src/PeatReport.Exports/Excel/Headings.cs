using PeatReport.Results.Wording;

namespace PeatReport.Exports.Excel;

/// <summary>Puts the key of a column or a parameter into words: "depth_m" is "Depth (m)".</summary>
internal static class Headings
{
    private static readonly (string Suffix, string Unit)[] Units =
    [
        ("_kn_m3", "kN/m³"),
        ("_g_cm3", "g/cm³"),
        ("_m3", "m³"),
        ("_m2", "m²"),
        ("_m", "m"),
        ("_kpa", "kPa"),
        ("_deg", "°"),
        ("_percent", "%"),
    ];

    /// <summary>The keys that are too short to stand as words.</summary>
    private static readonly Dictionary<string, string> Names = new()
    {
        ["id"] = "name",
        ["easting"] = "easting (m)",
        ["northing"] = "northing (m)",
        ["undrained"] = "F, undrained",
        ["undrained_surcharged"] = "F, undrained with surcharge",
        ["drained"] = "F, drained",
        ["drained_surcharged"] = "F, drained with surcharge",
        ["lowest"] = "lowest F",
        ["governing"] = "governing F",
        ["floating"] = "F, floating",
        ["own_load"] = "F, under its own load",
        ["counts"] = "cases that count",
        ["watercourse_m"] = "distance to water (m)",
        ["below_design"] = "below the design strength",
        ["required_fos"] = "required factor of safety",
        ["water_level"] = "water level (fraction of depth)",
    };

    public static string Of(string key)
    {
        var (suffix, unit) = Array.Find(Units, each => key.EndsWith(each.Suffix, StringComparison.Ordinal));
        var words = Names.GetValueOrDefault(key) ?? (unit is null ? key : $"{key[..^suffix.Length]} ({unit})");
        var controlled = words.Replace("_before", " before controls").Replace("_after", " after controls");
        return ScaleText.Capitalised(controlled.Replace("_fos", " F").Replace('_', ' '));
    }
}
