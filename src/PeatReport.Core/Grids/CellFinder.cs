using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace PeatReport.Core.Grids;

/// <summary>Finds which cells a geometry covers or comes near.</summary>
internal static class CellFinder
{
    /// <summary>Every cell of which any part lies within reach, in index order.</summary>
    public static int[] Near(GridFrame frame, Geometry geometry, double reachMetres)
    {
        if (frame.Extent.Distance(geometry.EnvelopeInternal) > reachMetres)
            return [];

        geometry = Outlines.Thinned(geometry);
        HashSet<int> cells = [.. CellsInside(frame, geometry)];
        foreach (var point in PointExtracter.GetPoints(geometry).Where(point => !point.IsEmpty))
            AddNear(frame, point.Coordinate, point.Coordinate, reachMetres, cells);

        // Pieces no longer than the reach cannot cross a cell without an end coming within reach of it.
        var nearFrame = Segments(geometry).Where(segment => IsNearFrame(frame, segment.From, segment.To, reachMetres));
        foreach (var (from, to) in nearFrame)
        {
            var line = new LineSegment(from, to);
            var pieces = Math.Max(1, Math.Ceiling(from.Distance(to) / reachMetres));
            for (var i = 0; i < pieces; i++)
                AddNear(frame, line.PointAlong(i / pieces), line.PointAlong((i + 1) / pieces), reachMetres, cells);
        }

        return [.. cells.Order()];
    }

    /// <summary>
    /// Every cell that a geometry enters, in index order. One that only meets it at an edge is left out.
    /// </summary>
    public static int[] Touching(GridFrame frame, Geometry geometry)
    {
        if (geometry is IPuntal)
        {
            var held = geometry.Coordinates.Select(point => frame.IndexAt(Position.Of(point))).OfType<int>();
            return [.. held.Distinct().Order()];
        }

        HashSet<int> cells = [.. CellsInside(frame, geometry)];
        var inset = geometry is IPolygonal ? GridFrame.Tolerance : 0;
        (double X, double Y) InCells(Coordinate at) =>
            ((at.X - frame.West) / frame.CellWidth, (frame.North - at.Y) / frame.CellHeight);

        foreach (var (from, to) in Segments(geometry))
            AddCrossed(frame, InCells(from), InCells(to), inset, cells);
        return [.. cells.Order()];
    }

    public static IEnumerable<int> CellsInside(GridFrame frame, Geometry geometry) =>
        Inside(frame, geometry).SelectMany(run => Enumerable.Range(run.Start, run.Length));

    public static IEnumerable<Position> CentresInside(GridFrame frame, Geometry geometry) =>
        CellsInside(frame, geometry).Select(frame.CentreOf);

    /// <summary>Runs of cells whose centres lie inside the geometry's polygons.</summary>
    public static IEnumerable<(int Start, int Length)> Inside(GridFrame frame, Geometry geometry)
    {
        int FirstCentreAfter(double easting) =>
            (int)Math.Clamp(Math.Ceiling((easting - frame.West) / frame.CellWidth - 0.5), 0, frame.Columns);

        foreach (var polygon in PolygonExtracter.GetPolygons(geometry))
        {
            // Along a row, the crossings go in and out by turns.
            var crossings = Crossings(frame, polygon);
            for (var i = 0; i + 1 < crossings.Count; i += 2)
            {
                var first = FirstCentreAfter(crossings[i].Easting);
                var end = FirstCentreAfter(crossings[i + 1].Easting);
                if (end > first)
                    yield return (crossings[i].Row * frame.Columns + first, end - first);
            }
        }
    }

    /// <summary>Where a polygon's edges cross the lines through the cells' centres, in order.</summary>
    private static List<(int Row, double Easting)> Crossings(GridFrame frame, Geometry polygon)
    {
        List<(int Row, double Easting)> crossings = [];
        foreach (var (from, to) in Segments(polygon))
        {
            var (firstRow, lastRow) = frame.RowsBetween(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y));
            for (var row = firstRow; row <= lastRow; row++)
            {
                var northing = frame.NorthingOf(row);
                if ((from.Y > northing) != (to.Y > northing))
                    crossings.Add((row, from.X + (northing - from.Y) / (to.Y - from.Y) * (to.X - from.X)));
            }
        }

