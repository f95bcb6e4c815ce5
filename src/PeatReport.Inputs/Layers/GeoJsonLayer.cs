using System.Text.Json;
using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>GeoJSON, and the JSON of Esri's own that ArcGIS and its map services write by default.</summary>
internal static partial class GeoJsonLayer
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static IReadOnlyList<Sheet> Read(string text, LayerFile file)
    {
        // Every vertex opens a bracket, and so do at most three things around each line.
        var maxVertices = file.Window is null ? Limits.Vertices : Limits.MapFeatures;
        TableSize.Require(text.AsSpan().Count('[') - 3L * Limits.Rows, maxVertices, "vertices");
        using var json = Parse(text);
        var root = json.RootElement;
        var layer = new LayerBuilder(file, root.Member("name")?.ToString() ?? file.Stem);
        foreach (var (i, item) in Items(root).Index())
            layer.Add(FeatureOf(item, i + 1));

        WarnIfPartial(root, file);
        var sheet = layer.ToSheet(StatedCrs(root));
        return
        [
            sheet.Crs is null && IsInDegrees(sheet)
                ? sheet with
                {
                    Crs = DeclaredCrs.Of(CoordinateSystems.Wgs84),
                }
                : sheet,
        ];
    }

    private static JsonDocument Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            throw new InputFault("is empty", hint: "export or copy it again");

        try
        {
            return JsonDocument.Parse(WithNullForNaN(text), Lenient);
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber")[0].TrimEnd('.');
            throw new InputFault($"is damaged or cut short: {cause}", (int?)error.LineNumber + 1);
        }
    }

    /// <summary>Replaces NaN with null. Python writes a missing number as NaN, which JSON does not allow.</summary>
    private static string WithNullForNaN(string text) =>
        text.Contains("NaN") ? StringOrNaN().Replace(text, token => token.Value == "NaN" ? "null" : token.Value) : text;

    private static IEnumerable<JsonElement> Items(JsonElement root)
    {
        if (root.Member("features") is { ValueKind: JsonValueKind.Array } features)
            return features.EnumerateArray();
        return root.Member("type")?.ToString() switch
        {
            null => throw new InputFault("is JSON, but not GeoJSON: it has no type", 1),
            "FeatureCollection" => throw new InputFault("is damaged: it has no list of features", 1),
            "Topology" => throw new InputFault("is TopoJSON", 1, "export it as GeoJSON"),
            _ => [root],
        };
    }

    private static Feature FeatureOf(JsonElement item, int number)
    {
        var isBareGeometry = (item.Member("coordinates") ?? item.Member("geometries")) is not null;
        var shape = isBareGeometry ? item : item.Member("geometry");
        var geometry = Feature.ReadGeometry($"feature {number}", number, () => JsonGeometry.Read(shape));

        List<FeatureValue> attributes = [];
        if ((item.Member("properties") ?? item.Member("attributes")) is { ValueKind: JsonValueKind.Object } properties)
        {
            attributes.AddRange(
                properties.EnumerateObject().Select(value => new FeatureValue(value.Name, $"{value.Value}"))
            );
        }

        if (item.Member("id") is { } id)
            attributes.Add(new FeatureValue("fid", $"{id}"));
        return new Feature(number, geometry, attributes);
    }

    private static void WarnIfPartial(JsonElement root, LayerFile file)
    {
        const string flag = "exceededTransferLimit";
        if ((root.Member(flag) ?? root.Member("properties")?.Member(flag))?.ValueKind == JsonValueKind.True)
        {
            file.Findings.Warning(
                FindingCodes.UnreadLayer,
                file.PlaceAt(),
                "holds only some of its layer's features: the server that sent it stopped at its limit",
                "download it again for a smaller area"
            );
        }
    }

    /// <summary>
    /// The coordinate system that a file states. The standard says WGS 84, but GIS programs still write other systems,
    /// with a name or without.
    /// </summary>
    private static DeclaredCrs? StatedCrs(JsonElement root)
    {
        var esri = root.Member("spatialReference");
        if (esri?.Member("wkt") is { } wkt)
            return DeclaredCrs.FromWkt($"{wkt}");

        var properties = root.Member("crs")?.Member("properties");
        var stated = properties?.Member("name")
            ?? properties?.Member("code")
            ?? esri?.Member("latestWkid")
            ?? esri?.Member("wkid");
        if (stated?.ToString() is not { } name)
            return null;
        if (name.Contains("CRS84"))
            return DeclaredCrs.Of(CoordinateSystems.Wgs84);
        return FirstCode().Match(name) is { Success: true } code
            ? DeclaredCrs.ByCode(int.Parse(code.Groups[1].Value))
            : new DeclaredCrs(name, null);
    }

    private static bool IsInDegrees(Sheet sheet)
    {
        var degrees = CoordinateSystems.Area(CoordinateSystems.Wgs84);
        return sheet.Rows.All(row => row.Geometry is null || degrees.Contains(row.Geometry.EnvelopeInternal));
    }

    [GeneratedRegex(@"""(?>[^""\\]+|\\.)*""?|NaN")]
    private static partial Regex StringOrNaN();

    /// <summary>
    /// Matches the first EPSG code in a name. In a compound name, the code of the heights comes second.
    /// </summary>
    [GeneratedRegex("([0-9]{4,6})(?:$|[,+])")]
    private static partial Regex FirstCode();
}
