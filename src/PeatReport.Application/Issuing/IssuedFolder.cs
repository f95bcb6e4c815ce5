using System.Text.RegularExpressions;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Issuing;

/// <summary>Where the parts of an issued revision lie, relative to the site folder.</summary>
internal static partial class IssuedFolder
{
    public const string Root = "issued";

    /// <summary>The folder of a revision that holds the program's templates as they were.</summary>
    public const string Templates = "built-in-templates";

    /// <summary>
    /// The folder of files that revisions share. No id starts with an underscore, so no revision can take this name.
    /// </summary>
    public const string Store = $"{Root}/_store";

    public const string IdRule =
        "it must be up to 40 letters, digits, spaces, dots, dashes or underscores, "
        + "starting and ending with a letter or digit";

    private const long LargeBytes = 1 << 20;

    private static readonly string[] Bulky = [".tif", ".tiff", ".asc", ".jpg", ".jpeg", ".png"];

    /// <summary>Whether an id is safe as one folder's name, on Windows too.</summary>
    public static bool IsId(string id) => Id().IsMatch(id) && !Device().IsMatch(id);

    public static string Of(string id) => $"{Root}/{id}";

    /// <summary>The ids of the issued revisions, as their folders spell them.</summary>
    public static IReadOnlyList<string> Ids(IFileSource site)
    {
        if (!site.List("").Contains((Root, true)))
            return [];

        var names = site.List(Root).Where(entry => entry.IsFolder).Select(entry => entry.Path[(Root.Length + 1)..]);
        return [.. names.Where(IsId).Order(StringComparer.Ordinal)];
    }

    /// <summary>
    /// Finds an issued revision's id in any letter case, since Windows and macOS do not tell "a" from "A".
    /// </summary>
    public static string? Find(IFileSource site, string id) =>
        Ids(site).FirstOrDefault(issued => string.Equals(issued, id, StringComparison.OrdinalIgnoreCase));

    public static string InputPath(string id, FileDigest input) => $"{Of(id)}/inputs/{input.Path}";

    public static string TemplatePath(string id, FileDigest template) => $"{Of(id)}/{Templates}/{template.Path}";

    /// <summary>
    /// The path of an input in the store. Terrain, pictures and anything large are stored by their hash, once for all
    /// revisions.
    /// </summary>
    public static string StorePath(FileDigest input) =>
        $"{Store}/{input.Sha256}{Path.GetExtension(input.Path).ToLowerInvariant()}";

    public static bool IsStored(FileDigest input) =>
        input.Bytes >= LargeBytes || Bulky.Contains(Path.GetExtension(input.Path).ToLowerInvariant());

    /// <summary>
    /// Whether an input is the results of an earlier revision, which a report reads in order to say what has changed.
    /// </summary>
    public static bool IsEarlierRevision(FileDigest input) =>
        input.Path.StartsWith(Root + "/", StringComparison.Ordinal);

    [GeneratedRegex(@"\A[A-Za-z0-9]([A-Za-z0-9 ._-]{0,38}[A-Za-z0-9])?\z")]
    private static partial Regex Id();

    [GeneratedRegex(@"^(CON|PRN|AUX|NUL|COM[0-9]|LPT[0-9]) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
