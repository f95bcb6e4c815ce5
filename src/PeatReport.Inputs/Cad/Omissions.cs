using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>
/// Counts, by layer and reason, the entities of a drawing that are not features, and reports those that may matter.
/// </summary>
internal sealed class Omissions(LayerFile file, LayerUses uses)
{
    private readonly OrderedDictionary<(string Layer, string Reason), int> counts = [];
    private readonly OrderedDictionary<(string Layer, string What, string Hint), Seen> unread = [];
    private readonly OrderedDictionary<(string Layer, LayerState State), Seen> hidden = [];

    public IEnumerable<(string Layer, string Reason, int Count)> All =>
        counts.Select(entry => (entry.Key.Layer, entry.Key.Reason, entry.Value));

    public void Add(string layer, string reason, int count = 1) =>
        counts[(layer, reason)] = counts.GetValueOrDefault((layer, reason)) + count;

    /// <summary>The count, by layer, of the lines that were joined to others, and so are used.</summary>
    public Dictionary<string, int> Joined { get; } = new(StringComparer.OrdinalIgnoreCase);

    public void AddJoined(string layer, int count) => Joined[layer] = Joined.GetValueOrDefault(layer) + count;

    public void AddUnread(string layer, DxfEntity entity)
    {
        var isOfAnotherProgram =
            entity.Type.StartsWith("AEC", StringComparison.Ordinal) || entity.Type.Contains("PROXY");
        var hint = isOfAnotherProgram
            ? "they are objects of Civil 3D or the like: if they matter, use EXPORTTOAUTOCAD, or explode them"
            : "if they matter, convert them to polylines";
        Add(layer, $"{entity.Type}, which is not read");
        Count(unread, (layer, entity.Type, hint), entity);
    }

    public void AddExternal(string layer, DxfEntity insert)
    {
        Add(layer, "a reference to another drawing");
        const string hint = "if it matters, bind it into this drawing, or supply it as a DXF of its own";
        Count(unread, (layer, $"reference to the drawing \"{insert.Name}\"", hint), insert);
    }

    public void AddHidden(string layer, LayerState state, DxfEntity entity)
    {
        Add(layer, $"on a layer that is {Words(state)}");
        Count(hidden, (layer, state), entity);
    }

    /// <param name="shownLayers">The layers that have features.</param>
    public void Report(IEnumerable<string> shownLayers)
    {
        foreach (var ((layer, what, hint), seen) in unread)
        {
            var message = $"{seen.Count} {what} on layer \"{layer}\" could not be read";
            file.Findings.Warning(FindingCodes.UnreadEntity, file.PlaceAt(seen.FirstLine), message, hint);
        }

        var shownKinds = shownLayers.Select(uses.KindOf).ToHashSet();
        foreach (var ((layer, state), seen) in hidden)
        {
            var place = file.PlaceAt(seen.FirstLine);
            var message = $"layer \"{layer}\" is {Words(state)}, so what is on it was left out ({seen.Count})";
            var setting = uses.IsLayout
                ? "give it a kind under inputs.layout.kinds"
                : $"list it under inputs.{file.Input}.layer";
            var hint = $"to read it, show it in the drawing, or {setting} in site.yaml";

            // Superseded works are often hidden, but hidden works with no successor may be an oversight.
            var mayMatter = !uses.IsLayout || (uses.KindOf(layer) is { } kind && !shownKinds.Contains(kind));
            if (mayMatter)
                file.Findings.Warning(FindingCodes.HiddenLayer, place, message, hint);
            else
                file.Findings.Note(FindingCodes.HiddenLayer, place, message, hint);
        }
    }

    private static string Words(LayerState state) => state == LayerState.Frozen ? "frozen" : "switched off";

    private static void Count<TKey>(OrderedDictionary<TKey, Seen> tally, TKey key, DxfEntity entity)
        where TKey : notnull
    {
        var seen = tally.GetValueOrDefault(key, new Seen(entity.Line, 0));
        tally[key] = seen with { Count = seen.Count + 1 };
    }

    private readonly record struct Seen(int FirstLine, int Count);
}
