using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>
/// Compares two entries of results.json by every key that their type has, so that a new key cannot be forgotten.
/// A caller leaves a key out by giving it the same value in both.
/// </summary>
internal static class EntryComparer
{
    /// <summary>
    /// Resampling terrain over another window moves a result in its sixth figure or so, which is no change.
    /// </summary>
    private const double Tolerance = 2e-4;

    /// <summary>A list of things that have one of these is the same in any order.</summary>
    private static readonly string[] NameKeys = ["id", "element"];

    public static bool AreClose(double? first, double? second) =>
        first is { } a && second is { } b ? Math.Abs(a - b) <= Tolerance * Math.Max(1, Math.Abs(a)) : first == second;

    /// <summary>The paths of the values that differ. A list that differs is given whole.</summary>
    /// <param name="isCompared">Whether to compare a path. Null compares all.</param>
    public static IReadOnlyList<string> DifferingPaths<T>(
        T before,
        T after,
        JsonTypeInfo<T> shape,
        Func<string, bool>? isCompared = null
    )
    {
        IEnumerable<string> Differing(JsonElement was, JsonElement now, string path)
        {
            if (was.ValueKind == JsonValueKind.Object && now.ValueKind == JsonValueKind.Object)
            {
                return (
                    from key in was.EnumerateObject()
                        .Concat(now.EnumerateObject())
                        .Select(member => member.Name)
                        .Distinct()
                    let inner = JsonPaths.Join(path, key)
                    where isCompared?.Invoke(inner) != false
                    from differing in Differing(Member(was, key), Member(now, key), inner)
                    select differing
                );
            }

            var areAlike =
                was.ValueKind == now.ValueKind
                && was.ValueKind switch
                {
                    JsonValueKind.Array => was.GetArrayLength() == now.GetArrayLength()
                        && ItemsOf(was).Zip(ItemsOf(now)).All(pair => !Differing(pair.First, pair.Second, path).Any()),
                    JsonValueKind.Number => AreClose(was.GetDouble(), now.GetDouble()),
                    JsonValueKind.String => was.ValueEquals(now.GetString()),
                    _ => true,
                };
            return areAlike ? [] : [path];
        }

        return
        [
            .. Differing(
                JsonSerializer.SerializeToElement(before, shape),
                JsonSerializer.SerializeToElement(after, shape),
                ""
            ),
        ];
    }

    /// <summary>The keys at the top of two entries that differ.</summary>
    public static IReadOnlyList<string> DifferingKeys<T>(T before, T after, JsonTypeInfo<T> shape) =>
        TopKeys(DifferingPaths(before, after, shape));

    public static IReadOnlyList<string> TopKeys(IEnumerable<string> paths) =>
        [.. paths.Select(path => path.Split('.')[0]).Distinct()];

    private static List<JsonElement> ItemsOf(JsonElement list) =>
        [.. list.EnumerateArray().OrderBy(NameOf, StringComparer.Ordinal)];

    private static string NameOf(JsonElement item) =>
        string.Concat(NameKeys.Select(key => Member(item, key).ToString()));

    /// <summary>Undefined where there is none.</summary>
    private static JsonElement Member(JsonElement entry, string key) =>
        entry.ValueKind == JsonValueKind.Object && entry.TryGetProperty(key, out var value) ? value : default;
}
