using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <summary>A table, streamed row by row. Its header repeats on each page, and no row is split.</summary>
internal sealed class WordTable(PartWriter xml, WordText text, Table table, Colour accent)
{
    /// <summary>The least and the most letters that a column asks for, and what it adds for its margins.</summary>
    private const int ShortestWanted = 3;
    private const int LongestWanted = 40;
    private const int MarginLetters = 3;

    public void Write(int widthTwips)
    {
        var shares = Shares();
        var total = shares.Sum();
        var columnTwips = Array.ConvertAll(shares, share => (int)(widthTwips * share / total));

        using var whole = xml.Table("TableGrid", columnTwips);
        var latest = new PlacedCell?[columnTwips.Length];
        for (var row = 0; row < table.Rows.Count; row++)
        {
            foreach (var cell in table.Rows[row])
                latest[cell.Column] = new PlacedCell(cell, row);
            var change = table.RowChanges?.GetValueOrDefault(row) ?? RunStyle.Plain;
            text.Tracking.Within(change, () => WriteRow(row, latest, columnTwips));
        }
    }

    /// <summary>Word wants a cell at every position, so one that spans rows is repeated, empty, below.</summary>
    /// <param name="latest">The last cell to have started in each column.</param>
    private void WriteRow(int row, PlacedCell?[] latest, int[] columnTwips)
    {
        var isHeader = row < table.HeaderRows;
        using var whole = xml.Open("tr");
        using (xml.Open("trPr"))
        {
            xml.Empty("cantSplit");
            if (isHeader)
                xml.Empty("tblHeader");
            if (text.Tracking.Mark() is { } mark)
                xml.Write(mark);
        }

        var column = 0;
        while (column < columnTwips.Length)
        {
            var (cell, firstRow) =
                latest[column] is { } placed && placed.Reaches(row)
                    ? placed
                    : new PlacedCell(new Cell(column, [], null), row);
            var twips = 0;
            for (var end = Math.Min(column + cell.ColumnSpan, columnTwips.Length); column < end; column++)
                twips += columnTwips[column];
            WriteCell(cell, twips, isHeader, isContinued: firstRow < row);
        }
    }

    private void WriteCell(Cell cell, int twips, bool isHeader, bool isContinued)
    {
        using var whole = xml.Open("tc");
        using (xml.Open("tcPr"))
        {
            xml.Width("tcW", twips);
            if (cell.ColumnSpan > 1)
                xml.Value("gridSpan", cell.ColumnSpan);
            if (cell.RowSpan > 1)
                xml.Value("vMerge", isContinued ? "continue" : "restart");
            if ((isHeader ? accent : cell.Shade) is { } fill)
                xml.Empty("shd", ("val", "clear"), ("fill", fill));
        }

        using var paragraph = xml.Open("p");
        using (xml.Open("pPr"))
        {
            xml.Value("pStyle", table.IsSmall ? "TableSmall" : "TableText");
            if (isHeader)
                xml.Empty("keepNext");
            if (JustificationOf(cell) is { } justification)
                xml.Value("jc", justification);
            if (text.Tracking.ParagraphMark() is { } mark)
                xml.Write(mark);
        }

        if (isContinued)
            return;
        if (isHeader)
            text.Write(cell.Runs.With(RunStyle.Bold), StandardColours.On(accent));
        else
            text.Write(cell.Runs);
    }

    private string? JustificationOf(Cell cell) =>
        table.Columns[cell.Column].Alignment switch
        {
            Alignment.Left => null,
            Alignment.Decimal when cell.ColumnSpan == 1 => "right",
            _ => "center",
        };

    /// <summary>The template's, or else by the longest text in the body and the longest word in the header.</summary>
    private double[] Shares()
    {
        var wanted = new int[table.Columns.Count];
        Array.Fill(wanted, ShortestWanted);
        foreach (var (index, row) in table.Rows.Index())
        {
            foreach (var cell in row.Where(cell => cell.ColumnSpan == 1))
            {
                var letters = LettersWanted(cell, isHeader: index < table.HeaderRows);
                wanted[cell.Column] = Math.Max(wanted[cell.Column], letters);
            }
        }

        return [.. table.Columns.Select((column, i) => column.Weight ?? wanted[i] + MarginLetters)];
    }

    private static int LettersWanted(Cell cell, bool isHeader)
    {
        if (!isHeader)
            return Math.Min(LongestWanted, cell.Runs.Sum(run => run.Text.Length));
        var words = string.Concat(cell.Runs.Select(run => run.Text)).Split(' ');
        return words.Max(word => word.Length);
    }

    private readonly record struct PlacedCell(Cell Cell, int FirstRow)
    {
        public bool Reaches(int row) => row < FirstRow + Cell.RowSpan;
    }
}
