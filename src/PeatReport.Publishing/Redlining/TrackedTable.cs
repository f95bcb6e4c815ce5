using PeatReport.Core.Matching;
using PeatReport.Publishing.Structure;
using Row = System.Collections.Generic.IReadOnlyList<PeatReport.Publishing.Structure.Cell>;

namespace PeatReport.Publishing.Redlining;

/// <summary>Two versions of a table in one, with its rows inserted, deleted or edited.</summary>
internal sealed class TrackedTable
{
    private readonly List<Row> rows = [];
    private readonly Dictionary<int, RunStyle> rowChanges = [];

    /// <summary>
    /// One table with tracked changes. Null where the shapes differ so much that it must be replaced whole.
    /// </summary>
    public static Table? Of(Table before, Table after)
    {
        var hasSameFrame =
            (before.Columns.Count, before.HeaderRows, before.Caption is null)
            == (after.Columns.Count, after.HeaderRows, after.Caption is null);
        if (!hasSameFrame)
            return null;

        // A row cannot be put in among cells that span rows, so down to the last of those the rows must match in turn.
        var fixedRows = Math.Max(RowsHeldTogether(before), RowsHeldTogether(after));
        var held = before.Rows.Zip(after.Rows).Take(fixedRows).ToList();
        if (held.Count < fixedRows || !held.TrueForAll(pair => HaveSameCells(pair.First, pair.Second)))
            return null;

        var table = new TrackedTable();
        held.ForEach(pair => table.Add(pair.First, pair.Second));
        foreach (var (old, now) in Paired([.. before.Rows.Skip(fixedRows)], [.. after.Rows.Skip(fixedRows)]))
            table.Add(old, now);

        var caption = after.Caption is { } shown
            ? shown with
            {
                Runs = Words.Track(before.Caption?.Runs ?? [], shown.Runs),
                EarlierName = before.Caption?.Name,
            }
            : null;
        return after with { Caption = caption, Rows = table.rows, RowChanges = table.rowChanges };
    }

    private static int RowsHeldTogether(Table table)
    {
        var count = table.HeaderRows;
        foreach (var (index, row) in table.Rows.Index())
        {
            foreach (var cell in row.Where(cell => cell.RowSpan > 1))
                count = Math.Max(count, index + cell.RowSpan);
        }

        return count;
    }

    private static IEnumerable<(Row? Before, Row? After)> Paired(List<Row> before, List<Row> after)
    {
        static string KeyOf(Row row, int cellCount) =>
            string.Join('\t', row.Take(cellCount).Select(cell => cell.Runs.PlainText()));

        var pairing = new Pairing<Row>(before, after)
            .By(row => KeyOf(row, row.Count))
            .By(row => KeyOf(row, 2))
            .By(row => KeyOf(row, 1));
        return pairing.InOrder();
    }

    /// <summary>A cell's colour cannot be tracked apart from its row, and must not stay when its rating is rejected.</summary>
    private static bool HaveSameCells(Row before, Row after) =>
        before.Count == after.Count
        && before.Zip(after).All(pair => pair.First with { Runs = pair.Second.Runs } == pair.Second);

    private void Add(Row? before, Row? after)
    {
        if (before is not null && after is not null && HaveSameCells(before, after))
        {
            rows.Add([.. before.Zip(after, (old, now) => now with { Runs = Words.Track(old.Runs, now.Runs) })]);
            return;
        }

        AddWhole(before, RunStyle.Deleted);
        AddWhole(after, RunStyle.Inserted);
    }

    private void AddWhole(Row? row, RunStyle change)
    {
        if (row is null)
            return;
        rowChanges[rows.Count] = change;
        rows.Add(row);
    }
}
