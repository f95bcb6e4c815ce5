using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Projections;

/// <summary>
/// The older kind of .prj, which ArcGIS still writes beside an ASCII grid: a setting to a line, then bare parameters.
/// </summary>
internal sealed class ArcInfoProjection
{
    private readonly Dictionary<string, string> settings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<double> parameters = [];

    private ArcInfoProjection(string text)
    {
        foreach (var line in text.Split('\n'))
        {
            var uncommented = line.Split("/*")[0];
            var words = uncommented.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words is [var first, ..] && !char.IsLetter(first[0]))
                parameters.Add(NumberOrAngle(words));
            else if (words is [var key, _, ..])
                settings[key] = string.Join(' ', words[1..]);
        }
    }

    /// <summary>The system in words. Null where the file leaves it unknown.</summary>
    public string? Description =>
        Folded("Projection") is "" or "unknown"
            ? null
            : $"the projection {Setting("Projection")} on {Setting("Datum") ?? Setting("Spheroid") ?? "no datum"}";

    public bool IsOnWorldDatum =>
        Folded("Datum") is "wgs84" or "etrs89" or "etrf89" || Folded("Spheroid") is "wgs84" or "grs80" or "grs1980";

    /// <summary>Parses a .prj of the older kind. Null if the text is not one.</summary>
    public static ArcInfoProjection? Parse(string text) =>
        text.AsSpan().TrimStart().StartsWith("Projection", StringComparison.OrdinalIgnoreCase) ? new(text) : null;

    public string? Setting(string key) => settings.GetValueOrDefault(key);

    public CoordinateSystem? Known()
    {
        if (Folded("Projection") == "geographic")
            return IsOnWorldDatum && Folded("Units") is "dd" or "" ? CoordinateSystems.Wgs84 : null;
        if (Folded("Units") is not ("meters" or "") || Number("Xshift") != 0)
            return null;

        // A southern UTM zone is given as negative, or by a shift of ten million metres.
        var zone = Number("Zone");
        var isShifted = Number("Yshift") != 0;
        return (Folded("Projection"), parameters) switch
        {
            ("utm", _) when Math.Abs(zone) is >= 1 and <= 60 => CoordinateSystems.UtmZone(
                (int)Math.Abs(zone),
                isSouthern: zone < 0 || isShifted
            ),
            _ when isShifted => null,
            ("greatbritaingrid", _) => CoordinateSystems.BritishNationalGrid,
            ("transverse", [_, var meridian, _, var falseEasting, var falseNorthing]) => CoordinateSystems.ByProjection(
                falseEasting,
                falseNorthing,
                meridian
            ),
            _ => null,
        };
    }

    /// <summary>Parses one number, or degrees, minutes and seconds.</summary>
    private static double NumberOrAngle(string[] words)
    {
        var numbers = Array.ConvertAll(words, word => double.TryParse(word, out var number) ? number : double.NaN);
        return numbers is [var degrees, var minutes, var seconds]
            ? double.CopySign(Math.Abs(degrees) + minutes / 60 + seconds / 3600, degrees)
            : numbers[0];
    }

    private string Folded(string key) => Spelling.Fold(Setting(key) ?? "");

    private double Number(string key) => double.TryParse(Setting(key), out var number) ? number : 0;
}
