using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;

namespace PeatReport.Inputs.Cad;

/// <summary>Text as it is seen, without its codes for font, height, colour and the like.</summary>
internal static partial class DxfText
{
    /// <summary>The code that starts the MTEXT which an attribute of several lines carries.</summary>
    private const int EmbeddedCode = 101;

    /// <summary>An entity's plain text, with "\n" between its lines.</summary>
    public static string Of(DxfEntity entity)
    {
        var text = entity.Type switch
        {
            "MTEXT" => MultilineText(entity),
            "MULTILEADER" or "MLEADER" => WithoutFormatting(
                entity.Text(304) is { } shown and not "LEADER_LINE{" ? shown : ""
            ),
            _ => entity.SplitAt(EmbeddedCode).FirstOrDefault() is { } embedded
                ? MultilineText(embedded)
                : entity.Text(1) ?? "",
        };
        var lines = Special()
            .Replace(text, SpecialCharacter)
            .Replace('\u00A0', ' ')
            .Split('\n', StringSplitOptions.TrimEntries);
        return string.Join('\n', lines.Where(line => line.Length > 0));
    }

    /// <summary>
    /// Where a text is anchored; or, for a leader, what it points at. Null if the entity says neither.
    /// </summary>
    public static Coordinate? PositionOf(DxfEntity entity, Placement placement)
    {
        if (entity.Type == "MTEXT")
            return placement.InPlan(entity.Point());
        if (entity.Type is "MULTILEADER" or "MLEADER")
        {
            var leader = entity.SplitAt(304).FirstOrDefault(part => part.Text(304) == "LEADER_LINE{" && part.Has(10));
            return leader is null ? null : placement.InPlan(leader.Point());
        }

        var verticalAlignment = entity.Number(entity.Type == "TEXT" ? 73 : 74);
        var isAligned = (entity.Number(72) != 0 || verticalAlignment != 0) && entity.Has(11);
        return isAligned || entity.Has(10)
            ? placement.InPlaneOf(entity).InPlan(entity.Point(isAligned ? 11 : 10))
            : null;
    }

    /// <summary>
    /// An MTEXT's text, less its formatting codes. Long text comes in pieces with code 3, and ends with code 1.
    /// </summary>
    private static string MultilineText(DxfEntity entity)
    {
        var pieces = entity.Groups.Where(group => group.Code == 3).Select(group => group.Value);
        return WithoutFormatting(string.Concat(pieces) + entity.Text(1));
    }

    private static string WithoutFormatting(string text) => Formatting().Replace(text, Unformatted);

    private static string Unformatted(Match code) =>
        code.Value switch
        {
            @"\P" or @"\N" or @"\X" => "\n",
            @"\~" => " ",
            @"\\" or @"\{" or @"\}" => code.Value[1..],
            ['\\', 'S', .. var stacked, ';'] => stacked
                .Replace("^ ", "^")
                .Trim('^')
                .Replace('^', '/')
                .Replace('#', '/'),
            _ => "",
        };

    private static string SpecialCharacter(Match code) =>
        code.Value.ToLowerInvariant() switch
        {
            "%%d" => "°",
            "%%p" => "±",
            "%%c" => "Ø",
            "%%%" => "%",
            "^j" => "\n",
            "^i" => " ",
            "^ " => "^",
            ['%', '%', .. { Length: 3 } number] => $"{(char)Math.Max(' ', int.Parse(number))}",
            _ => "",
        };

    [GeneratedRegex(@"\\[ACFHQSTWacfhp][^;\\]{0,200};|\\[PNXLlOoKk~\\{}]|[{}]")]
    private static partial Regex Formatting();

    [GeneratedRegex(@"%%(?:[0-9]{3}|[dDpPcCuUoOkK%])|\^[IJM ]")]
    private static partial Regex Special();
}
