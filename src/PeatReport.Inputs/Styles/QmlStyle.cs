using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Styles;

/// <summary>A QGIS layer style: single, categorised, graduated or by rules; or a raster's classes.</summary>
internal sealed class QmlStyle(XElement root)
{
    private readonly Conditions conditions = new();

    /// <exception cref="FormatException">If it is of a kind that cannot be followed.</exception>
    public MapStyle Read()
    {
        var renderer = root.Below("renderer-v2").Concat(root.Below("rasterrenderer")).FirstOrDefault()
            ?? throw new FormatException("it has no symbols");
        List<StyleRule> rules = renderer.Stated("type") switch
        {
            "singleSymbol" => [new StyleRule(null, ColourOf(renderer, "0"), null)],
            "categorizedSymbol" => [.. renderer.Below("category").Select(category => Category(category, renderer))],
            "graduatedSymbol" => [.. renderer.Below("range").Select(range => Range(range, renderer))],
            "RuleRenderer" =>
            [
                .. renderer.Children("rules").SelectMany(top => Rules(top, Conditions.Always, renderer)),
            ],
            "paletted" => RasterRamp.Exact(renderer.Below("paletteEntry").Select(EntryOf), conditions),
            "singlebandpseudocolor" => Ramp(renderer),
            var other => throw new FormatException($"its kind of symbology, {other}, has no plain classes"),
        };
        return new MapStyle(rules, conditions.Uses) { DrawsEveryRule = renderer.Stated("type") == "RuleRenderer" };
    }

    /// <summary>
    /// The rule for a category. One with no value is QGIS's "all other values", and a merged one lists several.
    /// </summary>
    private StyleRule Category(XElement category, XElement renderer)
    {
        var written = category.Children("val").Prepend(category).Select(each => each.Stated("value"));
        List<string> values = category.Stated("type") == "NULL" ? [] : [.. written.OfType<string>()];
        var tests = values.ConvertAll(value => conditions.Compare(AttributeOf(renderer), "=", value));
        var label = category.Stated("label") ?? values.FirstOrDefault();
        return new StyleRule(
            label,
            ColourOf(renderer, category.Stated("symbol")),
            values.Count == 0 ? null : Conditions.Any(tests)
        );
    }

    private StyleRule Range(XElement range, XElement renderer)
    {
        var (lower, upper) = (range.Stated("lower") ?? "", range.Stated("upper") ?? "");
        var label = range.Stated("label") ?? $"{Conditions.NumberIn(lower)}–{Conditions.NumberIn(upper)}";
        return new StyleRule(
            label,
            ColourOf(renderer, range.Stated("symbol")),
            conditions.Between(AttributeOf(renderer), lower, upper)
        );
    }

    /// <summary>
    /// The nested rules, in the order of drawing. A rule holds only where its parent does. ELSE takes what the rules
    /// beside it leave, even those that are switched off.
    /// </summary>
    private IEnumerable<StyleRule> Rules(XElement parent, Condition within, XElement renderer)
    {
        static bool IsElse(XElement rule) =>
            string.Equals(rule.Stated("filter"), "ELSE", StringComparison.OrdinalIgnoreCase);
        Condition FilterOf(XElement rule) =>
            rule.Stated("filter") is { } filter ? new QgisFilter(filter, conditions).Read() : Conditions.Always;

        var filters = parent.Children("rule").Where(rule => !IsElse(rule)).ToDictionary(rule => rule, FilterOf);
        var claiming = filters.Where(entry => entry.Key.Stated("filter") is not null);
        var otherwise = Conditions.Not(Conditions.Any([.. claiming.Select(entry => entry.Value)]));
        foreach (var rule in parent.Children("rule").Where(rule => rule.Stated("checkstate") != "0").OrderBy(IsElse))
        {
            var holds = Conditions.All([within, filters.GetValueOrDefault(rule, otherwise)]);
            if (rule.Stated("symbol") is { } symbol)
            {
                yield return new StyleRule(rule.Stated("label"), ColourOf(renderer, symbol), holds)
                {
                    IsOutline = LayersOf(renderer, symbol).All(layer => FillOf(layer) is null),
                };
            }

            foreach (var inner in Rules(rule, holds, renderer))
                yield return inner;
        }
    }

    private List<StyleRule> Ramp(XElement renderer)
    {
        var shader = renderer.Below("colorrampshader").FirstOrDefault();
        var entries = shader?.Children("item").Select(EntryOf) ?? [];
        return shader?.Stated("colorRampType") switch
        {
            "EXACT" => RasterRamp.Exact(entries, conditions),
            "DISCRETE" => RasterRamp.Bands(entries, "<=", conditions),
            _ => throw RasterRamp.Blended(),
        };
    }

    private static RampEntry EntryOf(XElement entry) =>
        new(entry.Stated("value") ?? "", entry.Stated("label"), StyleColours.Parse(entry.Stated("color")));

    private static string AttributeOf(XElement renderer) =>
        renderer.Stated("attr")?.Trim('"') ?? throw new FormatException("it names no attribute");

    /// <summary>The colour of a symbol's lowest layer that has one. A hollow area takes its outline's.</summary>
    private static Colour? ColourOf(XElement renderer, string? symbol) =>
        LayersOf(renderer, symbol)
            .Select(layer => FillOf(layer) ?? OutlineOf(layer))
            .FirstOrDefault(colour => colour is not null);

    private static IEnumerable<XElement> LayersOf(XElement renderer, string? symbol)
    {
        var symbols = renderer.Child("symbols")?.Children("symbol");
        return symbols?.FirstOrDefault(each => each.Stated("name") == symbol)?.Below("layer") ?? [];
    }

    private static Colour? FillOf(XElement layer) =>
        Setting(layer, "style") == "no" ? null : StyleColours.Parse(Setting(layer, "color"));

    private static Colour? OutlineOf(XElement layer) =>
        StyleColours.Parse(Setting(layer, "line_color") ?? Setting(layer, "outline_color"));

    /// <summary>A symbol layer's setting. Before QGIS 3.26 each is a prop element, with k and v.</summary>
    private static string? Setting(XElement layer, string name)
    {
        var settings = layer.Children("prop").Concat(layer.Children("Option").Elements());
        var found = settings.FirstOrDefault(each => (each.Stated("k") ?? each.Stated("name")) == name);
        return found?.Stated("v") ?? found?.Stated("value");
    }
}
