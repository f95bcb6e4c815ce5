using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;
using SQLitePCL;

namespace PeatReport.Inputs.Layers;

/// <summary>The tables and views of a GeoPackage.</summary>
internal sealed class GeoPackageLayers
{
    private const string LayersQuery = """
        SELECT table_name, column_name, srs_id, organization, organization_coordsys_id, definition,
            table_name IN (SELECT name FROM sqlite_master WHERE type = 'view') AS is_view
        FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
        WHERE lower(table_name) IN (SELECT lower(name) FROM sqlite_master)
        ORDER BY is_view, table_name
        """;

    /// <summary>Lists the tables that have no geometry, except the one in which QGIS keeps its styles.</summary>
    private const string PlainTablesQuery = """
        SELECT table_name FROM gpkg_contents
        WHERE data_type IN ('attributes', 'aspatial') AND table_name <> 'layer_styles'
            AND table_name IN (SELECT name FROM sqlite_master)
        ORDER BY table_name
        """;

    private readonly GeoPackageDatabase database;
    private readonly LayerFile file;

    /// <summary>The features of the tables so far, so that a view does not give them again.</summary>
    private readonly Dictionary<string, Feature> byGeometry = [];

    private GeoPackageLayers(GeoPackageDatabase database, LayerFile file)
    {
        this.database = database;
        this.file = file;
    }

    public static IReadOnlyList<Sheet> Read(byte[] bytes, LayerFile file, InputFiles files)
    {
        if (bytes.Length < 100 || !bytes.AsSpan().StartsWith("SQLite format 3"u8))
            throw new InputFault("is not a GeoPackage");
        if (files.Find(file.Path + "-wal") is { } log && files.Length(log) > 0)
        {
            throw new InputFault(
                "has changes that are not yet saved into it",
                hint: "close it in the GIS program that has it open"
            );
        }

        using var database = new GeoPackageDatabase();
        try
        {
            database.Open(bytes);
            return new GeoPackageLayers(database, file).ReadAll();
        }
        catch (SqliteException error) when (error.SqliteErrorCode == raw.SQLITE_INTERRUPT)
        {
            throw new InputFault("has a view that takes too long to work out", hint: "export the view as a layer")
            {
                Code = InputFault.TooLarge,
            };
        }
        catch (SqliteException error)
        {
            throw new InputFault(
                $"is damaged, cut short or not a GeoPackage: {CauseOf(error)}",
                hint: "export or copy it again"
            );
        }
    }

    private List<Sheet> ReadAll()
    {
        List<Layer> layers = database.HasTable("gpkg_geometry_columns")
            ? [.. database.Query(LayersQuery, Layer.Of)]
            : [];
        List<string> plainTables = [.. database.Query(PlainTablesQuery, row => $"{row[0]}")];
        var hasViews = layers.Exists(layer => layer.IsView);
        var styles = GeoPackageStyles.Read(database);
        Sheet ReadLayer(Layer layer)
        {
            var sheet = layer.IsView ? ReadView(layer) : ReadTable(layer, remembers: hasViews);
            return sheet with { Style = styles.GetValueOrDefault(layer.Table) };
        }

        return
        [
            .. layers.Select(ReadLayer),
            .. plainTables.Select(table =>
                layers.Count == 0 || file.IsChosen(table) ? AsWorksheet(table) : Unused(table)
            ),
        ];
    }

    private Sheet ReadTable(Layer layer, bool remembers)
    {
        var builder = new LayerBuilder(file, layer.Table);
        foreach (var feature in Features(layer))
        {
            builder.Add(feature);
            if (remembers && feature.Geometry is { } geometry && file.IsWanted(layer.Table))
                byGeometry.TryAdd(geometry.AsText(), feature);
        }

        return builder.ToSheet(layer.Crs);
    }

    private Sheet ReadView(Layer layer)
    {
        var builder = new LayerBuilder(file, layer.Table);
        try
        {
            var size = new TableSize();
            foreach (var feature in Features(layer))
            {
                size.AddRow(feature.Attributes.Count, feature.Line);
                size.AddVertices(feature.Geometry, feature.Line);
                if (RepeatsTable(feature) && !file.IsChosen(layer.Table))
                    builder.LeaveOut("in a view that repeats a table");
                else
                    builder.Add(feature);
            }
        }
        catch (SqliteException error) when (error.SqliteErrorCode == raw.SQLITE_ERROR)
        {
            builder.LeaveOut("a whole view that only a GIS program can work out");
            if (file.IsWanted(layer.Table))
            {
                file.Findings.Warning(
                    FindingCodes.UnreadLayer,
                    file.PlaceAt(),
                    $"the view \"{layer.Table}\" could not be read: {CauseOf(error)}",
                    "if it matters, export it from the GIS program as a layer of its own"
                );
            }
        }

        return builder.ToSheet(layer.Crs);
    }

