using Microsoft.Data.Sqlite;

namespace PeatReport.Inputs.Layers;

/// <summary>The styles that QGIS saves inside a GeoPackage.</summary>
internal static class GeoPackageStyles
{
    private const string Table = "layer_styles";

    /// <summary>The style of each layer: its default, or else the last that was saved.</summary>
    public static Dictionary<string, string> Read(GeoPackageDatabase database)
    {
        Dictionary<string, string> byLayer = new(StringComparer.OrdinalIgnoreCase);
        var saved = database.HasTable(Table) ? database.Rows(Table, StyleOf) : [];
        foreach (var style in saved.Where(style => style.Xml.Length > 0).OrderBy(style => style.IsDefault))
            byLayer[style.Layer] = style.Xml;
        return byLayer;
    }

    private static Style StyleOf(SqliteDataReader row)
    {
        string Text(string column) =>
            Enumerable
                .Range(0, row.FieldCount)
                .Where(i => row.GetName(i).Equals(column, StringComparison.OrdinalIgnoreCase))
                .Select(i => $"{row[i]}".Trim())
                .FirstOrDefault("");

        var xml = Text("styleQML") is { Length: > 0 } qml ? qml : Text("styleSLD");
        return new Style(Text("f_table_name"), xml, Text("useAsDefault") is "1" or "true" or "t");
    }

    private sealed record Style(string Layer, string Xml, bool IsDefault);
}
