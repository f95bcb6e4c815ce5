namespace PeatReport.Exports.Excel;

/// <summary>
/// A cell: text, a number, or a formula with the result that it gives. Text is never a formula, however it starts.
/// </summary>
internal readonly record struct SheetCell(string? Text, double? Number, string? Formula = null, bool IsInput = false)
{
    public static implicit operator SheetCell(string? text) => new(text, null);

    public static implicit operator SheetCell(double? number) => new(null, number);

    /// <summary>A number that the formulas follow, shaded to show that it is an input.</summary>
    public static SheetCell Input(double? number) => new(null, number, IsInput: true);

    public static SheetCell OfFormula(string formula, SheetCell result) => result with { Formula = formula };
}
