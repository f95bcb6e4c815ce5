using System.Text.RegularExpressions;
using PeatReport.Core.Measures;

namespace PeatReport.Inputs.Values;

/// <summary>
/// A measurement as typed, in its parts: <c>120</c>, <c>&lt; 5 km</c>, <c>50 - 100</c> or <c>≥ 150 m</c>.
/// </summary>
internal sealed partial record BandText(string Sign, string First, string? Second, string Unit)
{
    private const string Single = @"(?<sign>[<>≤≥])?\s*(?<first>[-−]?[0-9][0-9.,]*(e-?[0-9]+)?)";
    private const string Between = @"(?<first>[0-9][0-9.,]*)\s*(k?m)?\s*([-–—]|to)\s*(?<second>[0-9][0-9.,]*)";
    private const string AndMore = @"(?<first>[0-9][0-9.,]*)\s*(?<unit>k?m)?\s*(?<plus>\+)";

    public static BandText? Of(string raw)
    {
        var match = Shape().Match(raw.Replace(">=", "≥").Replace("<=", "≤"));
        if (!match.Success)
            return null;

        var parts = match.Groups;
        var sign = parts["plus"].Success ? "≥" : parts["sign"].Value;
        var second = parts["second"].Success ? parts["second"].Value : null;
        return new BandText(sign, parts["first"].Value, second, parts["unit"].Value.ToLowerInvariant());
    }

    /// <summary>
    /// The measurement as an interval in a factor's own unit. A band leaves out its ends, since each is the limit of
    /// the class beside it.
    /// </summary>
    public Interval? Read(Field field, string? unit, NumberRange range)
    {
        if (Unit.Length > 0 && unit is not ("m" or "km"))
        {
            field.Reject("not-a-number", "is not a distance, so it takes no unit");
            return null;
        }

        double? Number(string text) => field.Within(range, Converted(field.Parse(text), unit));

        if (Number(First) is not { } first)
            return null;
        if (Second is null)
            return Signed(first, range);

        var second = Number(Second);
        if (second <= first)
            field.Reject("out-of-range", "must run from the lower value to the higher");
        return second > first ? new Interval(Math.BitIncrement(first), Math.BitDecrement(second.Value)) : null;
    }

    private double? Converted(double? typed, string? wanted) =>
        (Unit, wanted) switch
        {
            ("km", "m") => typed * 1000,
            ("m", "km") => typed / 1000,
            _ => typed,
        };

    private Interval Signed(double value, NumberRange range) =>
        Sign switch
        {
            "<" => new Interval(Math.BitIncrement(range.Min), Math.BitDecrement(value)),
            "≤" => new Interval(Math.BitIncrement(range.Min), value),
            ">" => new Interval(Math.BitIncrement(value), range.Max),
            "≥" => new Interval(value, range.Max),
            _ => Interval.At(value),
        };

    [GeneratedRegex($@"^({Single}|{Between}|{AndMore})\s*(?<unit>k?m)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Shape();
}
