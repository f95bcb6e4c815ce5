using System.Text.Json.Serialization;
using PeatReport.Core.Results;
using PeatReport.Core.Sources;

namespace PeatReport.Revisions.Manifests;

/// <summary>manifest.json: which program made which outputs from which files. It names no machine, folder or time.</summary>
/// <param name="Inputs">The site's files, its own templates included.</param>
/// <param name="Templates">The built-in templates and data files.</param>
internal sealed record Manifest(int Format, string Program, string Version, IReadOnlyList<FileDigest> Inputs, IReadOnlyList<FileDigest> Templates, IReadOnlyList<FileDigest> Outputs)
{
    public const string FileName = "manifest.json";

    public static Manifest Of(string version, IReadOnlyList<FileDigest> inputs, IReadOnlyList<FileDigest> templates, IEnumerable<OutputFile> outputs) =>
        new(1, "peatreport", version, inputs, templates, [.. outputs.OrderBy(file => file.Path, StringComparer.Ordinal).Select(file => FileDigest.Of(file.Path, file.Bytes))]);

    public OutputFile ToFile() => new(FileName, JsonFiles.Write(this, ManifestContext.Default.Manifest));
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class ManifestContext : JsonSerializerContext;
