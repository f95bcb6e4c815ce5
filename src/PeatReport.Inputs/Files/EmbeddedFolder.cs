using System.Reflection;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Files;

/// <summary>
/// The files that ship inside an assembly, except the program's own tables, which are named "data:…".
/// </summary>
/// <param name="prefix">Selects one folder of the resources named "data:…", such as "data:page/".</param>
internal sealed class EmbeddedFolder(Assembly assembly, string prefix = "") : IFileSource
{
    // A build on Windows names resources with backslashes.
    private readonly Dictionary<string, string> resources = assembly
        .GetManifestResourceNames()
        .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
        .Where(name => prefix.Length > 0 || !name.StartsWith("data:", StringComparison.Ordinal))
        .ToDictionary(name => name[prefix.Length..].Replace('\\', '/'));

    public static EmbeddedFolder Templates { get; } = new(typeof(EmbeddedFolder).Assembly);

    public IEnumerable<string> Paths => resources.Keys.Order(StringComparer.Ordinal);

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) => IFileSource.Within(resources.Keys, folder);

    public Stream Open(string path) =>
        assembly.GetManifestResourceStream(resources[path]) ?? throw new FileNotFoundException(path);
}
