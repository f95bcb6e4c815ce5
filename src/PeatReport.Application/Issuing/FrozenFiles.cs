using PeatReport.Application.Manifests;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Issuing;

/// <summary>
/// The inputs, or the built-in templates, of an issued revision, as the folder that they once were. Only what the
/// manifest lists is seen.
/// </summary>
internal sealed class FrozenFiles : IFileSource
{
    private readonly IFileSource site;
    private readonly Dictionary<string, (FileDigest Digest, string Location)> files;

    private FrozenFiles(IFileSource site, IEnumerable<FileDigest> listed, Func<FileDigest, string> locate)
    {
        this.site = site;

        files = listed.DistinctBy(file => file.Path).ToDictionary(file => file.Path, file => (file, locate(file)));
    }

    /// <summary>Where each file is kept, relative to the site folder, and what it should be.</summary>
    public IEnumerable<(FileDigest Digest, string Location)> Files => files.Values;

    public static FrozenFiles Inputs(IFileSource site, string id, Manifest manifest) =>
        new(site, manifest.Inputs, input =>
            IssuedFolder.IsStored(input) ? IssuedFolder.StorePath(input) : IssuedFolder.InputPath(id, input)
        );

    public static FrozenFiles Templates(IFileSource site, string id, Manifest manifest) =>
        new(site, manifest.Templates, template => IssuedFolder.TemplatePath(id, template));

    /// <summary>Whether a file exists and matches its digest.</summary>
    public static bool Matches(IFileSource source, string location, FileDigest digest)
    {
        try
        {
            using var stream = source.Open(location);
            return digest.Matches(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public IEnumerable<(string Path, bool IsFolder)> List(string folder) => IFileSource.Within(files.Keys, folder);

    public Stream Open(string path) =>
        files.TryGetValue(path, out var file)
            ? site.Open(file.Location)
            : throw new FileNotFoundException($"{path} was not frozen with this revision");
}
