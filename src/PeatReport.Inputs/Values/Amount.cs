using System.Buffers;
using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Values;

/// <summary>A number as typed, split from any unit that follows it.</summary>
internal readonly partial record struct Amount(string Number, Unit? Unit)
{
    private static readonly SearchValues<char> InNumbers = SearchValues.Create("0123456789.,+-−'’ ");

    /// <summary>
    /// Splits a text into its number and unit. Anything but one of these units stays in the number, which is then
    /// refused.
    /// </summary>
    public static Amount Of(string text, IReadOnlyList<Unit>? units)
    {
        var suffixStart = text.AsSpan().IndexOfAnyExcept(InNumbers);
        if (suffixStart > 0 && Unit.Named(text[suffixStart..]) is { } unit && units?.Contains(unit) == true)
            return new Amount(text[..suffixStart].TrimEnd(), unit);
        return new Amount(text, null);
    }

    /// <summary>
    /// The two ends of <c>0.5 - 0.8 m</c>, where a unit after the second holds for both; or one amount.
    /// </summary>
    public static Amount[] EndsOf(string text, IReadOnlyList<Unit> units)
    {
        var range = Range().Match(text);
        if (!range.Success)
            return [Of(text, units)];

        var first = Of(range.Groups["first"].Value.TrimEnd(), units);
        var second = Of(range.Groups["second"].Value.TrimEnd(), units);
        return [first with { Unit = first.Unit ?? second.Unit }, second with { Unit = second.Unit ?? first.Unit }];
    }

    /// <summary>The number without regard to its unit; null if it is no number with either decimal mark.</summary>
    public double? AsWritten =>
        NumberText.Parse(Number, DecimalMark.Point) ?? NumberText.Parse(Number, DecimalMark.Comma);

    /// <summary>The amount in the program's own unit. Null, with an error, if it is no number.</summary>
    public double? Read(Field field, Unit? assumed)
    {
        var unit = Unit ?? assumed;
        var number = field.Parse(Number);
        return number is { } value && unit is not null ? unit.ToBase(value) : number;
    }

    [GeneratedRegex(
        @"^(?<first>[0-9.,]+ ?(mm|cm|m|°|º|deg|%|kpa)?) *([-–—]|to) *(?<second>[0-9.,]+ ?[\p{L}°%]*)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Range();
}
