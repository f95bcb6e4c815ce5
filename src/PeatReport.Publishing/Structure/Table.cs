using System.Buffers;
using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Structure;

internal enum Alignment
{
    Left,
    Centre,

    /// <summary>Centred, with numbers lined up on the decimal point.</summary>
    Decimal,
}

/// <param name="Rows">
/// The rows, of which the first <paramref name="HeaderRows"/> are the header. A position that a span covers has no
/// cell.
/// </param>
internal sealed record Table(
    Caption? Caption,
    IReadOnlyList<TableColumn> Columns,
    int HeaderRows,
    IReadOnlyList<IReadOnlyList<Cell>> Rows,
    bool IsSmall
) : Block
{
    /// <summary>Among tracked changes, the rows that were inserted or deleted whole, by their index.</summary>
    public IReadOnlyDictionary<int, RunStyle>? RowChanges { get; init; }
}

/// <param name="Weight">Its share of the width, where the template sets one.</param>
internal sealed record TableColumn(Alignment Alignment, Digits Widest, double? Weight)
{
    /// <summary>
    /// The room to add before a centred number so that its point lines up, in half digits. Negative room goes after it.
    /// </summary>
    public int Indent(Cell cell) =>
        Alignment == Alignment.Decimal && cell is { ColumnSpan: 1, Digits: { } own }
            ? Widest.Before - own.Before - (Widest.After - own.After)
            : 0;
}

/// <summary>
/// A number's width before its decimal point, and from the point on, in half digits: the width of a point or a comma.
/// </summary>
internal readonly record struct Digits(int Before, int After)
{
    public Digits Covering(Digits other) => new(Math.Max(Before, other.Before), Math.Max(After, other.After));
}

internal sealed record Cell(int Column, IReadOnlyList<Run> Runs, Colour? Shade, int ColumnSpan = 1, int RowSpan = 1)
{
    private static readonly SearchValues<char> InNumbers = SearchValues.Create("0123456789.,");

    /// <summary>The width of the cell's number around its decimal point, or null if it is not a number.</summary>
    public Digits? Digits
    {
        get
        {
            var text = Runs is [var only] ? only.Text.AsSpan() : [];
            var unsigned = text.TrimStart("-−");
            if (unsigned.IsEmpty || unsigned.ContainsAnyExcept(InNumbers))
                return null;

            var whole = text.Contains('.') ? text.IndexOf('.') : text.Length;
            var before = 2 * whole - text.Count(',');
            var after = Math.Max(0, 2 * (text.Length - whole) - 1);
            return new Digits(before, after);
        }
    }
}
