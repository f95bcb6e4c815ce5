using PeatReport.Core.Sites;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Cad;

/// <summary>What the marks on a layer stand for, which settles how they are put together.</summary>
internal enum LayerUse
{
    /// <summary>Watercourses and the like: each mark is what it looks like.</summary>
    AsDrawn,

    /// <summary>Probes and the like: each symbol is a point.</summary>
    Points,

    /// <summary>Turbines and masts: each symbol is a point, or its foundation.</summary>
    Towers,

    /// <summary>Tracks and cables: a line that closes is a loop.</summary>
    Routes,

    /// <summary>Compounds and the like: lines are outlines, and what lies inside one is its detail.</summary>
    Works,

    /// <summary>Boundaries and mapped ground: lines are outlines.</summary>
    Areas,
}

/// <summary>
/// Tells the use of each layer from the input that the drawing is, and for a layout from the layer's kind.
/// </summary>
internal sealed class LayerUses(LayerFile file)
{
    private readonly Dictionary<string, ElementKind?> kinds = [];

    public bool IsLayout => file.Input == "layout";

    /// <summary>Whether site.yaml asks for a layer by name, which outranks its being frozen or off.</summary>
    public bool IsRequested(string layer) =>
        file.IsChosen(layer) || file.Settings.Kinds.GetValueOrDefault(layer) is not null;

    /// <summary>Whether site.yaml, or the layer's own name, says what a layer holds.</summary>
    public bool HasMeaning(string layer) =>
        file.Settings.Ignores(layer) || file.IsChosen(layer) || KindOf(layer) is not null;

    public ElementKind? KindOf(string layer)
    {
        if (IsLayout && !kinds.ContainsKey(layer))
        {
            kinds[layer] = file.Settings.Kinds.GetValueOrDefault(layer)
                ?? file.Settings.Kind
                ?? ElementKinds.Suggested(layer)
                ?? ElementKinds.Suggested(file.Stem);
        }

        return kinds.GetValueOrDefault(layer);
    }

    public LayerUse UseOf(string layer) =>
        file.Input switch
        {
            "layout" => UseOf(KindOf(layer)),
            "probes" or "vanes" or "strata" => LayerUse.Points,
            "boundary" or "restrictions" => LayerUse.Areas,
            _ => LayerUse.AsDrawn,
        };

    /// <summary>
    /// A key shared by the layers on which one thing may be drawn twice, such as "WTG foundation" and "WTG rotor".
    /// </summary>
    public string FamilyOf(string layer)
    {
        if (KindOf(layer) is { } kind and not ElementKind.Other)
            return $"kind {kind}";
        return UseOf(layer) == LayerUse.Points ? "points" : $"layer {layer.ToUpperInvariant()}";
    }

    /// <summary>
    /// The use of a layout's layer of this kind. One of no known kind is refused later, unless it proves to hold
    /// turbines.
    /// </summary>
    private static LayerUse UseOf(ElementKind? kind) =>
        kind switch
        {
            null or ElementKind.Turbine or ElementKind.MetMast => LayerUse.Towers,
            ElementKind.Track or ElementKind.Cable => LayerUse.Routes,
            _ => LayerUse.Works,
        };
}
