using System.Globalization;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Styles;

internal static class StyleColours
{
    /// <summary>
    /// Parses "#rrggbb" or "red,green,blue,alpha". Null for anything else, and for a transparent colour.
    /// </summary>
    public static Colour? Parse(string? text)
    {
        if (
            text?.Trim() is ['#', .. { Length: 6 } digits]
            && int.TryParse(digits, NumberStyles.HexNumber, null, out var packed)
        )
        {
            return Colour.Of(packed);
        }

        byte?[] channels =
        [
            .. (text ?? "").Split(',').Select(part => byte.TryParse(part, out var level) ? level : (byte?)null),
        ];
        var isClear = channels.ElementAtOrDefault(3) == 0;
        return channels is [{ } red, { } green, { } blue, ..] && !isClear ? new Colour(red, green, blue) : null;
    }
}
