using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Manifests;

/// <summary>Reads the files that a build left. Each method gives null, with an error, for one that is unfit.</summary>
internal sealed class StoredFolder(IFileSource source, string folder, FindingList findings)
{
    private const int Sha256Digits = 64;

    private const string Hint =
        "restore it from a copy; if a version control system changed its line endings, "
        + "check it out again with .gitattributes in place";

    public string PathOf(string name) => folder.Length == 0 ? name : $"{folder}/{name}";

    public (Manifest Manifest, FileDigest Digest)? ReadManifest()
    {
        if (Read(Manifest.FileName) is not { } bytes)
            return null;
        if (Parse(Manifest.FileName, bytes, ManifestContext.Default.Manifest) is not { } manifest)
            return null;

        var path = PathOf(Manifest.FileName);
        if (manifest.Format > Manifest.CurrentFormat)
        {
            var message = $"was written by PeatReport {manifest.Version}, in a format later than this program reads";
            findings.Error("later-format", new Place(path), message, "install a newer PeatReport");
            return null;
        }

        FileDigest[] listed = [.. manifest.Inputs, .. manifest.Templates, .. manifest.Outputs];
        if (!listed.All(file => IsHashed(file) && StaysInFolder(file.Path)))
        {
            ReportDamage(Manifest.FileName, "lists a file that cannot be one of its own");
            return null;
        }

        return (manifest, FileDigest.Of(path, bytes));
    }

    /// <summary>Reads an output, which must still be what the manifest says that the build wrote.</summary>
    public byte[]? ReadListed(string name, Manifest manifest)
    {
        var bytes = Read(name);
        if (bytes is null || manifest.Outputs.Contains(FileDigest.Of(name, bytes)))
            return bytes;
        ReportDamage(name, "is not the file that its manifest lists");
        return null;
    }

    public T? Parse<T>(string name, byte[] bytes, JsonTypeInfo<T> shape)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize(bytes, shape) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            ReportDamage(name, "is damaged, or was not written by PeatReport", line: (int?)error.LineNumber + 1);
            return null;
        }
    }

    /// <summary>Whether an entry is there and has a well-formed hash. JSON can put a null in any list.</summary>
    private static bool IsHashed(FileDigest? file) =>
        file is { Sha256.Length: Sha256Digits } && file.Sha256.All(char.IsAsciiHexDigit);

    /// <summary>
    /// Whether a path stays inside its folder. A manifest's paths are opened, so none may lead anywhere else.
    /// </summary>
    private static bool StaysInFolder(string path) =>
        !Path.IsPathRooted(path)
        && !path.Contains('\0')
        && path.Split('/', '\\').All(part => part is not ("" or "." or ".."));

    private byte[]? Read(string name)
    {
        try
        {
            using var stream = source.Open(PathOf(name));
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var isMissing = error is FileNotFoundException or DirectoryNotFoundException;
            ReportDamage(name, isMissing ? "is missing" : $"cannot be read: {error.Message}");
            return null;
        }
    }

    private void ReportDamage(string name, string message, int? line = null) =>
        findings.Error("damaged-output", new Place(PathOf(name), line), message, Hint);
}
