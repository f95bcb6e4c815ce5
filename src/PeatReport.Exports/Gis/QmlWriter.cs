using System.Xml.Linq;
using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using PeatReport.Results.Layers;

namespace PeatReport.Exports.Gis;

/// <summary>Styles as QGIS 3 saves them.</summary>
internal static class QmlWriter
{
    private const byte AreaOpacity = 170;

    public static byte[] Of(IReadOnlyList<RasterClass> classes)
    {
        var items = classes.Select(entry =>
            Tag(
                "item",
                ("value", double.IsFinite(entry.UpTo) ? $"{entry.UpTo}" : "inf"),
                ("label", XmlText.Allowed(entry.Name)),
                ("color", $"{entry.Colour}"),
                ("alpha", "255")
            )
        );
        var ramp = Tag("colorrampshader", ("colorRampType", "DISCRETE"), ("clip", "0")).With(items);
        var renderer = Tag("rasterrenderer", ("type", "singlebandpseudocolor"), ("band", "1"), ("opacity", "1"));
        return FileOf(Tag("pipe").With(renderer.With(Tag("rastershader").With(ramp))));
    }

    public static byte[] Of(LayerStyle style)
    {
        var rules = Tag("rules", ("key", "all")).With(style.Classes.Select(RuleOf));
        var symbols = Tag("symbols").With(style.Classes.Select((entry, i) => SymbolOf(entry, i, style.Dimension)));
        return FileOf(Tag("renderer-v2", ("type", "RuleRenderer"), ("symbollevels", "1")).With(rules, symbols));
    }

    private static XElement RuleOf(FeatureClass entry, int index)
    {
        var label = XmlText.Allowed(entry.Name);
        return Tag("rule", ("key", $"{index}"), ("symbol", $"{index}"), ("label", label), ("filter", entry.Filter));
    }

    private static XElement SymbolOf(FeatureClass entry, int index, Dimension dimension)
    {
        var outline = Channels(entry.Outline, byte.MaxValue);
        string Fill(byte opacity) => entry.Fill is { } fill ? Channels(fill, opacity) : "0,0,0,0";
        (string Type, string Class, (string Name, string Value)[] Properties) look = dimension switch
        {
            Dimension.Point => (
                "marker",
                "SimpleMarker",
                [("name", "circle"), ("size", "2"), ("color", Fill(byte.MaxValue)), ("outline_color", outline)]
            ),
            Dimension.Curve => ("line", "SimpleLine", [("line_color", outline), ("line_width", "0.5")]),
            _ => ("fill", "SimpleFill", [("color", Fill(AreaOpacity)), ("outline_color", outline)]),
        };

        var options = look.Properties.Select(pair =>
            Tag("Option", ("type", "QString"), ("name", pair.Name), ("value", pair.Value))
        );
        var layer = Tag("layer", ("class", look.Class), ("enabled", "1"), ("pass", $"{index}"));
        var symbol = Tag("symbol", ("type", look.Type), ("name", $"{index}"), ("alpha", "1"));
        return symbol.With(layer.With(Tag("Option", ("type", "Map")).With(options)));
    }

    private static string Channels(Colour colour, byte opacity) =>
        $"{colour.Red},{colour.Green},{colour.Blue},{opacity}";

    private static byte[] FileOf(XElement renderer) =>
        XmlFile.BytesOf(Tag("qgis", ("version", "3.22.0"), ("styleCategories", "Symbology")).With(renderer));

    private static XElement Tag(string name, params (string Name, string? Value)[] attributes) =>
        new(name, attributes.Select(pair => pair.Value is null ? null : new XAttribute(pair.Name, pair.Value)));

    private static XElement With(this XElement parent, params IEnumerable<XElement> children)
    {
        parent.Add(children);
        return parent;
    }
}
