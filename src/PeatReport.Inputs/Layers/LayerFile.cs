using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>A file of layers, with what it is being read for.</summary>
/// <param name="Input">The input's name, such as <c>layout</c> or <c>probes</c>.</param>
internal sealed record LayerFile(string Path, string Input, InputSettings Settings, FindingList Findings)
{
    /// <summary>The ground to cut the layers to; null where all of it is wanted.</summary>
    public LayerWindow? Window { get; init; }

    public int MaxBytes => Window is null ? Limits.FileBytes : Limits.MapBytes;

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    public Place PlaceAt(int? line = null) => new(Path, line);

    /// <summary>Whether site.yaml lists a layer under <c>layer</c>.</summary>
    public bool IsChosen(string layer) =>
        Settings.Sheets.Any(named => string.Equals(named.Raw, layer, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a layer is wanted. What an unwanted one lacks needs no warning.</summary>
    public bool IsWanted(string layer) => !Settings.Ignores(layer) && (Settings.Sheets.Count == 0 || IsChosen(layer));

    /// <summary>The layers, with the empty ones last.</summary>
    /// <exception cref="InputFault">If the file, or a layer that site.yaml names, has nothing to read.</exception>
    public IReadOnlyList<Sheet> RequireFeatures(IReadOnlyList<Sheet> layers)
    {
        if (layers.Any(layer => layer.LeftOut.Any(left => left.Reason == LayerWindow.Beyond)))
            return layers;

        var empty = layers.Where(layer => layer.Rows.Count == 0).ToList();
        if (empty.Count == layers.Count)
            throw NoFeatures("holds no features", empty);
        if (empty.Find(layer => IsChosen(layer.Name)) is { } chosen)
            throw NoFeatures($"its layer \"{chosen.Name}\" holds no features", [chosen]);
        return [.. layers.Where(layer => layer.Rows.Count > 0), .. empty];
    }

    private static InputFault NoFeatures(string message, List<Sheet> layers)
    {
        var reasons = layers
            .SelectMany(layer => layer.LeftOut)
            .GroupBy(left => left.Reason, (reason, same) => $"{reason} ({same.Sum(left => left.Count)})")
            .ToList();
        var why = reasons.Count == 0 ? "" : $" that can be used; left out: {string.Join("; ", reasons)}";
        return new InputFault(message + why) { Code = "empty-file" };
    }
}
