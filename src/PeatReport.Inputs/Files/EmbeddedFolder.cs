using System.Reflection;

namespace PeatReport.Inputs.Files;

/// <summary>The files that ship inside an assembly.</summary>
internal sealed class EmbeddedFolder(Assembly assembly) : IFileSource
{
    // A build on Windows names resources with backslashes.
    private readonly Dictionary<string, string> resources = assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static EmbeddedFolder Templates { get; } = new(typeof(EmbeddedFolder).Assembly);

    public IEnumerable<string> Paths => resources.Keys.Order(StringComparer.Ordinal);

    public IEnumerable<(string Path, bool IsFolder)> List(string folder)
    {
        var prefix = folder.Length == 0 ? "" : folder + "/";
        return resources.Keys
            .Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path => path.IndexOf('/', prefix.Length) is var slash and >= 0 ? (path[..slash], true) : (path, false))
            .Distinct();
    }

    public Stream Open(string path) => assembly.GetManifestResourceStream(resources[path]) ?? throw new FileNotFoundException(path);
}
