using System.Runtime.InteropServices;
using System.Text.Json.Serialization;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Manifests;

/// <summary>
/// manifest.json: which program made which outputs from which files. It names no machine, folder or time.
/// </summary>
internal sealed record Manifest
{
    public const string FileName = "manifest.json";
    public const int CurrentFormat = 1;

    public static string ThisPlatform { get; } = DescribePlatform();

    public required int Format { get; init; }

    public required string Program { get; init; }

    public required string Version { get; init; }

    /// <summary>The platform on which the same bytes can be expected.</summary>
    public required string Platform { get; init; }

    /// <summary>The site's files, its own templates included.</summary>
    public required IReadOnlyList<FileDigest> Inputs { get; init; }

    /// <summary>The built-in templates and data files.</summary>
    public required IReadOnlyList<FileDigest> Templates { get; init; }

    public required IReadOnlyList<FileDigest> Outputs { get; init; }

    /// <summary>The ids of the revisions that site.yaml listed. Null in a manifest of version 0.1.</summary>
    public IReadOnlyList<string>? Revisions { get; init; }

    /// <summary>The elements that those revisions renamed or removed.</summary>
    public IReadOnlyList<IdChange>? IdChanges { get; init; }

    public static Manifest Of(string version, IReadOnlyList<FileDigest> inputs, IReadOnlyList<FileDigest> templates) =>
        new()
        {
            Format = CurrentFormat,
            Program = "peatreport",
            Version = version,
            Platform = ThisPlatform,
            Inputs = inputs,
            Templates = templates,
            Outputs = [],
        };

    public Manifest Listing(IEnumerable<FileDigest> outputs) =>
        this with
        {
            Outputs = [.. outputs.OrderBy(file => file.Path, StringComparer.Ordinal)],
        };

    /// <summary>What its revisions say of ids, less what those of an earlier version already said.</summary>
    public IdHistory IdChangesSince(Manifest earlier) =>
        new([.. (IdChanges ?? []).Except(earlier.IdChanges ?? []).OfType<IdChange>()]);

    public OutputFile ToFile() => JsonFiles.Of(FileName, this, () => ManifestContext.Default.Manifest);

    private static string DescribePlatform()
    {
        var processor = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        return $"{SystemName()}-{processor}, .NET {Environment.Version}";
    }

    private static string SystemName()
    {
        if (OperatingSystem.IsWindows())
            return "windows";
        return OperatingSystem.IsMacOS() ? "macos" : "linux";
    }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class ManifestContext : JsonSerializerContext;
