using System.Globalization;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Rain;

/// <summary>A table of rainfall with a row for each year and a column for each month.</summary>
internal static class MonthsAcross
{
    /// <summary>
    /// The number of a month from its name, or its first three letters or more. Null for anything else.
    /// </summary>
    public static int? MonthNamed(string text)
    {
        var names = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;
        var index = Array.FindIndex(names, name => name.StartsWith(text, StringComparison.OrdinalIgnoreCase));
        return text.Length >= 3 && index >= 0 ? index + 1 : null;
    }

    /// <summary>Reshapes such a table to have a row for each month. Any other sheet is given back as it is.</summary>
    public static Sheet Unpivot(Sheet sheet)
    {
        static int? MonthHeading(string cell) => cell is [> '9', ..] ? MonthNamed(Header.Parse(cell).Name) : null;
        static bool NamesMonths(SheetRow row) => row.Cells.Select(MonthHeading).OfType<int>().Distinct().Count() == 12;

        if (sheet.Rows.Take(ColumnHeading.RowsSearched).FirstOrDefault(NamesMonths) is not { } header)
            return sheet;

        var months = header.Cells.Select(MonthHeading).ToList();
        List<int> monthColumns = [.. Enumerable.Range(1, 12).Select(month => months.IndexOf(month))];
        int ColumnOf(Column column) => Array.FindIndex(header.Cells, cell => column.IsCalled(Spelling.Fold(cell)));
        var (year, station) = (Math.Max(0, ColumnOf(RainColumns.Year)), ColumnOf(RainColumns.Station));

        // Where there are years, the other rows sum them up. With none, a single row holds long-term means.
        List<SheetRow> body = [.. sheet.Rows.SkipWhile(row => row != header).Skip(1)];
        var dated = body.FindAll(row =>
            !monthColumns.Contains(year) && row[year].Length == 4 && row[year].All(char.IsAsciiDigit)
        );
        var rows =
            from row in dated.Count > 0 ? dated : body
            from column in monthColumns
            select row with
            {
                Cells = [$"{months[column]}", row[column], row[station], row[year]],
                StruckColumns = row.StruckColumns.Contains(column) ? [1] : [],
            };

        var unit = Header.Parse(header[monthColumns[0]]).Unit?.Symbol ?? "mm";
        var names = header with { Cells = ["month", $"rain ({unit})", "station", dated.Count > 0 ? "year" : "label"] };
        var summaries = new LeftOut(dated.Count > 0 ? body.Count - dated.Count : 0, "with no year");
        return sheet with { Rows = [names, .. rows], LeftOut = [.. sheet.LeftOut, summaries] };
    }
}
