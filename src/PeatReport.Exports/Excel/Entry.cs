namespace PeatReport.Exports.Excel;

/// <summary>
/// A cell: text, a number, or a formula with the result that it gives. Text is never a formula, however it starts.
/// </summary>
internal readonly record struct Entry(string? Text, double? Number, string? Formula = null, bool IsInput = false)
{
    public static implicit operator Entry(string? text) => new(text, null);

    public static implicit operator Entry(double? number) => new(null, number);

    /// <summary>A number that the formulas follow, shaded to show that it is an input.</summary>
    public static Entry Input(double? number) => new(null, number, IsInput: true);

    public static Entry Live(string formula, Entry result) => result with { Formula = formula };
}
