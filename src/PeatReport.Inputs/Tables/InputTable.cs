using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>A sheet whose columns have been recognised.</summary>
/// <param name="Sheet">The rows of data, without the header.</param>
/// <param name="Account">Where a reader says which rows it did not use.</param>
internal sealed record InputTable(Sheet Sheet, FileAccount Account, InputSettings Settings, FindingList Findings)
{
    public required Place HeaderPlace { get; init; }

    public required IReadOnlyList<Header> Headers { get; init; }

    public required IReadOnlyDictionary<Column, int> Positions { get; init; }

    /// <summary>The table's decimal mark. Null where its numbers prove neither mark, or both.</summary>
    public required DecimalMark? Mark { get; init; }

    public string Input => Account.Role;

    public IEnumerable<Row> Rows
    {
        get
        {
            var place = Sheet.Place;
            return Sheet.Rows.Select(row => new Row(this, row, place with { Line = row.Line }));
        }
    }

    public bool Has(Column column) => Positions.ContainsKey(column);

    public Header? HeaderOf(Column column) => Positions.TryGetValue(column, out var i) ? Headers[i] : null;

    /// <summary>The table less some rows, which are entered in its file's account.</summary>
    public InputTable Without(IReadOnlyCollection<Row> rows, string reason)
    {
        if (rows.Count == 0)
            return this;

        Account.LeaveOut(rows.Count, reason);
        var dropped = rows.Select(row => row.Cells).ToHashSet();
        return this with { Sheet = Sheet with { Rows = [.. Sheet.Rows.Where(row => !dropped.Contains(row))] } };
    }
}

internal readonly record struct Row(InputTable Table, SheetRow Cells, Place Place)
{
    /// <summary>The row's cell in a column. Empty where the table has no such column.</summary>
    public Field this[Column column] =>
        Table.Positions.TryGetValue(column, out var i)
            ? new Field(Table.Headers[i].Text, Spaces.Plain(Cells[i]).Trim(), Place, Table.Findings, Table.Mark)
            : new Field(column.Key, "", Place, Table.Findings, Table.Mark);

    /// <summary>A number that may be left out, in the program's own unit.</summary>
    public double? Measure(Column column, NumberRange range) => Measure(column, this[column].Optional(), range, null);

    /// <summary>
    /// A number that must be there. The cell's own unit outranks <paramref name="unit"/>, and that the header's.
    /// </summary>
    public double? RequiredMeasure(Column column, NumberRange range, Unit? unit) =>
        Measure(column, this[column].Required(), range, unit);

    private double? Measure(Column column, Field field, NumberRange range, Unit? unit)
    {
        if (field.IsEmpty)
            return null;
        var headerUnit = column.Units is null ? null : Table.HeaderOf(column)?.Unit;
        return field.Within(range, Amount.Of(field.Raw, column.Units).Read(field, unit ?? headerUnit));
    }
}
