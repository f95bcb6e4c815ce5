using System.Text.RegularExpressions;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Layout;

/// <summary>A distance to water as typed: <c>120</c>, <c>&lt; 50</c>, <c>50 - 100</c> or <c>&gt; 150</c>.</summary>
internal static partial class WaterDistanceText
{
    public static WaterDistance? Read(Field field)
    {
        if (field.IsEmpty)
            return null;

        var parts = Shape().Match(field.Raw.Replace(">=", "≥").Replace("<=", "≤"));
        if (!parts.Success)
        {
            field.Reject("not-a-number", "is neither a distance nor a band", "write a number of metres, or a band such as < 50, 50 - 100 or > 150");
            return null;
        }

        double? Metres(string group) => field.Within(NumberRange.Distance, field.Parse(parts.Groups[group].Value));

        if (Metres("first") is not { } first)
            return null;
        if (!parts.Groups["second"].Success)
        {
            return parts.Groups["sign"].Value switch
            {
                "" => new WaterDistance(first),
                var sign and ("<" or "≤") => new WaterDistance(0, Band: $"{sign} {first}"),
                var sign => new WaterDistance(first, ExcludesNearest: sign == ">", Band: $"{sign} {first}"),
            };
        }

        var second = Metres("second");
        if (second <= first)
            field.Reject("out-of-range", "must run from the nearer distance to the further");
        return second > first ? new WaterDistance(first, ExcludesNearest: true, Band: $"{first}–{second}") : null;
    }

    [GeneratedRegex(@"^((?<sign>[<>≤≥])?\s*(?<first>[-−]?[0-9][0-9.,]*)|(?<first>[0-9][0-9.,]*)\s*m?\s*([-–—]|to)\s*(?<second>[0-9][0-9.,]*))\s*m?$", RegexOptions.IgnoreCase)]
    private static partial Regex Shape();
}
