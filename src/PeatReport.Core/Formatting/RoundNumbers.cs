namespace PeatReport.Core.Formatting;

/// <summary>Steps for axes, grids and scale bars: 1, 2 or 5 times a power of ten.</summary>
internal static class RoundNumbers
{
    private static readonly double[] Usual = [1, 2, 5];

    public static double AtLeast(double value, double[]? leading = null) =>
        Around(value, leading ?? Usual).First(step => step >= value);

    public static double AtMost(double value) => Around(value, Usual).Last(step => step <= value);

    /// <summary>The steps of three decades. They are parsed, since multiplying would add rounding errors.</summary>
    private static IEnumerable<double> Around(double value, double[] leading) =>
        Enumerable
            .Range((int)Math.Floor(Math.Log10(value)) - 1, 3)
            .SelectMany(power => leading.Select(digit => double.Parse($"{digit}e{power}")));
}
