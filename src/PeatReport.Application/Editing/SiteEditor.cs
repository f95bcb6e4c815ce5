using PeatReport.Application.Issuing;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Application.Editing;

/// <summary>
/// Changes a site's files. Each is replaced in one step, only if it is still as it was read, and only if the site can
/// be read with the change.
/// </summary>
/// <param name="seen">The site as the user saw it.</param>
internal sealed class SiteEditor(DiskFolder disk, SiteFolder seen)
{
    public Site Site => seen.Site!;

    public IReadOnlyList<RiskFactor> Factors => seen.Method.Factors;

    public EditedText ReadSettings() => Read(seen.Inputs.First(file => FileRoles.Of(file.Path) == "settings").Path);

    public TableText ReadTable(string path, TableSchema schema) =>
        IsEditable(path)
            ? new TableText(Read(path), schema)
            : throw new RefusalException($"That row is in {path}, which is never rewritten. Change it there.");

    /// <summary>The table that takes new rows: one of the site's own if it can, or else a new one.</summary>
    /// <param name="header">The header row to write if a new table is needed.</param>
    public (string Path, TableText Table) TableToAddTo(TableSchema schema, string header)
    {
        var paths = seen.FilesRead.Where(file => file.Role == schema.Input).Select(file => file.Path).ToList();
        if (paths.FindLast(IsEditable) is { } own)
            return (own, ReadTable(own, schema));

        // Beside a workbook of the same name it would be taken for a second copy.
        var path = paths.Count == 0 ? $"{schema.Input}.csv" : $"{schema.Input}/workbench.csv";
        return (path, new TableText(EditedText.New(path, header + "\n"), schema));
    }

    /// <summary>What tables and acceptances must call an element, since they are read by the ids before any renaming.</summary>
    public string TableNameOf(string id)
    {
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

    public void Save(params IReadOnlyList<EditedText> edited)
    {
        var files = edited.ToDictionary(file => file.Path, file => file.ToBytes());
        foreach (var path in files.Keys)
        {
            WriteGuard.RequireNotIssued(disk.Locate(path));
            RequireUnchanged(path);
        }

        var findings = new FindingList();
        SiteReader.Read(new OverlaidFolder(disk, files), RiskMethods.Readers, findings);
        if (findings.HasErrors)
            throw RefusalException.Because("Nothing was saved, since the site would then have errors.", findings);

        foreach (var (path, bytes) in files)
            Replace(path, bytes);
    }

    private bool IsEditable(string path) =>
        InputFiles.Extension(path) is ".csv" or ".tsv" && !OutsidePaths.Leads(path) && File.Exists(disk.Locate(path));

    private EditedText Read(string path)
    {
        using var bytes = new MemoryStream();
        using (var stream = disk.Open(path))
            stream.CopyTo(bytes);

        var isAsSeen = seen.Inputs.Contains(FileDigest.Of(path, bytes.ToArray()));
        return isAsSeen ? EditedText.Of(path, bytes.ToArray()) : throw ChangedOutside(path);
    }

    private void RequireUnchanged(string path)
    {
        var wasThere = seen.Inputs.Any(file => file.Path == path);
        if (File.Exists(disk.Locate(path)) != wasThere)
            throw ChangedOutside(path);
        if (wasThere)
            Read(path);
    }

    private void Replace(string path, byte[] bytes)
    {
        var target = new FileInfo(disk.Locate(path));
        if (target is { Exists: true, IsReadOnly: true })
            throw new RefusalException($"{path} is read-only, so it was not changed.");

        // A name that starts with a dot is never read as an input.
        var staged = Path.Combine(target.DirectoryName!, $".{target.Name}.{Guid.NewGuid():N}");
        try
        {
            Stage(staged, bytes, target);
            Renamer.OnDisk.WithRetry(() =>
            {
                // Whatever is holding the file may save it while we wait.
                RequireUnchanged(path);
                File.Move(staged, target.FullName, overwrite: true);
            });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException($"{path} was not changed: {WriteFault.Explain(error)}.");
        }
        finally
        {
            if (File.Exists(staged))
                File.Delete(staged);
        }
    }

    private static void Stage(string staged, byte[] bytes, FileInfo target)
    {
        target.Directory!.Create();
        using var stream = new FileStream(staged, FileMode.CreateNew, FileAccess.Write);
        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
        if (target.Exists && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(staged, target.UnixFileMode);
    }

    private static RefusalException ChangedOutside(string path) =>
        new(
            $"{path} has been changed outside the workbench, so nothing was saved. Check what it now says, and save again."
        )
        {
            IsConflict = true,
        };
}
