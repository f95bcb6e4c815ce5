using PeatReport.Core.Measures;

namespace PeatReport.Core.Formatting;

/// <summary>How numbers are printed, the same in text, tables and figures.</summary>
internal static class Numbers
{
    /// <summary>The most decimals that a number is extended to, beyond those asked for.</summary>
    private const int MaxDecimals = 4;

    /// <summary>Numbers this large, and those that are not finite, are printed with no decimals.</summary>
    private const double Huge = 1e12;

    private static readonly string[] Formats = [.. Enumerable.Range(0, 16).Select(decimals => $"F{decimals}")];

    /// <summary>Prints a number as it would be typed: up to three decimals, with no trailing zeros.</summary>
    public static string Plain(double number) => Fixed(number, 3).TrimEnd('0').TrimEnd('.');

    /// <summary>
    /// Prints so many decimals, or more rather than show something as nothing: 4 mm of peat is not "0.00". Rounding
    /// noise counts as nothing.
    /// </summary>
    public static string Fixed(double number, int decimals)
    {
        var isNoise = Math.Abs(number) < 0.5 * Math.Pow(10, -Math.Max(decimals, MaxDecimals));
        return isNoise ? Rounded(0, decimals).Text : Within(number, decimals, [new Limit(0, Inclusive: number < 0)]);
    }

    /// <summary>
    /// Prints so many decimals, or more where rounding would carry the number over a limit: 1.296, not 1.30.
    /// </summary>
    public static string Within(double number, int decimals, IReadOnlyList<Limit> limits)
    {
        while (true)
        {
            var (text, printed) = Rounded(number, decimals);
            if (AreAlike(printed, number, limits))
                return text;

            // Closer still, the last digit is rounded away from the limit: 1.299999 prints as 1.2999.
            if (decimals >= MaxDecimals)
                return Rounded(printed + Math.Sign(number - printed) * Math.Pow(10, -decimals), decimals).Text;
            decimals++;
        }
    }

    public static string Date(DateOnly date) => date.ToString("d MMMM yyyy");

    private static (string Text, double Value) Rounded(double number, int decimals)
    {
        if (!(Math.Abs(number) < Huge))
            return (number.ToString("F0"), Math.Round(number));

        // In decimal, so that 1.275 rounds up as it does by hand, and not down as its binary form would.
        var rounded = Math.Round((decimal)number, decimals, MidpointRounding.AwayFromZero);
        return (rounded.ToString(Formats[decimals]), (double)rounded);
    }

    private static bool AreAlike(double printed, double number, IReadOnlyList<Limit> limits)
    {
        for (var i = 0; i < limits.Count; i++)
        {
            if (limits[i].IsMetBy(printed) != limits[i].IsMetBy(number))
                return false;
        }

        return true;
    }
}
