using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using PeatReport.Core.Sites;
using SQLitePCL;

namespace PeatReport.Exports.Gis;

/// <summary>
/// Layers as an OGC GeoPackage 1.2, built in memory and dated by the revision, so that its bytes repeat.
/// </summary>
internal static class GeoPackageWriter
{
    public static byte[] Write(
        IEnumerable<GisLayer> layers,
        IReadOnlyList<LayerStyle> styles,
        CoordinateSystem crs,
        DateOnly date
    )
    {
        using var database = new SqliteConnection("Data Source=:memory:");
        database.Open();
        Execute(database, GeoPackageSchema.Sql);
        Execute(
            database,
            $"INSERT INTO gpkg_spatial_ref_sys VALUES ('{crs.Name}', {crs.Epsg}, 'EPSG', {crs.Epsg}, '{crs.Wkt}', NULL)"
        );
        Execute(database, GeoPackageSchema.StyleTable(date));

        // Each row would otherwise be a transaction of its own.
        Execute(database, "BEGIN");
        foreach (var layer in layers.Where(layer => layer.Geometries.Count > 0))
        {
            var type = CommonTypeOf(layer.Geometries);
            Execute(database, TableFor(layer, type, crs.Epsg, date));
            InsertFeatures(database, layer, type, crs.Epsg);
            if (styles.FirstOrDefault(style => Suits(style, layer)) is { } suited)
                InsertStyle(database, suited);
        }

        Execute(database, "COMMIT");
        return BytesOf(database);
    }

    /// <summary>The names in these statements are all the program's own; users' values go in as parameters.</summary>
    private static string TableFor(GisLayer layer, string type, int epsg, DateOnly date)
    {
        var name = layer.Name;
        var columns = layer.Fields.Select(field => $", {field.Name} {(field.IsText ? "TEXT" : "REAL")}");
        var extent = GeometryFactory.Default.BuildGeometry(layer.Geometries).EnvelopeInternal;
        return $"""
            CREATE TABLE {name} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom {type}{string.Concat(columns)});
            INSERT INTO gpkg_contents VALUES (
              '{name}', 'features', '{name}', '', '{date:yyyy-MM-dd}T00:00:00.000Z',
              {extent.MinX}, {extent.MinY}, {extent.MaxX}, {extent.MaxY}, {epsg});
            INSERT INTO gpkg_geometry_columns VALUES ('{name}', 'geom', '{type}', {epsg}, 0, 0);
            """;
    }

    private static void InsertFeatures(SqliteConnection database, GisLayer layer, string type, int epsg)
    {
        var placeholders = string.Concat(layer.Fields.Select(field => $", ${field.Name}"));
        using var insert = new SqliteCommand($"INSERT INTO {layer.Name} VALUES (NULL, $geom{placeholders})", database);
        SqliteParameter ParameterFor(GisField field) =>
            insert.Parameters.Add($"${field.Name}", field.IsText ? SqliteType.Text : SqliteType.Real);

        var shape = insert.Parameters.Add("$geom", SqliteType.Blob);
        var parameters = layer.Fields.Select(ParameterFor).ToList();
        var isMulti = type.StartsWith("MULTI", StringComparison.Ordinal);
        var writer = new GeoPackageGeoWriter { HandleOrdinates = Ordinates.XY };
        foreach (var (feature, geometry) in layer.Geometries.Index())
        {
            var copy = (isMulti ? AsMulti(geometry) : geometry).Copy();
            copy.SRID = epsg;
            shape.Value = writer.Write(copy);
            foreach (var (field, parameter) in layer.Fields.Zip(parameters))
                Bind(parameter, field, feature);
            insert.ExecuteNonQuery();
        }
    }

    /// <summary>Watercourses, for one, may be mapped as areas.</summary>
    private static bool Suits(LayerStyle style, GisLayer layer) =>
        style.Layer == layer.Name && layer.Geometries.All(geometry => geometry.Dimension == style.Dimension);

    private static void InsertStyle(SqliteConnection database, LayerStyle style)
    {
        using var insert = new SqliteCommand(
            "INSERT INTO layer_styles VALUES (NULL, '', '', $layer, 'geom', $layer, $qml, '', 1, '', '', '', NULL)",
            database
        );
        insert.Parameters.AddWithValue("$layer", style.Layer);
        insert.Parameters.AddWithValue("$qml", Encoding.UTF8.GetString(QmlWriter.Of(style)));
        insert.ExecuteNonQuery();
    }

    private static void Bind(SqliteParameter parameter, GisField field, int feature)
    {
        if (field.Texts?[feature] is { } text)
            parameter.Value = text;
        else if (field.Numbers?[feature] is { } number)
            parameter.Value = number;
        else
            parameter.Value = DBNull.Value;
    }

    /// <summary>ArcGIS will not draw a layer of mixed types, so lines and areas all take their "multi" forms.</summary>
    private static string CommonTypeOf(IReadOnlyList<Geometry> geometries)
    {
        bool AllAre<T>() => geometries.All(geometry => geometry is T);

        if (AllAre<Point>())
            return "POINT";
        if (AllAre<IPuntal>())
            return "MULTIPOINT";
        if (AllAre<ILineal>())
            return "MULTILINESTRING";
        return AllAre<IPolygonal>() ? "MULTIPOLYGON" : "GEOMETRY";
    }

    private static Geometry AsMulti(Geometry geometry) =>
        geometry switch
        {
            Point point => new MultiPoint([point]),
            LineString line => new MultiLineString([line]),
            Polygon area => new MultiPolygon([area]),
            _ => geometry,
        };

    private static byte[] BytesOf(SqliteConnection database)
    {
        var image = raw.sqlite3_serialize(database.Handle, "main", out var length, flags: 0);
        var bytes = new byte[length];
        Marshal.Copy(image, bytes, 0, bytes.Length);
        raw.sqlite3_free(image);
        return bytes;
    }

    private static void Execute(SqliteConnection database, string sql)
    {
        using var command = new SqliteCommand(sql.ReplaceLineEndings("\n"), database);
        command.ExecuteNonQuery();
    }
}
