using System.Text.Json.Nodes;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Intake;

/// <summary>What the user says of how a received file, sheet or layer is to be read. A null means that nothing was said.</summary>
/// <param name="Columns">The file's own header for each of our columns.</param>
internal sealed record Correction(
    IReadOnlyDictionary<string, string> Columns,
    string? DepthUnit,
    CoordinateSystem? Grid
)
{
    public static Correction None { get; } = new(new Dictionary<string, string>(), null, null);

    public string? SlopeUnit { get; init; }

    /// <summary>The kind of element that each of its types stands for. The empty type is the whole sheet.</summary>
    public IReadOnlyDictionary<string, string> Kinds { get; init; } = new Dictionary<string, string>();

    /// <summary>Its keys in an entry under <c>inputs</c>, but for the kinds.</summary>
    public JsonObject ToKeys()
    {
        (string Key, JsonNode? Value)[] keys =
        [
            ("depth_unit", DepthUnit),
            ("slope_unit", SlopeUnit),
            ("crs", Grid?.ToString()),
            (
                "columns",
                Columns.Count == 0
                    ? null
                    : new JsonObject(Columns.Select(column => KeyValuePair.Create(column.Key, (JsonNode?)column.Value)))
            ),
        ];
        return new(keys.Where(key => key.Value is not null).Select(key => KeyValuePair.Create(key.Key, key.Value)));
    }
}