        crossings.Sort();
        return crossings;
    }

    private static IEnumerable<(Coordinate From, Coordinate To)> Segments(Geometry geometry) =>
        Outlines.Segments(geometry).Select(segment => (segment.P0, segment.P1));

    private static bool IsNearFrame(GridFrame frame, Coordinate from, Coordinate to, double reach) =>
        frame.Extent.Distance(new Envelope(from, to)) <= reach;

    /// <summary>
    /// Adds, row by row, the columns that a segment passes through. Its ends are measured in cells, and each cell is
    /// shrunk by the inset.
    /// </summary>
    private static void AddCrossed(
        GridFrame frame,
        (double X, double Y) from,
        (double X, double Y) to,
        double inset,
        HashSet<int> cells
    )
    {
        var top = Math.Min(from.Y, to.Y);
        var bottom = Math.Max(from.Y, to.Y);
        for (var row = Math.Max(0, (int)Math.Floor(top + inset)); row < frame.Rows && row + inset <= bottom; row++)
        {
            double XAt(double y) => from.X + (Math.Clamp(y, top, bottom) - from.Y) / (to.Y - from.Y) * (to.X - from.X);

            var (first, second) = top == bottom ? (from.X, to.X) : (XAt(row + inset), XAt(row + 1 - inset));
            var firstColumn = Math.Max(0, (int)Math.Floor(Math.Min(first, second) + inset));
            var right = Math.Max(first, second);
            for (var column = firstColumn; column < frame.Columns && column + inset <= right; column++)
                cells.Add(row * frame.Columns + column);
        }
    }

    private static void AddNear(GridFrame frame, Coordinate from, Coordinate to, double reach, HashSet<int> cells)
    {
        var halfWidth = frame.CellWidth / 2;
        var halfHeight = frame.CellHeight / 2;
        var alongX = to.X - from.X;
        var alongY = to.Y - from.Y;
        var lengthSquared = alongX * alongX + alongY * alongY;

        bool IsNearSegment(double x, double y)
        {
            var t = lengthSquared == 0 ? 0 : Math.Clamp((x * alongX + y * alongY) / lengthSquared, 0, 1);
            return IsWithinReach(x - t * alongX, y - t * alongY);
        }

        bool IsNearCell(double x, double y) =>
            IsWithinReach(Math.Max(0, Math.Abs(x) - halfWidth), Math.Max(0, Math.Abs(y) - halfHeight));
        bool IsWithinReach(double x, double y) => x * x + y * y <= reach * reach;

        // A segment and a rectangle come closest at an end of the one or a corner of the other.
        bool IsNear(double x, double y) =>
            IsNearCell(x, y)
            || IsNearCell(x - alongX, y - alongY)
            || IsNearSegment(x - halfWidth, y - halfHeight)
            || IsNearSegment(x - halfWidth, y + halfHeight)
            || IsNearSegment(x + halfWidth, y - halfHeight)
            || IsNearSegment(x + halfWidth, y + halfHeight);

        // One more row and column, for a cell that the reach just touches at its edge.
        var (firstRow, lastRow) = frame.RowsBetween(Math.Min(from.Y, to.Y) - reach, Math.Max(from.Y, to.Y) + reach);
        var (firstColumn, lastColumn) = frame.ColumnsBetween(
            Math.Min(from.X, to.X) - reach,
            Math.Max(from.X, to.X) + reach
        );
        for (var row = Math.Max(0, firstRow - 1); row <= lastRow; row++)
        {
            for (var column = Math.Max(0, firstColumn - 1); column <= lastColumn; column++)
            {
                if (IsNear(frame.EastingOf(column) - from.X, frame.NorthingOf(row) - from.Y))
                    cells.Add(row * frame.Columns + column);
            }
        }
    }
}
