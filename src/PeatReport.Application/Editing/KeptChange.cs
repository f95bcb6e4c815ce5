using System.Text.Json;
using System.Text.Json.Nodes;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;

namespace PeatReport.Application.Editing;

/// <summary>The record of one change to a site's files, which lies beside the files that it took out.</summary>
/// <param name="Before">The settings before the change.</param>
internal sealed record KeptChange(
    string Description,
    IReadOnlyList<string> Written,
    IReadOnlyList<string> Kept,
    JsonObject Before,
    JsonObject After
)
{
    private const string Root = "replaced";
    private const string FileName = "change.json";

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>The name of a folder that no change has yet, which is its date and time.</summary>
    public static string NewFolder(DiskFolder site, DateTime now) =>
        Path.GetFileName(FolderNames.NewIn(site.Locate(Root), $"{now:yyyy-MM-dd HH.mm.ss}"));

    public static string PathIn(string folder, string path) => $"{Root}/{folder}/{path}";

    /// <summary>Each change with the name of its folder, the latest first. One that cannot be read is passed over.</summary>
    public static List<(string Folder, KeptChange Change)> AllOf(IFileSource site)
    {
        var files = new InputFiles(site, new FindingList());
        List<(string, KeptChange)> all = [];
        foreach (
            var folder in (files.Peek(Root) ?? [])
                .Where(entry => entry.IsFolder)
                .Select(entry => Path.GetFileName(entry.Path))
                .OrderDescending(NaturalOrder.Instance)
        )
        {
            try
            {
                if (
                    JsonSerializer.Deserialize<KeptChange>(files.ReadText(PathIn(folder, FileName)) ?? "", Options) is
                    { } change
                )
                {
                    all.Add((folder, change));
                }
            }
            catch (JsonException)
            {
                // It is not a folder of ours.
            }
        }

        return all;
    }

    /// <summary>Undoes a change. That is a change too, so what it takes out is kept in its turn.</summary>
    public static void PutBack(FolderEditor site, string folder, DateTime now)
    {
        var kept = AllOf(site.Disk).Find(each => each.Folder == folder).Change;
        if (
            kept is null
            || !kept.Written.Concat(kept.Kept).All(path => path?.Split('/').All(FolderNames.IsPlain) == true)
        )
        {
            throw new RefusalException("There is no record of that change.");
        }

        var change = new FolderChange(site);
        foreach (var path in kept.Written.Where(path => site.Find(path) is not null))
            change.Set(path, null);

        foreach (var path in kept.Kept)
            change.Set(path, NewFiles.CopyOf(site.Disk, PathIn(folder, path)).ToBytes());

        var current = change.Settings;
        change.Settings = SettingsMerge.Of(kept.After, kept.Before, current);
        RevisionList.Check(current, change.Settings, site.Disk);
        change.Save($"Undid the change of {folder}", now);
    }

    public FileEdit ToEdit(string folder) =>
        new(PathIn(folder, FileName), JsonSerializer.SerializeToUtf8Bytes(this, Options));
}
