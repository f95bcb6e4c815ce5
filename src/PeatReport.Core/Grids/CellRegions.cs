using NetTopologySuite.Geometries;

namespace PeatReport.Core.Grids;

/// <summary>Cells that touch, at an edge or a corner, and their outline.</summary>
internal sealed record CellRegion(IReadOnlyList<int> Cells, Geometry Outline);

/// <summary>Groups grid cells into connected regions, and traces their outlines.</summary>
internal static class CellRegions
{
    /// <summary>East, south, west, north: each a right turn from the last.</summary>
    private static readonly (int X, int Y)[] Steps = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    private static readonly (int X, int Y)[] StepsAndDiagonals = [.. Steps, (1, 1), (1, -1), (-1, 1), (-1, -1)];

    /// <summary>
    /// Groups cells into regions, from north to south. <paramref name="cells"/> must be in index order.
    /// </summary>
    public static IEnumerable<CellRegion> Of(GridFrame frame, IReadOnlyList<int> cells) =>
        Connected(frame, cells, StepsAndDiagonals).Select(region => new CellRegion(region, OutlineOf(frame, region)));

    /// <summary>The outline of any cells, whether or not they touch. They must be in index order.</summary>
    public static Geometry OutlineOf(GridFrame frame, IReadOnlyList<int> cells) =>
        GeometryFactory.Default.BuildGeometry([
            .. Connected(frame, cells, Steps).Select(piece => Outline(frame, piece)),
        ]);

    private static IEnumerable<List<int>> Connected(GridFrame frame, IReadOnlyList<int> cells, (int X, int Y)[] steps)
    {
        var unseen = new CellSet(cells);
        foreach (var seed in cells)
        {
            if (!unseen.Remove(seed))
                continue;

            List<int> group = [seed];
            for (var i = 0; i < group.Count; i++)
            {
                var (row, column) = Math.DivRem(group[i], frame.Columns);
                foreach (var (x, y) in steps)
                {
                    var next = IndexOf(frame, column + x, row + y);
                    if (unseen.Remove(next))
                        group.Add(next);
                }
            }

            group.Sort();
            yield return group;
        }
    }

    /// <summary>
    /// Walks the edges of cells joined side to side, keeping the cells on the right. Turning left where two
    /// meet at a corner keeps each ring simple, so the polygon is valid. The first ring found is the outer one.
    /// </summary>
    private static Polygon Outline(GridFrame frame, List<int> piece)
    {
        var inside = new CellSet(piece);
        bool Has(int column, int row) => inside.Contains(IndexOf(frame, column, row));

        // Heading from a corner, the cell ahead on the right; the one ahead on the left is that of the heading before.
        bool AheadRight(int x, int y, int heading) =>
            heading switch
            {
                0 => Has(x, y),
                1 => Has(x - 1, y),
                2 => Has(x - 1, y - 1),
                _ => Has(x, y - 1),
            };

        int NextHeading(int x, int y, int heading)
        {
            var left = (heading + 3) % 4;
            var right = (heading + 1) % 4;
            if (AheadRight(x, y, left))
                return left;
            return AheadRight(x, y, heading) ? heading : right;
        }

        HashSet<(int X, int Y)> walkedEast = [];
        List<LinearRing> rings = [];
        foreach (var (row, column) in piece.Select(cell => Math.DivRem(cell, frame.Columns)))
        {
            if (Has(column, row - 1) || walkedEast.Contains((column, row)))
                continue;

            List<Coordinate> corners = [];
            var x = column;
            var y = row;
            var heading = 0;
            do
            {
                if (heading == 0)
                    walkedEast.Add((x, y));
                x = x + Steps[heading].X;
                y = y + Steps[heading].Y;
                var next = NextHeading(x, y, heading);
                if (next != heading)
                    corners.Add(new Coordinate(frame.West + x * frame.CellWidth, frame.North - y * frame.CellHeight));
                heading = next;
            } while ((x, y, heading) != (column, row, 0));
            rings.Add(new LinearRing([.. corners, corners[0].Copy()]));
        }

        return new Polygon(rings[0], [.. rings.Skip(1)]);
    }

    private static int IndexOf(GridFrame frame, int column, int row) =>
        column < 0 || column >= frame.Columns || row < 0 ? -1 : row * frame.Columns + column;
}
