using NetTopologySuite.Geometries;

namespace PeatReport.Core.Grids;

/// <summary>Where a grid lies. Rows run from north to south; a cell's index is <c>row × Columns + column</c>.</summary>
internal sealed record GridFrame(double West, double North, double CellWidth, double CellHeight, int Columns, int Rows)
{
    /// <summary>
    /// How far apart two edges may be and still coincide, in cells. It absorbs the rounding in a file's header.
    /// </summary>
    public const double Tolerance = 1e-3;

    public long CellCount => (long)Columns * Rows;

    public double CellArea => CellWidth * CellHeight;

    /// <summary>The longer side of a cell.</summary>
    public double CellSize => Math.Max(CellWidth, CellHeight);

    public Envelope Extent => new(West, West + Columns * CellWidth, North - Rows * CellHeight, North);

    public double EastingOf(int column) => West + (column + 0.5) * CellWidth;

    public double NorthingOf(int row) => North - (row + 0.5) * CellHeight;

    public Position CentreOf(int index) => new(EastingOf(index % Columns), NorthingOf(index / Columns));

    /// <summary>The column that holds an easting, which may lie outside the frame.</summary>
    public int ColumnAt(double easting) => (int)Math.Floor((easting - West) / CellWidth);

    public int RowAt(double northing) => (int)Math.Floor((North - northing) / CellHeight);

    /// <summary>The frame's rows between two northings. The first is past the last where there are none.</summary>
    public (int First, int Last) RowsBetween(double south, double north) =>
        (Math.Max(0, RowAt(north)), Math.Min(Rows - 1, RowAt(south)));

    public (int First, int Last) ColumnsBetween(double west, double east) =>
        (Math.Max(0, ColumnAt(west)), Math.Min(Columns - 1, ColumnAt(east)));

    public int? IndexAt(Position position)
    {
        var column = ColumnAt(position.Easting);
        var row = RowAt(position.Northing);
        var isInside = column >= 0 && column < Columns && row >= 0 && row < Rows;
        return isInside ? row * Columns + column : null;
    }

    /// <summary>Cells of this size and alignment, just covering an area, whether or not this frame does.</summary>
    public GridFrame Covering(Envelope area)
    {
        var left = Math.Floor((area.MinX - West) / CellWidth + Tolerance);
        var top = Math.Floor((North - area.MaxY) / CellHeight + Tolerance);
        var right = Math.Ceiling((area.MaxX - West) / CellWidth - Tolerance);
        var bottom = Math.Ceiling((North - area.MinY) / CellHeight - Tolerance);
        return this with
        {
            West = West + left * CellWidth,
            North = North - top * CellHeight,
            Columns = (int)Math.Max(1, right - left),
            Rows = (int)Math.Max(1, bottom - top),
        };
    }

    /// <summary>Square cells whose edges fall on multiples of their size.</summary>
    public static GridFrame Square(double cellMetres, Envelope area) =>
        new GridFrame(0, 0, cellMetres, cellMetres, 1, 1).Covering(area);

    /// <summary>The column and row, in this frame, of another's first cell.</summary>
    public (int Column, int Row) OffsetOf(GridFrame other) =>
        ((int)Math.Round((other.West - West) / CellWidth), (int)Math.Round((North - other.North) / CellHeight));

    /// <summary>Whether the two frames' cells coincide.</summary>
    public bool IsAlignedWith(GridFrame other)
    {
        var (column, row) = OffsetOf(other);
        return Math.Abs(other.CellWidth / CellWidth - 1) * other.Columns < Tolerance
            && Math.Abs(other.CellHeight / CellHeight - 1) * other.Rows < Tolerance
            && Math.Abs((other.West - West) / CellWidth - column) < Tolerance
            && Math.Abs((North - other.North) / CellHeight - row) < Tolerance;
    }
}
