using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Application.Editing;

/// <summary>Changes the tables and settings of a site that has been read, if they are still as they were then.</summary>
/// <param name="seen">The site as the user saw it.</param>
internal sealed class SiteEditor(DiskFolder disk, SiteFolder seen)
{
    private readonly FolderEditor folder = new(disk);

    public Site Site => seen.Site!;

    public IReadOnlyList<RiskFactor> Factors => seen.Method.Factors;

    public SettingsFile ReadSettings() => SettingsFile.OfSite(folder);

    public TableText ReadTable(string path, TableSchema schema) =>
        IsEditable(path)
            ? new TableText(folder.ReadText(AsSeen(path)), schema)
            : throw new RefusalException($"That row is in {path}, which is never rewritten. Change it there.");

    public List<string> PathsOf(TableSchema schema) =>
        [.. seen.FilesRead.Where(file => file.Role == schema.Input).Select(file => file.Path)];

    /// <summary>The table that takes new rows: one of the site's own if it can, or else a new one.</summary>
    /// <param name="header">The header row to write if a new table is needed.</param>
    public (string Path, TableText Table) TableToAddTo(TableSchema schema, string header)
    {
        var paths = PathsOf(schema);
        if (paths.FindLast(IsEditable) is { } own)
            return (own, ReadTable(own, schema));

        // Beside a workbook of the same name it would be taken for a second copy.
        var path = paths.Count == 0 ? $"{schema.Input}.csv" : $"{schema.Input}/workbench.csv";
        return (path, new TableText(EditedText.New(AsSeen(path), header + "\n"), schema));
    }

    /// <summary>What tables and acceptances must call an element, since they are read by the ids before any renaming.</summary>
    public string TableNameOf(string id)
    {
        if (!Site.Elements.Any(element => element.Id == id))
            throw new RefusalException($"{id} is not in the layout.");

        var layout = new RenamedLayout(Site.Elements, Site.Project);
        var changes = Site.Project.IdChanges;
        var stems = changes.Select(change => change.To).OfType<string>();
        var endings = stems
            .Where(stem => id.StartsWith(stem, StringComparison.Ordinal))
            .Select(stem => id[stem.Length..]);
        var earlier = endings.SelectMany(ending => changes.Select(change => change.From + ending));
        return earlier.Prepend(id).FirstOrDefault(name => layout.Resolve(name).Element?.Id == id)
            ?? throw new RefusalException($"The id {id} once stood for another element, so no row can name it.");
    }

    public void Save(params IReadOnlyList<EditedText> edited) => folder.Save([.. edited.Select(FileEdit.Of)]);

    private bool IsEditable(string path) =>
        InputFiles.Extension(path) is ".csv" or ".tsv" && !OutsidePaths.Leads(path) && File.Exists(disk.Locate(path));

    private string AsSeen(string path)
    {
        folder.Expect(path, seen.Inputs.FirstOrDefault(file => file.Path == path)?.Sha256);
        return path;
    }
}
