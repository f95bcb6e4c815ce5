using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>A column heading taken apart: <c>Peat Depth (cm)</c> is <c>peatdepth</c>, in centimetres.</summary>
internal sealed partial record Header(string Text, string Name, Unit? Unit)
{
    /// <summary>The most words that a unit has, as in "1 in n".</summary>
    private const int MaxWordsInUnit = 3;

    /// <summary>
    /// In a header of several rows, the other row's text if that names a grid, such as "ITM coordinates".
    /// </summary>
    public string? Grid { get; init; }

    public static Header Parse(string typed)
    {
        var text = Blanks().Replace(Spaces.Plain(typed), " ").Trim();
        var asides = Bracketed().Matches(text).Select(match => Unit.Named(match.Groups[1].Value));
        var words = WordsOf(Bracketed().Replace(text, " "));
        var unit = asides.FirstOrDefault(found => found is not null) ?? TakeUnit(words);
        if (unit is not null && words is [_, .., "in"])
            words.RemoveAt(words.Count - 1);
        return new Header(text, Spelling.Fold(string.Concat(words)), unit);
    }

    public static List<string> WordsOf(string text) => [.. Words().Matches(text).Select(match => match.Value)];

    /// <summary>Removes the last words if they are a unit, and are not the whole name.</summary>
    private static Unit? TakeUnit(List<string> words)
    {
        for (var length = Math.Min(MaxWordsInUnit, words.Count - 1); length >= 1; length--)
        {
            if (Unit.Named(string.Join(' ', words[^length..])) is { } unit)
            {
                words.RemoveRange(words.Count - length, length);
                return unit;
            }
        }

        return null;
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracketed();

    /// <summary>Splits at punctuation, and before the capital in <c>DepthCm</c>; "kPa" and "kN" stay whole.</summary>
    [GeneratedRegex(@"[°º˚%]|kPa|kN|[\p{Lu}\p{N}]+[\p{Ll}\p{N}]*|[\p{L}\p{N}-[\p{Lu}]]+")]
    private static partial Regex Words();
}
