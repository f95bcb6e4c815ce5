using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Styles;

/// <param name="Value">The entry's value, as the file writes it.</param>
internal sealed record RampEntry(string Value, string? Label, Colour? Colour);

/// <summary>The ways that both QGIS and SLD colour a raster from a list of values.</summary>
internal static class RasterRamp
{
    /// <summary>Rules in which each entry is one value.</summary>
    public static List<StyleRule> Exact(IEnumerable<RampEntry> entries, Conditions conditions) =>
        [
            .. entries.Select(entry => new StyleRule(
                entry.Label ?? entry.Value,
                entry.Colour,
                conditions.Compare(MapStyle.CellValue, "=", entry.Value)
            )),
        ];

    /// <summary>Rules in which each entry is the top of a band.</summary>
    /// <param name="sign">Whether a band holds its top: "&lt;=" or "&lt;".</param>
    public static List<StyleRule> Bands(IEnumerable<RampEntry> entries, string sign, Conditions conditions)
    {
        StyleRule RuleOf(RampEntry entry)
        {
            var holds = entry.Value == "inf" ? null : conditions.Compare(MapStyle.CellValue, sign, entry.Value);
            return new StyleRule(entry.Label ?? $"{sign} {entry.Value}", entry.Colour, holds);
        }

        return [.. entries.Select(RuleOf)];
    }

    public static FormatException Blended() => new("it blends its colours, and has no classes");
}
