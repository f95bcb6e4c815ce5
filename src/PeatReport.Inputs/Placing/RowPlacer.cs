using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Placing;

/// <summary>The file, or the sheet of one, that some geometries come from.</summary>
/// <param name="HeaderPlace">Where to report a fault that all the geometries share.</param>
internal sealed record GeometrySource(string Input, InputSettings Settings, Place Place, Place HeaderPlace);

/// <summary>Puts the rows of tables and layers on the site's grid.</summary>
internal sealed class RowPlacer(CoordinateSystem site, FileExtents extents, FindingList findings)
{
    /// <summary>On a local grid, a point at 0, 0 has others within this distance.</summary>
    private const double LocalGridMetres = 10_000;

    private readonly GridConverter converter = new(site, findings);

    /// <summary>
    /// Every row with its geometry on the site's grid. A geometry is null where the row has none, or has had an error
    /// for it.
    /// </summary>
    public IReadOnlyList<(Row Row, Geometry? Geometry)> Place(InputTable table, bool required)
    {
        List<Row> rows = [.. table.Rows];
        var origin = new GeometrySource(table.Input, table.Settings, table.Sheet.Place, table.HeaderPlace);
        var written = InputFault.Catch(table.Sheet.File, "a table", findings, () =>
            ReadSourceGeometries(table, rows, required)
        );
        return [.. rows.Zip(written is null ? new Geometry?[rows.Count] : Place(written, origin))];
    }

    public IEnumerable<(Row Row, Position? Position)> PlacePoints(InputTable table)
    {
        foreach (var (row, geometry) in Place(table, required: true))
        {
            if (geometry is { NumPoints: > 1 })
            {
                var message = $"is a {geometry.GeometryType}, but {table.Input} must be points";
                findings.Error("bad-geometry", row.Place, message);
            }

            yield return (row, geometry is { NumPoints: 1 } ? Position.Of(geometry.Coordinate) : null);
        }
    }

    /// <summary>
    /// Puts each item's geometry on the site's grid. Those from different grids are converted and checked apart.
    /// </summary>
    public Geometry?[] Place(IReadOnlyList<(Place Place, SourceGeometry? SourceGeometry)> items, GeometrySource origin)
    {
        var placed = new Geometry?[items.Count];
        var byGrid =
            from index in Enumerable.Range(0, items.Count)
            let written = items[index].SourceGeometry
            where written is not null
            group (Index: index, written.Geometry) by (written.Crs, written.IsCrsCertain);
        foreach (var group in byGrid)
        {
            var (crs, isCrsCertain) = group.Key;
            var fixes = WithoutZeroPositions([.. group], crs, index => items[index].Place);
            var geometries = fixes.ConvertAll(item => item.Geometry);
            if (fixes.Count == 0 || converter.Convert(geometries, crs, isCrsCertain, origin) is not { } converted)
                continue;

            foreach (var ((index, _), geometry) in fixes.Zip(converted.Geometries))
                placed[index] = Repair(geometry, items[index].Place);
            var sound = fixes.Select(item => placed[item.Index]).OfType<Geometry>();
            extents.Add(origin.Input, origin.Place, [.. sound], converted.ExtentIfSwapped);
        }

        return placed;
    }

    private List<(Place, SourceGeometry?)>? ReadSourceGeometries(InputTable table, List<Row> rows, bool required)
    {
        if (!table.Sheet.HasGeometry && PositionColumns.Lacking(table, required) is { } lacking)
        {
            HeaderMatcher.ReportMissing(table.Input, lacking, table.HeaderPlace, findings);
            return null;
        }

        var columns = new PositionReader(table);
        var size = new TableSize();
        List<(Place, SourceGeometry?)> all = [];
        foreach (var row in rows)
        {
            var written = table.Sheet.HasGeometry ? OwnGeometry(row) : columns.Read(row, required);
            var isEmpty = written?.Geometry.IsEmpty ?? table.Sheet.HasGeometry;
            if (isEmpty && required)
                findings.Error("missing-value", row.Place, "this feature has no geometry");
            size.AddVertices(written?.Geometry, row.Place.Line);
            all.Add((row.Place, isEmpty ? null : written));
        }

        return all;
    }

    private static SourceGeometry? OwnGeometry(Row row) =>
        row.Cells.Geometry is { } geometry ? new SourceGeometry(geometry, row.Table.Sheet.Crs) : null;

    /// <summary>The items less those at 0, 0, which a GPS receiver writes when it has no fix.</summary>
    private List<(int Index, Geometry Geometry)> WithoutZeroPositions(
        List<(int Index, Geometry Geometry)> items,
        DeclaredCrs? crs,
        Func<int, Place> placeOf
    )
    {
        var atZero = items.ToLookup(item => item.Geometry is Point { X: 0, Y: 0 });
        bool IsNearZero(Geometry other) => other.EnvelopeInternal.Distance(new Envelope(0, 0, 0, 0)) < LocalGridMetres;

        var isInDegrees = crs?.Known == CoordinateSystems.Wgs84;
        if (!atZero.Contains(true) || (!isInDegrees && atZero[false].Any(item => IsNearZero(item.Geometry))))
            return items;

        foreach (var (index, _) in atZero[true])
        {
            findings.Error(
                "missing-value",
                placeOf(index),
                "this row has no position: 0, 0 is what a GPS receiver writes when it has no fix",
                "give its true position, or remove the row"
            );
        }

        return [.. atZero[false]];
    }

    private Geometry? Repair(Geometry geometry, Place place)
    {
        if (!Array.TrueForAll(geometry.Coordinates, IsOnGrid))
        {
            findings.Error("bad-geometry", place, "has a coordinate that is far off the site's grid");
            return null;
        }

        if (geometry is Point || geometry.IsValid)
            return geometry.NumGeometries == 1 ? geometry.GetGeometryN(0) : geometry;

        findings.Note(
            FindingCodes.MendedGeometry,
            place,
            "its outline crosses itself or has no length, and was mended"
        );
        return new GeometryFixer(geometry) { KeepCollapsed = true }.GetResult();
    }

    private static bool IsOnGrid(Coordinate point) =>
        point.IsValid && NumberRange.Coordinate.Fault(point.X) is null && NumberRange.Coordinate.Fault(point.Y) is null;
}
