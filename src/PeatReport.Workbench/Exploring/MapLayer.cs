using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Workbench.Exploring;

/// <summary>One subject on the workbench's map, and its legend.</summary>
internal sealed record MapLayer(string Id, string Title, IReadOnlyList<MapKey> Keys)
{
    /// <summary>Whether the layer colours the ground. Only one such is shown at a time.</summary>
    public bool IsGround { get; init; }

    public bool IsShown { get; init; }

    /// <summary>What its picture covers. Null where it has only outlines.</summary>
    public Bounds? Picture { get; private init; }

    public string? Note { get; init; }

    internal Raster? Raster { get; private init; }

    public MapLayer With((Raster Raster, Envelope Ground) picture) =>
        this with
        {
            Raster = picture.Raster,
            Picture = Bounds.Of(picture.Ground),
        };
}

/// <summary>One line of a legend, with all that is drawn that way.</summary>
/// <param name="Form">One of area, hatch, line, dash and point.</param>
internal sealed record MapKey(string Text, string Colour, string Form, Outline Outline)
{
    public static MapKey Area(string text, Colour colour, params IEnumerable<Geometry> areas) =>
        new(text, $"{colour}", "area", Outline.Of(areas));

    public static MapKey Line(string text, Colour colour, IEnumerable<Geometry> lines) =>
        new(text, $"{colour}", "line", Outline.Of(lines));

    public static MapKey Points(string text, Colour colour, IEnumerable<Geometry> points) =>
        new(text, $"{colour}", "point", Outline.Of(points));

    /// <summary>
    /// The key for unknown ground. The page hatches all that a layer leaves clear, so that it cannot pass for sound.
    /// </summary>
    public static MapKey Unknown(string text) => new(text, "", "hatch", Outline.None);

    /// <summary>
    /// A key for what lies over the ground's colours. An area is only outlined, or it could hide weak ground.
    /// </summary>
    public static MapKey Over(string text, Colour colour, IReadOnlyList<Geometry> shapes)
    {
        var key = Of(text, colour, shapes);
        return key.Form == "area" ? key with { Form = "line" } : key;
    }

    /// <summary>A key in the form that suits its shapes.</summary>
    public static MapKey Of(string text, Colour colour, IReadOnlyList<Geometry> shapes) =>
        shapes.Max(shape => (Dimension?)shape.Dimension) switch
        {
            Dimension.Point => Points(text, colour, shapes),
            Dimension.Curve => Line(text, colour, shapes),
            _ => Area(text, colour, shapes),
        };
}
