using PeatReport.Core.Landform;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Intake;

/// <summary>Finds data that was sent twice, which would otherwise count twice.</summary>
internal sealed class RepeatedFiles(InputFiles files)
{
    public IEnumerable<ReceivedFile> LeftOutOf(IReadOnlyList<ReceivedFile> received)
    {
        // Of one survey in two formats the table is kept, since a shapefile cuts the units off its headers.
        var used = received
            .Where(file => file.Used.Any())
            .OrderBy(file => !SheetFiles.TableExtensions.Contains(InputFiles.Extension(file.Path)));
        Dictionary<string, string> firstByKey = new(StringComparer.OrdinalIgnoreCase);
        Dictionary<ReceivedFile, string> reasons = [];
        foreach (var file in used)
        {
            foreach (var key in KeysOf(file))
            {
                if (
                    !firstByKey.TryAdd(key, file.Path)
                    && FileVersions.AreAlike(files, firstByKey[key], files, file.Path)
                )
                {
                    reasons.TryAdd(file, $"seems to be {firstByKey[key]} again");
                }
            }
        }

        var terrain = received
            .Where(file => file.Used.Any(part => part.Role == "terrain"))
            .ToLookup(file => SurfaceModel.IsNamedAsOne(file.Path));
        foreach (var surface in terrain[false].Any() ? terrain[true] : [])
            reasons[surface] = "is a surface model, and there is a model of the ground";

        return received.Select(file =>
            reasons.TryGetValue(file, out var why) ? file with { Parts = [new(null, why)] } : file
        );
    }

    /// <summary>
    /// The keys by which duplicates are matched: the same roles, with the same bytes or the same path in two formats.
    /// </summary>
    private IEnumerable<string> KeysOf(ReceivedFile file)
    {
        var roles = string.Join(' ', file.Used.Select(part => part.Role).Distinct());
        yield return $"{roles}: {Path.ChangeExtension(file.Path, null)}";

        // A shapefile's attributes, and a tile's place, may be in its sidecars.
        var hashes = file
            .Sidecars.Prepend(file.Path)
            .Select(path => files.Stream(path, stream => FileDigest.Of("", stream))?.Sha256);
        yield return $"{roles}= {string.Join(' ', hashes)}";
    }
}
