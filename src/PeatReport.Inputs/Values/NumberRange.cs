namespace PeatReport.Inputs.Values;

/// <summary>The numbers that make physical sense for a quantity. Both ends are included.</summary>
internal sealed record NumberRange(double Min, double Max, bool Whole = false)
{
    public static NumberRange Coordinate { get; } = new(-1e7, 1e7);

    public static NumberRange Distance { get; } = new(0, 100_000);

    /// <summary>What is wrong with a number, to follow its name in a message; null if nothing is.</summary>
    public string? Fault(double number) =>
        number < 0 && Min >= 0 ? "cannot be negative"
        : number < Min || number > Max ? $"is out of range: it must be from {Min} to {Max}"
        : Whole && !double.IsInteger(number) ? "must be a whole number"
        : null;
}
