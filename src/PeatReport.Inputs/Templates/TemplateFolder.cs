using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Templates;

/// <summary>The built-in templates and data files, with a site's own laid over them.</summary>
/// <param name="frozen">
/// The built-in files of an issued revision. They stand in for today's, which fill in only what has been added since.
/// </param>
internal sealed class TemplateFolder(InputFiles site, InputFiles? frozen, FindingList findings)
{
    private const string Folder = "templates";
    private const string TemplateExtension = ".scriban";

    private readonly InputFiles builtIn = new(EmbeddedFolder.Templates, findings);
    private readonly HashSet<string> dataFiles = new(StringComparer.OrdinalIgnoreCase);

    public IReadOnlyList<FileDigest> BuiltInDigests => (frozen ?? builtIn).Digests;

    /// <summary>
    /// Reads the templates. Call it after the data files have been read, since it warns of any that were not.
    /// </summary>
    public IReadOnlyDictionary<string, SourceText> ReadTemplates()
    {
        Dictionary<string, SourceText> templates = new(StringComparer.OrdinalIgnoreCase);
        foreach (var path in site.Under(Folder))
        {
            var name = path[(Folder.Length + 1)..];
            if (IsTemplate(name) && site.ReadText(path) is { } text)
            {
                templates[name] = new SourceText(path, text, Overrides: builtIn.Find(name) is not null);
            }
            else if (InputFiles.Extension(name) is ".yaml" or ".yml" or ".md" && !IsKnown(name))
            {
                findings.Warning(
                    FindingCodes.UnreadFile,
                    new Place(path),
                    "was not read: no built-in file has this name",
                    Spelling.Hint(name, EmbeddedFolder.Templates.Paths)
                );
            }
        }

        foreach (var files in new[] { frozen, builtIn }.OfType<InputFiles>())
        {
            foreach (var name in files.Under("").Where(name => IsTemplate(name) && !templates.ContainsKey(name)))
                templates[name] = new SourceText($"{Folder}/{name}", files.ReadText(name) ?? "", IsBuiltIn: true);
        }

        return templates;
    }

    /// <summary>
    /// Reads the built-in file, then the site's over it, key by key. So an override needs only the
    /// keys that it changes, and keeps working when a later release adds more.
    /// </summary>
    public T ReadLayered<T>(string name, T empty, Func<YamlMap, T, T> read)
    {
        dataFiles.Add(name);
        var ours = builtIn.Find(name) is null ? empty : Apply(builtIn, name, empty, read);
        ours = frozen?.Find(name) is null ? ours : Apply(frozen, name, ours, read);
        return site.Find($"{Folder}/{name}") is { } path ? Apply(site, path, ours, read) : ours;
    }

    /// <summary>A picture that a data file names, beside it or anywhere in the site folder.</summary>
    public SourceImage? ReadImage(string name)
    {
        var isFullPath = OutsidePaths.Parts(name) is [OutsidePaths.Root, ..];
        var beside = isFullPath ? null : site.Find($"{Folder}/{name}");
        var path = beside ?? site.Find(name);
        return path is not null && site.ReadBytes(path) is { } bytes ? new SourceImage(path, bytes) : null;
    }

    private bool IsKnown(string name) => dataFiles.Contains(name) || builtIn.Find(name) is not null;

    private T Apply<T>(InputFiles files, string path, T under, Func<YamlMap, T, T> read)
    {
        if (YamlFile.Parse(files.ReadText(path), path, findings) is not { } yaml)
            return under;
        var result = read(yaml, under);
        yaml.RejectUnknownKeys();
        return result;
    }

    private static bool IsTemplate(string name) => InputFiles.Extension(name) == TemplateExtension;
}
