using System.Text.RegularExpressions;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>Finds a table's ids by their values, where no header says which column has them.</summary>
internal static partial class NameColumn
{
    /// <summary>
    /// The first column in which every row has a name of its own. Numbered names, such as HV01, come first. In a single
    /// row any word is unique, so it must be numbered.
    /// </summary>
    public static int? Among(IEnumerable<int> columns, IReadOnlyList<SheetRow> body)
    {
        // A row of one cell is a heading or a remark.
        var rows = body.Where(row => row.Geometry is not null || row.Cells.Count(cell => cell.Length > 0) > 1).ToList();
        bool HasUniqueNames(int column)
        {
            HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
            return rows.TrueForAll(row => IsName(row[column]) && seen.Add(row[column]));
        }

        bool IsNumbered(int column) => rows.TrueForAll(row => row[column].Any(char.IsAsciiDigit));
        bool IsCapitalised(int column) => rows.Count > 1 && rows.TrueForAll(row => char.IsUpper(row[column][0]));

        var unique = columns.Where(HasUniqueNames).ToList();
        var likeliestFirst = unique.Where(IsNumbered).Concat(unique.Where(IsCapitalised));
        return rows.Count == 0 ? null : likeliestFirst.Cast<int?>().FirstOrDefault();
    }

    private static bool IsName(string text) => ShortName().IsMatch(text) && DateText.Parse(text) is null;

    /// <summary>
    /// Matches up to three words that start with a letter: not a measurement, a sentence or a file's name.
    /// </summary>
    [GeneratedRegex(@"^(?=\p{L}.{0,29}$)([\w/#'’-]|\.(?=[0-9]))+( [\w/#'’-]+){0,2}$")]
    private static partial Regex ShortName();
}
