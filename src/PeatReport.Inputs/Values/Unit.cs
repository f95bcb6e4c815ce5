namespace PeatReport.Inputs.Values;

/// <summary>A unit that a header or a cell may state, and how to reach the program's own from it.</summary>
internal sealed record Unit(string Symbol, Func<double, double> ToBase, params string[] Spellings)
{
    public static Unit Metres { get; } = new("m", Unchanged, "metres", "meters", "metre", "meter", "mbgl", "m bgl");

    public static IReadOnlyList<Unit> Lengths { get; } =
    [
        Metres,
        new("cm", value => DivideExactly(value, 100), "centimetres", "centimeters", "cms"),
        new("mm", value => DivideExactly(value, 1000), "millimetres", "millimeters"),
    ];

    public static Unit Degrees { get; } = new("deg", Unchanged, "°", "º", "˚", "degrees", "degree", "degs");

    public static Unit Percent { get; } = new("%", value => DegreesOf(value, 100), "percent", "per cent", "pct", "pc");

    /// <summary>Slope as the rise in each metre across.</summary>
    public static Unit Gradient { get; } = new("m/m", value => DegreesOf(value, 1), "m m", "v/h", "tan");

    /// <summary>Slope as the metres across for each metre of rise.</summary>
    public static Unit OneIn { get; } =
        new("1 in n", value => DegreesOf(1, value), "1 in x", "1 in", "1:n", "1:x", "1:", "1 n", "1 x");

    public static IReadOnlyList<Unit> Slopes { get; } = [Degrees, Percent, Gradient, OneIn];

    public static Unit Kilopascals { get; } = new("kpa", Unchanged, "kn/m2", "kn/m²", "kn m2");

    public static Unit UnitWeight { get; } = new("kn m3", Unchanged, "kn/m3", "kn/m³");

    /// <summary>Densities, in g/cm³.</summary>
    public static IReadOnlyList<Unit> Densities { get; } =
    [
        new("g/cm3", Unchanged, "g cm3", "g/cm³", "g/cc", "g cm-3", "mg/m3", "mg/m³", "mg m3", "t/m3", "t/m³", "t m3"),
        new("kg/m3", value => DivideExactly(value, 1000), "kg m3", "kg/m³", "kg m-3"),
    ];

    /// <summary>The units that are recognised only so that they are refused, and never taken for one of ours.</summary>
    private static IReadOnlyList<Unit> Unsupported { get; } =
    [
        new("ft", Unchanged, "feet"),
        new("dm", Unchanged),
        new("yd", Unchanged, "yds", "yards"),
        new("kg/cm2", Unchanged, "kg/cm²"),
        new("inches", Unchanged, "in"),
        new("km", Unchanged),
        new("rad", Unchanged, "radians"),
        new("mpa", Unchanged),
        new("psf", Unchanged),
    ];

    private static Dictionary<string, Unit> BySpelling { get; } =
        Spelt([.. Lengths, .. Slopes, .. Densities, .. Unsupported, Kilopascals, UnitWeight]);

    public static Unit? Named(string text) => BySpelling.GetValueOrDefault(text.Trim(' ', '.'));

    private static Dictionary<string, Unit> Spelt(Unit[] units)
    {
        var pairs = from unit in units from spelling in unit.Spellings.Prepend(unit.Symbol) select (spelling, unit);
        return pairs.ToDictionary(StringComparer.OrdinalIgnoreCase);
    }

    private static double DegreesOf(double rise, double run) => double.RadiansToDegrees(Math.Atan(rise / run));

    private static double Unchanged(double value) => value;

    /// <summary>Divides in decimal arithmetic, so that 1.1 cm gives exactly what 0.011 m would.</summary>
    private static double DivideExactly(double value, int divisor) =>
        Math.Abs(value) < 1e15 ? double.Parse($"{(decimal)value / divisor}") : value;
}
