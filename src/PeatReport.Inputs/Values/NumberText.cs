using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Values;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Numbers as people type them: either decimal mark, with or without thousands separators.</summary>
internal static partial class NumberText
{
    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create("0123456789.,");

    /// <summary>Whether a text has no sign, unit or word, as is true of nearly every cell.</summary>
    public static bool IsBare(string text) => !text.AsSpan().ContainsAnyExcept(DigitsAndMarks);

    /// <summary>The number if it is written with this decimal mark; else null.</summary>
    public static double? Parse(string text, DecimalMark mark)
    {
        if (IsPlain(text, mark == DecimalMark.Point ? '.' : ','))
            return double.Parse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);

        // The other mark can only part thousands, so it needs three digits after it.
        var otherMarkAt = text.IndexOf(mark == DecimalMark.Point ? ',' : '.');
        if (otherMarkAt >= 0 && text.Length - otherMarkAt < 4)
            return null;

        text = text.Replace('−', '-');
        if (!(mark == DecimalMark.Point ? WithPoint() : WithComma()).IsMatch(text))
            return null;

        var plain = mark == DecimalMark.Point ? text.Replace(",", "") : text.Replace(".", "").Replace(',', '.');
        var number = double.Parse(Spacing().Replace(plain, ""), NumberStyles.Float, CultureInfo.InvariantCulture);

        // Adding zero turns "-0" into 0.
        return double.IsFinite(number) ? number + 0.0 : null;
    }

    /// <summary>The mark that this text proves: "1,25" does, but "1,250" and "12" do not.</summary>
    public static DecimalMark? MarkProvedBy(string text)
    {
        if (!text.AsSpan().ContainsAny('.', ','))
            return null;
        return (Parse(text, DecimalMark.Point), Parse(text, DecimalMark.Comma)) switch
        {
            (not null, null) => DecimalMark.Point,
            (null, not null) => DecimalMark.Comma,
            _ => null,
        };
    }

    /// <summary>
    /// Whether a text is bare digits with at most one mark, as nearly every number is. Those need no pattern.
    /// </summary>
    private static bool IsPlain(string text, char mark) =>
        text.Length is > 0 and < 20
        && char.IsAsciiDigit(text[^1])
        && text.Count(char.IsAsciiDigit) + (text.Contains(mark) ? 1 : 0) == text.Length;

    [GeneratedRegex(@"^[+-]?(?=\.?[0-9])([0-9]*|[1-9][0-9]{0,2}([,\s'’][0-9]{3})+)(\.[0-9]*)?([eE][+-]?[0-9]{1,3})?$")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"^[+-]?(?=,?[0-9])([0-9]*|[1-9][0-9]{0,2}([.\s'’][0-9]{3})+)(,[0-9]+)?([eE][+-]?[0-9]{1,3})?$")]
    private static partial Regex WithComma();

    [GeneratedRegex(@"[\s'’]")]
    private static partial Regex Spacing();
}
