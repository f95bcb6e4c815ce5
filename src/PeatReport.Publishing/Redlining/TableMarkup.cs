using PeatReport.Core.Matching;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>Compares tables by row key and column heading, and keeps only the rows that differ.</summary>
internal sealed class TableMarkup
{
    private readonly FlatTable old;
    private readonly FlatTable now;

    /// <summary>The columns of both tables, paired. One that has come or gone is shown with the rest.</summary>
    private readonly List<(FlatColumn? Before, FlatColumn? After)> columns;
    private readonly List<(FlatColumn Before, FlatColumn After)> shared = [];

    private TableMarkup(FlatTable old, FlatTable now)
    {
        this.old = old;
        this.now = now;
        var pairing = new Pairing<FlatColumn>(old.Columns, now.Columns);
        columns = [.. pairing.By(column => column.Key).By(column => column.Index).Pairs];
        foreach (var column in columns)
        {
            if (column is ({ } before, { } after))
                shared.Add((before, after));
        }
    }

    private bool IsReshaped => shared.Count < columns.Count;

    private bool HasNewHeadings => shared.Exists(column => column.Before.Key != column.After.Key);

    /// <summary>Marks up two tables, either of which may be absent. Null where they say the same.</summary>
    public static Table? Mark(Table? before, Table? after)
    {
        var markup = new TableMarkup(new FlatTable(before), new FlatTable(after));
        var rows = markup.ChangedRows();
        if (rows.Count == 0 && !markup.HasNewHeadings && !markup.IsReshaped)
            return null;

        var hasHeader = (after ?? before)?.HeaderRows > 0;
        if (hasHeader)
            rows.Insert(0, markup.Header(isInBoth: before is not null && after is not null));
        return new Table(Caption: null, markup.Alignments(), HeaderRows: hasHeader ? 1 : 0, rows, IsSmall: true);
    }

    private List<IReadOnlyList<Cell>> ChangedRows()
    {
        // Rows that are wholly the same go together first, and then those that start with ever fewer equal cells.
        var rows = new Pairing<FlatRow>(old.Rows, now.Rows)
            .By(row => KeyOf(row, shared.Count))
            .By(row => KeyOf(row, 3))
            .By(row => KeyOf(row, 2))
            .By(row => KeyOf(row, 1));

        // A table's only row is the same row, whatever it says.
        if (old.Rows.Count == 1 && now.Rows.Count == 1)
            rows = rows.By(_ => 0);

        var changed = rows.Pairs.Where(pair => IsReshaped || !AreSame(pair.Before, pair.After));
        return [.. changed.Select(pair => MarkRow(pair.Before, pair.After))];
    }

    private bool AreSame(FlatRow? before, FlatRow? after) =>
        before is not null && after is not null && KeyOf(before, shared.Count) == KeyOf(after, shared.Count);

    /// <summary>What a row says in the first few of the columns that both tables have.</summary>
    private string KeyOf(FlatRow row, int columnCount)
    {
        var own = shared.Take(columnCount).Select(column => row.Table == old ? column.Before : column.After);
        return string.Join('\t', own.Select(row.KeyAt));
    }

    private List<Cell> MarkRow(FlatRow? before, FlatRow? after) =>
        RowOf(column => Words.Mark(before?.TextAt(column.Before) ?? [], after?.TextAt(column.After) ?? []));

    /// <param name="isInBoth">The headings of a table that has come or gone whole are left unmarked.</param>
    private List<Cell> Header(bool isInBoth) =>
        RowOf(column =>
        {
            var marked = Words.Mark(column.Before?.Heading ?? [], column.After?.Heading ?? []);
            return isInBoth ? marked : [.. marked.Select(run => run with { Style = run.Style & ~Words.Changed })];
        });

    private List<Cell> RowOf(Func<(FlatColumn? Before, FlatColumn? After), IReadOnlyList<Run>> textIn) =>
        [.. columns.Select((column, i) => new Cell(i, textIn(column), Shade: null))];

    /// <summary>A marked cell holds two numbers, so cannot be lined up on a decimal point.</summary>
    private List<TableColumn> Alignments() =>
        columns.ConvertAll(column =>
        {
            var isLeft = (column.After ?? column.Before)?.Alignment == Alignment.Left;
            return new TableColumn(isLeft ? Alignment.Left : Alignment.Centre, Widest: default, Weight: null);
        });
}
