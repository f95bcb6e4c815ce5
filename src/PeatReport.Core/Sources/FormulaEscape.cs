namespace PeatReport.Core.Sources;

/// <summary>
/// Escapes CSV cells. A spreadsheet runs a CSV cell that starts like a formula, even in quotes. A leading apostrophe
/// keeps it as text.
/// </summary>
internal static class FormulaEscape
{
    public static string Add(string cell) => IsFormula(cell) ? $"'{cell}" : cell;

    public static string Remove(string cell) => cell is ['\'', .. var rest] && IsFormula(rest) ? rest : cell;

    private static bool IsFormula(string cell) =>
        cell.TrimStart() is ['=' or '+' or '-' or '@', ..] && !double.TryParse(cell, out _);
}
