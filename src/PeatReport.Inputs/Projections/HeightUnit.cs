using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Projections;

/// <summary>The unit in which a file gives its heights.</summary>
/// <param name="Name">The unit's name in the plural, for messages.</param>
/// <param name="Metres">The metres in one unit. Null if it is not a length that is known here.</param>
internal sealed partial record HeightUnit(string Name, double? Metres)
{
    private static readonly HeightUnit Metre = new("metres", 1);
    private static readonly HeightUnit Decimetre = new("decimetres", 0.1);
    private static readonly HeightUnit Centimetre = new("centimetres", 0.01);
    private static readonly HeightUnit Millimetre = new("millimetres", 0.001);
    private static readonly HeightUnit Foot = new("feet", 0.3048);
    private static readonly HeightUnit SurveyFoot = new("US survey feet", 1200.0 / 3937);

    /// <summary>The foot of Ireland's old Poolbeg datum.</summary>
    private static readonly HeightUnit BritishFoot = new("British feet", 0.3048007491);

    /// <summary>
    /// The unit that free text names, such as <c>ft</c> or <c>metres above sea level</c>. Null if it says nothing.
    /// </summary>
    public static HeightUnit? Named(string? text)
    {
        var folded = Spelling.Fold(text ?? "");
        if (text is null || folded is "" or "no" or "none" or "unknown" or "unspecified" or "undefined")
            return null;

        var saysFeet = folded.Contains("foot") || folded.Contains("feet");
        if (folded is "usft" or "ftus" or "footus" or "usfoot" or "usfeet" || (saysFeet && folded.Contains("survey")))
            return SurveyFoot;
        if (saysFeet)
            return folded.Contains("british") ? BritishFoot : Foot;

        var units = Words().Matches(text).Select(word => OfWord(word.Value.ToLowerInvariant()));
        return units.FirstOrDefault(unit => unit is not null) ?? new HeightUnit(text.Trim(), null);
    }

    /// <summary>The unit with an EPSG code.</summary>
    public static HeightUnit? ByUnitCode(int? epsg) =>
        epsg switch
        {
            null => null,
            9001 => Metre,
            9002 => Foot,
            9003 => SurveyFoot,
            9095 => BritishFoot,
            1025 => Millimetre,
            1033 => Centimetre,
            _ => new HeightUnit($"EPSG:{epsg}", null),
        };

    /// <summary>The unit of an EPSG system of height. Null for all but the few that are not in metres.</summary>
    public static HeightUnit? OfVerticalSystem(int? epsg) =>
        epsg switch
        {
            5754 => BritishFoot,
            6130 or 6131 or 6132 or 8050 or 8228 => Foot,
            5702 or 6360 or 8052 => SurveyFoot,
            _ => null,
        };

    /// <summary>The unit in the vertical part of well-known text, or in the Zunits of an ArcInfo .prj.</summary>
    public static HeightUnit? InCrsText(string? text)
    {
        if (text is null)
            return null;
        if (ArcInfoProjection.Parse(text)?.Setting("Zunits") is { } zUnits)
            return double.TryParse(zUnits, out var inOneMetre) ? OfLength(1 / inOneMetre) : Named(zUnits);

        var vertical = VerticalSystem().Match(text);
        var unit = vertical.Success ? UnitLength().Match(text, vertical.Index) : Match.Empty;
        return double.TryParse(unit.Groups["metres"].Value, out var metres) ? OfLength(metres) : null;
    }

    private static HeightUnit OfLength(double metres)
    {
        HeightUnit[] named = [Metre, Decimetre, Centimetre, Millimetre, Foot, SurveyFoot, BritishFoot];
        return Array.Find(named, unit => Math.Abs(metres - (unit.Metres ?? 0)) < 1e-8)
            ?? new HeightUnit($"units of {metres:G6} m", metres > 0 && double.IsFinite(metres) ? metres : null);
    }

    private static HeightUnit? OfWord(string word) =>
        word.Replace("meter", "metre").TrimEnd('s') switch
        {
            "m" or "metre" or "mod" or "maod" or "masl" or "mamsl" => Metre,
            "dm" or "decimetre" => Decimetre,
            "cm" or "centimetre" => Centimetre,
            "mm" or "millimetre" => Millimetre,
            "ft" => Foot,
            _ => null,
        };

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Words();

    [GeneratedRegex(@"VERT(_?CS|(ICAL)?CRS)\s*\[", RegexOptions.IgnoreCase)]
    private static partial Regex VerticalSystem();

    [GeneratedRegex("""UNIT\s*\[\s*"[^"]*"\s*,\s*(?<metres>[0-9.eE+-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex UnitLength();
}
