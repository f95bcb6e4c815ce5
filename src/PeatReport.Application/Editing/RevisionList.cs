using System.Text.Json.Nodes;
using PeatReport.Application.Issuing;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Application.Editing;

/// <summary>The rules for changing the revisions in site.yaml.</summary>
internal static class RevisionList
{
    private const string Key = "revisions";

    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    /// <summary>Refuses the faults that an edit would bring. Those that the list already has do not stop it.</summary>
    public static void Check(JsonObject before, JsonObject after, IFileSource site)
    {
        var (old, edited) = (In(before), In(after));
        var dropped = old.Select(IdOf)
            .Except(edited.Select(IdOf), AnyCase)
            .Where(id => IssuedFolder.Find(site, id) is not null);
        var faults = dropped
            .Select(id => $"Revision {id} has been issued, so it stays in the list.")
            .Concat(FaultsIn(edited).Except(FaultsIn(old)));
        if (faults.FirstOrDefault() is { } fault)
            throw new RefusalException(fault);
    }

    /// <summary>Records what a new layout has made of some ids, in a new revision if the last has been issued.</summary>
    /// <param name="changes">The new id for each old one, or an empty one for an element that has gone.</param>
    public static void Record(
        JsonObject settings,
        IReadOnlyDictionary<string, string> changes,
        IFileSource site,
        DateOnly today
    )
    {
        var revisions = In(settings);
        if (changes.Count == 0 || revisions is not [.., var last])
            return;

        if (IssuedFolder.Find(site, IdOf(last)) is not null)
        {
            var date = DateOf(last) is { } issued && issued > today ? issued : today;
            revisions.Add(
                last = new JsonObject
                {
                    ["id"] = IdAfter(revisions),
                    ["date"] = $"{date:yyyy-MM-dd}",
                    ["description"] = "New layout",
                }
            );
        }

        // A revision's changes all start from the ids before it, so a second layout within one is joined to the first.
        var earlier = (last["renamed"] as JsonObject ?? []).ToDictionary(entry => entry.Key, entry => $"{entry.Value}");
        var all = earlier
            .Select(entry => (From: entry.Key, To: changes.GetValueOrDefault(entry.Value, entry.Value)))
            .Concat(
                changes
                    .Where(change => !earlier.ContainsValue(change.Key))
                    .Select(change => (From: change.Key, To: change.Value))
            )
            .Where(change => change.From != change.To)
            .DistinctBy(change => change.From)
            .ToLookup(change => change.To.Length == 0);
        Set(
            last,
            "renamed",
            new JsonObject(all[false].Select(change => KeyValuePair.Create(change.From, (JsonNode?)change.To))),
            all[false].Any()
        );
        JsonArray removed = new([
            .. YamlValues.ItemsOf(last["removed"]),
            .. all[true].Select(change => (JsonNode)change.From),
        ]);
        Set(last, "removed", removed, removed.Count > 0);
        settings[Key] = new JsonArray([.. revisions]);
    }

    private static void Set(JsonObject map, string key, JsonNode value, bool isWanted)
    {
        if (isWanted)
            map[key] = value;
        else
            map.Remove(key);
    }

    private static List<JsonObject> In(JsonObject settings) =>
        [.. YamlValues.ItemsOf(settings[Key]).OfType<JsonObject>()];

    private static string IdOf(JsonObject revision) => $"{revision["id"]}";

    private static DateOnly? DateOf(JsonObject revision) =>
        new Field("date", $"{revision["date"]}", default, new FindingList()).Date();

    /// <summary>"B" after "A", and "P03" after "P02".</summary>
    private static string IdAfter(List<JsonObject> revisions)
    {
        var id = IdOf(revisions[^1]);
        do
        {
            id =
                char.IsAsciiLetterOrDigit((char)(id[^1] + 1)) && char.IsAsciiLetterOrDigit(id[^1])
                    ? id[..^1] + (char)(id[^1] + 1)
                    : $"{id}A";
        } while (revisions.Select(IdOf).Contains(id, AnyCase));

        return id;
    }

    private static IEnumerable<string> FaultsIn(List<JsonObject> revisions)
    {
        foreach (var id in revisions.Select(IdOf).Where(id => !IssuedFolder.IsId(id)))
            yield return $"\"{id}\" cannot name a revision: {IssuedFolder.IdRule}.";

        foreach (
            var (first, next) in revisions
                .Zip(revisions.Skip(1))
                .Where(pair => DateOf(pair.Second) < DateOf(pair.First))
        )
        {
            yield return $"Revision {IdOf(next)} cannot be dated before revision {IdOf(first)}, which is of {DateOf(first):d MMMM yyyy}.";
        }
    }
}
