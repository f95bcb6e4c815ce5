namespace PeatReport.Exports.Gis;

/// <summary>The tables that every GeoPackage has.</summary>
internal static class GeoPackageSchema
{
    /// <summary>SQLite stores a table's statement as it was given, so even its spaces are part of the file.</summary>
    public const string Sql = Identity + ReferenceSystems + Contents + GeometryColumns + RequiredSystems;

    /// <summary>The table in which QGIS keeps each layer's default style. It is no part of the standard.</summary>
    public static string StyleTable(DateOnly date) =>
        $"""
            CREATE TABLE layer_styles (
              id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT,
              f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT,
              useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT, update_time DATETIME);
            INSERT INTO gpkg_contents (table_name, data_type, identifier, last_change)
              VALUES ('layer_styles', 'attributes', 'layer_styles', '{date:yyyy-MM-dd}T00:00:00.000Z');
            """;

    /// <summary>The letters "GPKG" as a number, and version 1.2.0.</summary>
    private const string Identity = "PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;";

    private const string ReferenceSystems = """
        CREATE TABLE gpkg_spatial_ref_sys (
          srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
          organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
        """;

    private const string Contents =
        "CREATE TABLE gpkg_contents (\n"
        + "  table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,"
        + " identifier TEXT UNIQUE, description TEXT DEFAULT '',\n"
        + "  last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),\n"
        + "  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,"
        + " srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));";

    private const string GeometryColumns =
        "CREATE TABLE gpkg_geometry_columns (\n"
        + "  table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),"
        + " column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,\n"
        + "  srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),"
        + " z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));";

    private const string Wgs84 =
        """GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],"""
        + """PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]""";

    /// <summary>The standard requires these three, used or not.</summary>
    private const string RequiredSystems = $"""
        INSERT INTO gpkg_spatial_ref_sys VALUES
          ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
          ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
          ('WGS 84', 4326, 'EPSG', 4326, '{Wgs84}', NULL);
        """;
}
