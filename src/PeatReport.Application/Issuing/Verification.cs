using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using PeatReport.Application.Manifests;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Issuing;

/// <summary>The checks that <c>verify</c> makes. Each gives what it finds wrong.</summary>
internal static partial class Verification
{
    /// <summary>
    /// The tolerance for numbers: wider than one platform's rounding differs from another's, and far narrower than
    /// anything printed.
    /// </summary>
    private const double Tolerance = 1e-5;

    /// <summary>A larger file is not searched for converted line endings.</summary>
    private const long MaxTextBytes = 1 << 27;

    public static IEnumerable<string> AlteredFiles(IFileSource site, string id, Manifest manifest)
    {
        List<(FileDigest Digest, string Location)> files =
        [
            .. FrozenFiles.Inputs(site, id, manifest).Files,
            .. FrozenFiles.Templates(site, id, manifest).Files,
            .. manifest.Outputs.Select(output => (output, $"{IssuedFolder.Of(id)}/{output.Path}")),
        ];
        var altered = files.Where(file => !FrozenFiles.Matches(site, file.Location, file.Digest));
        return altered.Select(file => $"{file.Location} {HowAltered(site, file.Location, file.Digest)}");
    }

    public static IEnumerable<string> DifferingOutputs(Manifest issued, Manifest rebuilt)
    {
        var onlyIssued = issued.Outputs.Except(rebuilt.Outputs).Select(file => file.Path);
        var onlyRebuilt = rebuilt.Outputs.Except(issued.Outputs).Select(file => file.Path);
        return onlyIssued.Union(onlyRebuilt);
    }

    /// <summary>
    /// Compares everything that the issued results hold, but for the findings and the account of the files, whose
    /// wording may change. Keys added since are ignored.
    /// </summary>
    public static IEnumerable<string> DifferingResults(byte[] issued, byte[] rebuilt)
    {
        var then = JsonNode.Parse(issued)!.AsObject();
        var now = JsonNode.Parse(rebuilt);
        then.Remove("findings");
        then.Remove("files_read");

        // What matters most comes first, since only so many are listed.
        return Differences(then, now).OrderBy(difference => !Headline().IsMatch(difference));
    }

    private static IEnumerable<string> Differences(JsonNode? then, JsonNode? now, string path = "") =>
        (then, now) switch
        {
            (JsonObject old, JsonObject fresh) => InMembers(old, fresh, path),
            (JsonArray old, JsonArray fresh) => InItems(old, fresh, path),
            (JsonValue old, JsonValue fresh) when AreCloseNumbers(old, fresh) => [],
            _ => JsonNode.DeepEquals(then, now) ? [] : [$"{path} was {Short(then)}, and is now {Short(now)}"],
        };

    private static IEnumerable<string> InMembers(JsonObject then, JsonObject now, string path) =>
        then.SelectMany(member => Differences(member.Value, now[member.Key], $"{path}.{member.Key}".TrimStart('.')));

    private static IEnumerable<string> InItems(JsonArray then, JsonArray now, string path)
    {
        if (then.Count != now.Count)
            return [$"{path} had {then.Count} entries, and now has {now.Count}"];

        string PathOf(JsonNode? item, int index) => $"{path}[{(item as JsonObject)?["id"] ?? index}]";
        return then.SelectMany((item, index) => Differences(item, now[index], PathOf(item, index)));
    }

    /// <summary>
    /// Whether two numbers agree within the tolerance. The allowance stops growing at 1,000, so that a grid coordinate
    /// cannot drift by metres.
    /// </summary>
    private static bool AreCloseNumbers(JsonValue then, JsonValue now) =>
        then.TryGetValue(out double old)
        && now.TryGetValue(out double fresh)
        && Math.Abs(old - fresh) <= Tolerance * Math.Clamp(Math.Abs(old), 1, 1000);

    private static string Short(JsonNode? value)
    {
        const int longest = 60;
        var text =
            value is JsonValue number && number.TryGetValue(out double amount)
                ? $"{amount:0.######}"
                : value?.ToJsonString() ?? "null";
        return text.Length > longest ? text[..longest] + "…" : text;
    }

    [GeneratedRegex(@"^(verdict|restricted_areas|elements\[[^\]]*\]\.(rating|status)) ")]
    private static partial Regex Headline();

    private static string HowAltered(IFileSource site, string location, FileDigest digest)
    {
        try
        {
            using var stream = site.Open(location);
            if (stream.Length > MaxTextBytes || !DiffersOnlyInLineEnds(stream, digest))
                return "has been altered";

            return "has had its line endings converted: "
                + "commit issued/.gitattributes with the revision, so that git leaves them alone";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "is missing";
        }
    }

    private static bool DiffersOnlyInLineEnds(Stream stream, FileDigest digest)
    {
        // Latin-1 keeps every byte as it is.
        using var reader = new StreamReader(stream, Encoding.Latin1, detectEncodingFromByteOrderMarks: false);
        bool Matches(string text) => FileDigest.Of(digest.Path, Encoding.Latin1.GetBytes(text)) == digest;

        var unix = reader.ReadToEnd().Replace("\r\n", "\n");
        return Matches(unix) || Matches(unix.Replace("\n", "\r\n"));
    }
}
