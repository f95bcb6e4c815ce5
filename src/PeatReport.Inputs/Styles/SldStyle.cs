using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Styles;

/// <summary>An OGC Styled Layer Descriptor, 1.0 or 1.1.</summary>
internal sealed class SldStyle(XElement root)
{
    private static readonly Dictionary<string, string> Signs = new()
    {
        ["PropertyIsEqualTo"] = "=",
        ["PropertyIsNotEqualTo"] = "<>",
        ["PropertyIsLessThan"] = "<",
        ["PropertyIsLessThanOrEqualTo"] = "<=",
        ["PropertyIsGreaterThan"] = ">",
        ["PropertyIsGreaterThanOrEqualTo"] = ">=",
    };

    private readonly Conditions conditions = new();

    /// <exception cref="FormatException">If it is of a kind that cannot be followed.</exception>
    public MapStyle Read()
    {
        // A rule that only labels features is no class.
        var drawing = root.Below("Rule").Where(rule => Symbolizers(rule).Any());
        var ramp = root.Below("ColorMap").FirstOrDefault();
        var rules = ramp is null ? [.. drawing.Select(RuleOf)] : Ramp(ramp);
        return rules.Count > 0
            ? new MapStyle(rules, conditions.Uses) { DrawsEveryRule = ramp is null }
            : throw new FormatException("it has no symbols");
    }

    private static IEnumerable<XElement> Symbolizers(XElement rule) =>
        rule.Elements()
            .Where(each => each.Name.LocalName is "PolygonSymbolizer" or "LineSymbolizer" or "PointSymbolizer");

    private StyleRule RuleOf(XElement rule)
    {
        var titles = rule.Below("Title").Concat(rule.Children("Name")).Select(title => title.Value.Trim());
        var filter = rule.Child("Filter")?.Elements().FirstOrDefault();

        // QGIS calls the one rule of a plain style "Single symbol".
        var label = titles.FirstOrDefault(title => title is not ("" or "Single symbol"));
        var unfiltered = rule.Child("ElseFilter") is null ? Conditions.Always : null;
        return new StyleRule(label, ColourOf(rule), filter is null ? unfiltered : ConditionOf(filter))
        {
            IsOutline = !rule.Below("Fill").Any(),
        };
    }

    private static Colour? ColourOf(XElement rule)
    {
        var parameters = Symbolizers(rule).Descendants().ToList();
        Colour? Named(string name) => StyleColours.Parse(parameters.Find(each => each.Stated("name") == name)?.Value);

        return Named("fill") ?? Named("stroke");
    }

    private Condition ConditionOf(XElement test)
    {
        var kind = test.Name.LocalName;
        FormatException TooHard() => new($"its rule at line {test.Line()} is not a simple comparison");
        string Attribute() =>
            test.Elements().FirstOrDefault() is { Name.LocalName: "PropertyName" or "ValueReference" } name
                ? name.Value.Trim()
                : throw TooHard();
        string LiteralIn(XElement? holder) => holder?.Child("Literal")?.Value ?? throw TooHard();
        List<Condition> Inner() => [.. test.Elements().Select(ConditionOf)];

        return kind switch
        {
            "And" => Conditions.All(Inner()),
            "Or" => Conditions.Any(Inner()),
            "Not" => Conditions.Not(Conditions.Any(Inner())),
            "PropertyIsNull" => conditions.IsEmpty(Attribute()),
            "PropertyIsBetween" => conditions.Between(
                Attribute(),
                LiteralIn(test.Child("LowerBoundary")),
                LiteralIn(test.Child("UpperBoundary"))
            ),
            "PropertyIsLike" => conditions.Like(
                Attribute(),
                Pattern(test, LiteralIn(test)),
                ignoreCase: test.Stated("matchCase") == "false"
            ),
            _ when Signs.TryGetValue(kind, out var sign) => conditions.Compare(Attribute(), sign, LiteralIn(test)),
            _ => throw TooHard(),
        };
    }

    private static string Pattern(XElement like, string literal) =>
        literal.Replace(like.Stated("wildCard") ?? "*", "*").Replace(like.Stated("singleChar") ?? "?", "?");

    private List<StyleRule> Ramp(XElement ramp)
    {
        var entries = ramp.Children("ColorMapEntry")
            .Select(entry => new RampEntry(
                entry.Stated("quantity") ?? "",
                entry.Stated("label"),
                StyleColours.Parse(entry.Stated("color"))
            ));
        return ramp.Stated("type") switch
        {
            "values" => RasterRamp.Exact(entries, conditions),
            "intervals" => RasterRamp.Bands(entries, "<", conditions),
            _ => throw RasterRamp.Blended(),
        };
    }
}