    /// <summary>
    /// Whether a view's feature repeats a table's. Values are compared, since a view may rename columns. One that joins
    /// in more values is no repeat.
    /// </summary>
    private bool RepeatsTable(Feature feature) =>
        feature.Geometry is { } geometry
        && byGeometry.TryGetValue(geometry.AsText(), out var original)
        && !Values(feature).Except(Values(original)).Any();

    private static IEnumerable<string> Values(Feature feature) => feature.Attributes.Select(value => value.Text);

    private IEnumerable<Feature> Features(Layer layer)
    {
        var number = 0;
        return database.Rows(layer.Table, row => FeatureOf(row, layer, ++number));
    }

    private static Feature FeatureOf(SqliteDataReader row, Layer layer, int number)
    {
        byte[]? blob = null;
        var hasGeometryColumn = false;
        List<FeatureValue> attributes = [];
        for (var i = 0; i < row.FieldCount; i++)
        {
            if (string.Equals(row.GetName(i), layer.GeometryColumn, StringComparison.OrdinalIgnoreCase))
            {
                hasGeometryColumn = true;
                blob = row[i] as byte[];
            }
            else
            {
                attributes.Add(new FeatureValue(row.GetName(i), TextOf(row, i)));
            }
        }

        if (!hasGeometryColumn)
            throw new InputFault($"is damaged: layer \"{layer.Table}\" has no column \"{layer.GeometryColumn}\"");

        var subject = $"feature {number} of layer \"{layer.Table}\"";
        Geometry? Read() => blob is { Length: > 0 } ? GeoPackageGeometry.Read(blob) : null;
        var geometry = Feature.ReadGeometry(subject, number, Read);
        return new Feature(number, geometry, attributes);
    }

    /// <summary>
    /// Reads a table with no geometry as a worksheet, since it may still have columns of eastings and northings.
    /// </summary>
    private Sheet AsWorksheet(string table)
    {
        var size = new TableSize();
        List<SheetRow> rows = [];
        foreach (var row in database.Rows(table, row => row))
        {
            var columns = Enumerable.Range(0, row.FieldCount);
            if (rows.Count == 0)
                rows.Add(new SheetRow(null, [.. columns.Select(row.GetName)]));
            size.AddRow(row.FieldCount, rows.Count);
            rows.Add(new SheetRow(rows.Count, [.. columns.Select(i => TextOf(row, i).Trim())]));
        }

        return new Sheet(file.Path, rows, SheetKind.Worksheet) { Name = table };
    }

    private Sheet Unused(string table)
    {
        var builder = new LayerBuilder(file, table);
        builder.LeaveOut("in a table with no geometry", database.Rows(table, row => row).Count());
        return builder.ToSheet(null);
    }

    private static string TextOf(SqliteDataReader row, int column) =>
        row[column] switch
        {
            byte[] => "",
            var value => $"{value}",
        };

    /// <summary>SQLite's own words, which the library puts in quotes after an error number.</summary>
    private static string CauseOf(SqliteException error) =>
        error.Message[(error.Message.IndexOf('\'') + 1)..].TrimEnd('.', '\'');

    private sealed record Layer(string Table, string GeometryColumn, DeclaredCrs? Crs, bool IsView)
    {
        public static Layer Of(SqliteDataReader row) =>
            new($"{row["table_name"]}", $"{row["column_name"]}", CrsOf(row), row["is_view"] is 1L);

        private static DeclaredCrs? CrsOf(SqliteDataReader row)
        {
            // 0 and -1 are the standard's "undefined"; GDAL adds 99999.
            if (row["srs_id"] is not long id || id is <= 0 or 99999 || row["organization"] is not string authority)
                return null;

            var isEpsg = string.Equals(authority, "EPSG", StringComparison.OrdinalIgnoreCase);
            var byCode = isEpsg && row["organization_coordsys_id"] is long code ? DeclaredCrs.ByCode((int)code) : null;
            if (byCode?.Known is not null)
                return byCode;

            // A grid with a height datum has a code of its own, but the same parameters.
            var byParameters = DeclaredCrs.FromWkt($"{row["definition"]}");
            var isCompound = $"{row["definition"]}".StartsWith("COMP", StringComparison.Ordinal);
            return isCompound ? byParameters : byCode ?? byParameters;
        }
    }
}
