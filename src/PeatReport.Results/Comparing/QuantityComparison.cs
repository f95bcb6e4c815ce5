using PeatReport.Core.Measures;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>Compares the sections, founding depths and volumes.</summary>
internal static class QuantityComparison
{
    private const string WholeSite = "";

    public static List<QuantityChange> Of(ChangeSet changes)
    {
        var peat = new PeatComparison(changes.Before, changes.After, changes.Losses);
        var old = Quantities(changes.Before, changes.LaterId);
        var now = Quantities(changes.After, id => id);

        // A section that is new or gone counts even with no solution. Such an element is already listed.
        bool Differs(Key key) =>
            old.TryGetValue(key, out var was) && now.TryGetValue(key, out var value)
                ? !EntryComparer.AreClose(was.Value, value.Value)
                : key.Quantity == Quantity.SectionFos;

        bool IsComparable(Key key) =>
            key switch
            {
                (Quantity.ExcavatedM3, WholeSite) => peat.IsComparable,
                (Quantity.ExcavatedM3, var id) => peat.IsComparableAt(old[key].OwnId, id),
                (Quantity.CapacityM3, _) => peat.IsRoomComparable,
                (Quantity.FoundingDepthM, _) => !changes.Losses.Kinds.Contains(Loss.Logs),
                _ => true,
            };

        QuantityChange ChangeIn(Key key) =>
            new(
                key.Quantity,
                key.Id == WholeSite ? null : key.Id,
                old.GetValueOrDefault(key).Value,
                now.GetValueOrDefault(key).Value
            )
            {
                IsComparable = IsComparable(key),
            };

        var differing = old.Keys.Union(now.Keys).Where(Differs);
        var inOrder = differing.OrderBy(key => key.Quantity).ThenBy(key => key.Id, NaturalOrder.Instance);
        return [.. inOrder.Select(ChangeIn)];
    }

    /// <param name="latestId">Null for an element that has gone.</param>
    private static Dictionary<Key, Amount> Quantities(ResultsFile results, Func<string, string?> latestId)
    {
        Dictionary<Key, Amount> all = new()
        {
            [new(Quantity.ExcavatedM3, WholeSite)] = new(WholeSite, results.Volumes?.TotalM3),
            [new(Quantity.CapacityM3, WholeSite)] = new(WholeSite, results.Volumes?.CapacityM3),
        };
        void AddForElement(Quantity quantity, string id, double? value)
        {
            if (latestId(id) is { } latest)
                all[new(quantity, latest)] = new(id, value);
        }

        foreach (var section in results.SlopeSections ?? [])
            all[new(Quantity.SectionFos, section.Id)] = new(section.Id, section.Fos);
        foreach (var founding in results.Founding ?? [])
            AddForElement(Quantity.FoundingDepthM, founding.Element, founding.DepthM);
        foreach (var dug in results.Volumes?.Elements ?? [])
            AddForElement(Quantity.ExcavatedM3, dug.Id, dug.TotalM3);
        return all;
    }

    /// <param name="Id">As the later version has it.</param>
    private readonly record struct Key(Quantity Quantity, string Id);

    /// <param name="OwnId">As its own version has it.</param>
    private readonly record struct Amount(string OwnId, double? Value);
}
