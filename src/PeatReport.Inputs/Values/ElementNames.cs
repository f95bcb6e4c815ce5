using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Values;

/// <summary>
/// Resolves the names by which other tables refer to elements, whatever their letter case, and through any renaming.
/// </summary>
/// <param name="isComplete">False where the layout could not be read: its own error then stands for every name.</param>
internal sealed class ElementNames(IEnumerable<string> ids, bool isComplete)
{
    private const int MaxNamed = 4;

    private readonly HashSet<string> known = new(ids, StringComparer.OrdinalIgnoreCase);
    private readonly List<Field> unknown = [];

    /// <summary>The id that each name was read as, where the layout now gives that name to another element.</summary>
    private readonly SortedDictionary<string, string?> reused = new(StringComparer.OrdinalIgnoreCase);
    private RenamedLayout? layout;

    /// <summary>Makes names follow the revisions' renaming. Call it before any name is resolved.</summary>
    public void Follow(RenamedLayout renamed) => layout = renamed;

    /// <summary>
    /// The id that a name stands for. Null for one that is empty, removed or unknown. <see cref="Report"/> reports the
    /// unknown.
    /// </summary>
    /// <param name="at">The position of the row that uses the name, if it has one.</param>
    public string? Resolve(Field field, Position? at = null)
    {
        if (field.IsEmpty)
            return null;

        var resolved = layout?.Resolve(field.Raw, at?.ToPoint()) ?? default;
        var id = resolved.Element?.Id;
        if (known.TryGetValue(field.Raw, out var namesake) && namesake != id)
            reused[namesake] = id;

        // A renaming to an id that is not in the layout has an error of its own.
        if (id is null && !resolved.IsRemoved && layout?.Mentions(field.Raw) != true)
            unknown.Add(field);
        return id;
    }

    public bool IsRemoved(Field field) => layout?.Resolve(field.Raw).IsRemoved == true;

    /// <summary>
    /// Gives one finding for each unknown element, however many rows name it. Call it once every table has been read.
    /// </summary>
    public void Report(FindingList findings)
    {
        if (!isComplete)
            return;

        layout?.Check(findings);
        NoteReusedIds(findings);
        var names = unknown.Select(field => field.Raw).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var uses in unknown.GroupBy(field => ShortestStem(field.Raw, names), StringComparer.OrdinalIgnoreCase))
            Refuse(uses.Key, [.. uses]);
    }

    /// <summary>
    /// The shortest of some names that a name extends, so that a turbine's hardstand and track are reported with it.
    /// </summary>
    private static string ShortestStem(string name, HashSet<string> names)
    {
        var breaks = Enumerable.Range(0, name.Length).Where(i => IdHistory.IsSeparator(name[i]));
        return breaks.Select(i => name[..i]).FirstOrDefault(names.Contains, name);
    }

    private void Refuse(string name, List<Field> uses)
    {
        var isOwn = uses.ToLookup(field => field.Raw.Equals(name, StringComparison.OrdinalIgnoreCase));
        var parts = isOwn[false].Select(field => $"\"{field.Raw}\"").Distinct().Take(MaxNamed).ToList();
        var files = uses.CountBy(field => field.Place.File).Select(file => $"{file.Value} in {file.Key}");
        var withParts = parts.Count == 0 ? "" : $", nor is {string.Join(" or ", parts)}";
        var tally = uses.Count == 1 ? "" : $" (rows: {string.Join(", ", files)})";
        isOwn[true].First().Reject("unknown-element", $"is not in the layout{withParts}{tally}", HintFor(name, uses));
    }

    private string HintFor(string name, List<Field> uses)
    {
        if (known.Count == 0)
            return "this site has no layout table";

        var id = IdHistory.AsYaml(name);
        var remedy =
            $"if it has gone, add removed: [{id}] to revision {layout?.CurrentRevision} in site.yaml; "
            + $"if it has a new id, add renamed: {{ {id}: NEW }}";

        // A typing mistake is seldom made twice.
        return uses.Count == 1 ? $"{Spelling.Hint(name, known)} ({remedy})" : remedy;
    }

    private void NoteReusedIds(FindingList findings)
    {
        if (reused.Count == 0)
            return;

        var names = reused.Keys.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var leading = reused.Where(name => ShortestStem(name.Key, names) == name.Key).ToList();
        var readings = leading.Select(name =>
            name.Value is null ? $"{name.Key} is left out" : $"{name.Key} is read as {name.Value}"
        );
        var ellipsis = leading.Count > MaxNamed ? ", …" : "";
        findings.Note(
            FindingCodes.EarlierIds,
            new Place("site.yaml"),
            $"the tables are read by the ids from before the renaming: {string.Join(", ", readings.Take(MaxNamed))}{ellipsis}",
            "if you rewrite them with today's ids, take renamed and removed out; your own text is never renamed"
        );
    }
}
