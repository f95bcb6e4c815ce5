using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;

namespace PeatReport.Workbench.Exploring;

/// <summary>One row of a file, as the workbench shows it beside a finding.</summary>
/// <param name="IsFaulted">Whether it is the row that a finding points to.</param>
internal sealed record ExcerptRow(int? Line, IReadOnlyList<string> Cells, bool IsFaulted);

/// <summary>The rows of a file around a finding.</summary>
internal static class FileExcerpt
{
    private const int RowsEitherSide = 2;
    private const int MaxCellLength = 200;

    /// <summary>The rows around a place. Empty where the file cannot be shown.</summary>
    public static List<ExcerptRow> Around(Place place, IFileSource site)
    {
        var rows = RowsOf(place.File, new InputFiles(site, new FindingList()));
        var index = rows.FindIndex(row => row.Line == place.Line);
        if (index < 0)
            return [];

        // The first row usually names the columns.
        var shown = rows.Where((_, i) => i == 0 || Math.Abs(i - index) <= RowsEitherSide);
        return [.. shown.Select(row => new ExcerptRow(row.Line, [.. row.Cells.Select(Shortened)], row == rows[index]))];
    }

    private static List<SheetRow> RowsOf(string name, InputFiles files)
    {
        var bracket = name.EndsWith(']') ? name.LastIndexOf('[') : -1;
        var (path, sheetName) = bracket > 0 ? (name[..bracket], name[(bracket + 1)..^1]) : (name, null);
        // These number their rows or features, and other formats their lines. So does JSON that cannot be parsed.
        var isNumbered =
            InputFiles.Extension(path) is ".xlsx" or ".xlsm" or ".xls" or ".shp" or ".gpkg" or ".geojson" or ".json";
        var matcher = new HeaderMatcher(new TableSchema("layout", [], []), InputSettings.None);
        var findings = new FindingList();
        var sheets = isNumbered ? new SheetFiles(files, findings).Open(path, InputSettings.None, matcher) ?? [] : [];
        if (!isNumbered || findings.Sorted().Any(finding => finding.Message.Contains("cut short:")))
        {
            var lines = files.ReadText(path)?.Split('\n') ?? [];
            return [.. lines.Select((line, i) => new SheetRow(i + 1, [line]))];
        }

        // Where the finding names no sheet and there are several, any choice could show the wrong row.
        var matching = sheets
            .Where(sheet => sheetName is null ? sheet.Rows.Count > 0 : sheet.Name == sheetName)
            .ToList();
        return matching is [var only] ? [.. only.Rows] : [];
    }

    private static string Shortened(string cell) => cell.Length > MaxCellLength ? cell[..MaxCellLength] + "…" : cell;
}
