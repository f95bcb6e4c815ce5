using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Documents.Plans;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>What a plan can see of a thematic map, by the index of each class.</summary>
internal static class ThemeView
{
    private const int MaxNumbersInClass = 4;

    /// <summary>The least area that is numbered, in square points. A smaller one cannot hold its number.</summary>
    private const double MinNumbered = 500;

    public static ILookup<int, Geometry> Shapes(ThematicMap theme, IReadOnlyList<Viewport> views)
    {
        List<Geometry> windows = [.. views.Select(WindowOf)];
        var inView = theme.Features.Where(feature => windows.Exists(window => window.Intersects(feature.Geometry)));
        return inView.ToLookup(feature => feature.Class, feature => feature.Geometry);
    }

    public static Dictionary<int, double> AreasIn(Grid cells, IReadOnlyList<Viewport> views)
    {
        Dictionary<int, double> areas = [];
        foreach (var ground in views.Select(view => view.Ground))
        {
            var rows = cells.Frame.RowsBetween(ground.MinY, ground.MaxY);
            var columns = cells.Frame.ColumnsBetween(ground.MinX, ground.MaxX);
            for (var row = rows.First; row <= rows.Last && columns.First <= columns.Last; row++)
            {
                foreach (var index in cells.Row(row)[columns.First..(columns.Last + 1)])
                {
                    if (!float.IsNaN(index))
                        areas[(int)index] = areas.GetValueOrDefault((int)index) + cells.Frame.CellArea;
                }
            }
        }

        return areas;
    }

    /// <summary>A few places with room for the class's number.</summary>
    public static IEnumerable<Coordinate> PlacesWithin(ThematicMap theme, int index, Viewport view)
    {
        if (theme.Cells is { } cells)
            return PlacesInCells(cells, index, view);

        var window = WindowOf(view);
        var minSquareMetres = MinNumbered / (view.PointsPerMetre * view.PointsPerMetre);
        var largestFirst =
            from feature in theme.Features
            where feature.Class == index && feature.Geometry.Area >= minSquareMetres
            let visible = OverlayNGRobust.Overlay(feature.Geometry, window, OverlayNG.INTERSECTION)
            where visible.Area >= minSquareMetres
            orderby visible.Area descending
            select visible.InteriorPoint.Coordinate;
        return largestFirst.Take(MaxNumbersInClass);
    }

    /// <summary>Points of a lattice on the paper that have the class all round them, spread over the sheet.</summary>
    private static IEnumerable<Coordinate> PlacesInCells(Grid cells, int index, Viewport view)
    {
        const int spacing = 31;
        SKPoint[] around = [new(0, 0), new(8, 0), new(-8, 0), new(0, 8), new(0, -8)];
        var lattice =
            from row in Enumerable.Range(1, (int)view.Frame.Height / spacing - 1)
            from column in Enumerable.Range(1, (int)view.Frame.Width / spacing - 1)
            let at = view.Frame.Location + new SKPoint(column * spacing, row * spacing)
            where Array.TrueForAll(around, offset => cells.At(view.ToGround(at + offset)) == index)
            select view.ToGround(at).ToCoordinate();
        List<Coordinate> inside = [.. lattice];
        var step = 1 + inside.Count / MaxNumbersInClass;
        return inside.Where((_, i) => i % step == step / 2);
    }

    private static Geometry WindowOf(Viewport view) => GeometryFactory.Default.ToGeometry(view.Ground);
}
