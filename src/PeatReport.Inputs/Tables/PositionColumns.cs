using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Tables;

/// <summary>The columns by which a row of a table can say where it is.</summary>
internal static class PositionColumns
{
    private const string GridQualifiers =
        "itm, ig, irish grid, bng, osgb, osgb36, os, utm, grid, point, coord, coords, coordinate, coordinates, gps";

    private const string DegreeQualifiers = "dd, wgs84, gps, decimal, dec, dms";

    public static Column Easting { get; } = Metres("easting", "easting, eastings, east, e, x");

    public static Column Northing { get; } = Metres("northing", "northing, northings, north, n, y");

    public static Column Latitude { get; } =
        new("latitude", ColumnKind.Value, Qualified("latitude, lat", DegreeQualifiers));

    public static Column Longitude { get; } =
        new("longitude", ColumnKind.Value, Qualified("longitude, lon, long, lng", DegreeQualifiers));

    public static Column Reference { get; } =
        new(
            "grid_reference",
            ColumnKind.Text,
            "grid ref, ngr, os grid ref, os grid reference, os ref, national grid reference, irish grid reference"
        );

    /// <summary>The letters of a grid reference, where its easting and northing have columns of their own.</summary>
    public static Column Square { get; } =
        new(
            "grid_square",
            ColumnKind.Text,
            "square, sq, grid sq, os square, os grid square, 100km square, grid letters, grid letter, letters, letter",
            "grid prefix, prefix"
        );

    public static Column Shape { get; } = new("geometry", ColumnKind.Text, "wkt, geom, wkt geom");

    public static IReadOnlyList<Column> All { get; } =
    [Easting, Northing, Latitude, Longitude, Reference, Square, Shape];

    public static bool AreAmong(Func<Column, bool> has) =>
        (has(Easting) && has(Northing)) || (has(Latitude) && has(Longitude)) || has(Reference) || has(Shape);

    /// <summary>The column that a table lacks before its rows can be placed; null if it needs none.</summary>
    public static Column? Lacking(InputTable table, bool required)
    {
        if (AreAmong(table.Has))
            return null;
        if (table.Has(Easting))
            return Northing;
        if (table.Has(Latitude) || table.Has(Longitude))
            return table.Has(Latitude) ? Longitude : Latitude;
        return table.Has(Northing) || required ? Easting : null;
    }

    private static Column Metres(string key, string names) =>
        new(key, ColumnKind.Value, Qualified(names, GridQualifiers)) { Units = [Unit.Metres] };

    private static string[] Qualified(string names, string qualifiers)
    {
        var both =
            from qualifier in qualifiers.Split(',')
            from name in names.Split(',')
            select $"{qualifier}{name},{name}{qualifier}";
        return [names, .. both];
    }
}
