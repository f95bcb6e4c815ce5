using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Tables;

/// <summary>What a kind of table is called, and its columns.</summary>
/// <param name="IsPlaced">
/// Whether the rows have positions, so that the table may also be a layer, and may have the columns of a position.
/// </param>
internal sealed record TableSchema(
    string Input,
    IReadOnlyList<Column> Required,
    IReadOnlyList<Column> Optional,
    bool IsPlaced = false
)
{
    /// <summary>
    /// Whether the table's own reader decides what becomes of each row that is struck out, and says so.
    /// </summary>
    public bool HandlesStruckRows { get; init; }

    /// <summary>Turns a sheet that is laid out another way into one that has these columns.</summary>
    public Func<Sheet, Sheet> Reshape { get; init; } = sheet => sheet;

    public IReadOnlyList<Column> Columns => [.. Required, .. Optional, .. IsPlaced ? PositionColumns.All : []];

    /// <summary>The columns that must be there. An id is never one, since rows without it are numbered.</summary>
    public IEnumerable<Column> Needed => Required.Where(column => column.Kind != ColumnKind.Id);

    /// <summary>
    /// The schema to read a sheet by. In a layer the geometry outranks any coordinates among the attributes.
    /// </summary>
    public TableSchema For(Sheet sheet) => sheet.HasGeometry ? this with { IsPlaced = false } : this;
}
