using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PeatReport.Inputs.Layers;

/// <summary>The balloon of a placemark, which is where ArcGIS and others put its attributes.</summary>
/// <param name="Text">What the balloon shows, without markup.</param>
internal sealed partial record KmlDescription(string Text, IReadOnlyList<FeatureValue> Attributes)
{
    /// <summary>The longest name of an attribute. Longer text before a colon is a sentence.</summary>
    private const int MaxNameLength = 40;

    private const RegexOptions Markup =
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking;

    /// <summary>
    /// Reads the attributes from an HTML table, or else from lines such as "Depth: 1.2" and "Depth = 1.2".
    /// </summary>
    public static KmlDescription Of(XElement? description)
    {
        if (description is null)
            return new KmlDescription("", []);

        var html = description.HasElements ? string.Concat(description.Nodes()) : description.Value;
        html = HiddenMarkup().Replace(html, "");
        var inTable = FromTable(html);
        if (inTable.Count > 0)
            return new KmlDescription("", inTable);

        var text = PlainText(html);
        return new KmlDescription(text, [.. text.Split('\n').SelectMany(FromLine)]);
    }

    /// <summary>
    /// Reads an HTML table that has a name and a value to each row, or a row of names over a row of values.
    /// </summary>
    private static List<FeatureValue> FromTable(string html)
    {
        var rows = RowStart().Split(html).Skip(1).Select(Cells);
        var filled = rows.Where(cells => cells.Count > 1).ToList();
        if (filled is [{ Count: > 2 } names, var values])
            return [.. names.Zip(values, Pair)];
        return [.. filled.Where(cells => cells.Count == 2).Select(cells => Pair(cells[0], cells[1]))];
    }

    private static List<string> Cells(string row) =>
        [.. CellStart().Split(row).Skip(1).Select(cell => PlainText(CellEnd().Split(cell)[0]))];

    private static IEnumerable<FeatureValue> FromLine(string line)
    {
        var separator = line.AsSpan().IndexOfAny(':', '=');
        return separator is > 0 and <= MaxNameLength ? [Pair(line[..separator], line[(separator + 1)..])] : [];
    }

    private static FeatureValue Pair(string name, string value) =>
        new(name.Trim().TrimEnd(':'), value.Trim() is "<Null>" or "<null>" ? "" : value);

    private static string PlainText(string html)
    {
        var text = Tag().Replace(LineBreak().Replace(html, "\n"), "");
        return WebUtility.HtmlDecode(text).Replace('\u00A0', ' ').Trim();
    }

    [GeneratedRegex(@"<(?:script|style|head)[\s>].*?</(?:script|style|head)>|<!--.*?-->", Markup)]
    private static partial Regex HiddenMarkup();

    [GeneratedRegex(@"<tr(?:\s[^<>]*)?>", Markup)]
    private static partial Regex RowStart();

    [GeneratedRegex(@"<t[dh](?:\s[^<>]*)?>", Markup)]
    private static partial Regex CellStart();

    [GeneratedRegex(@"</t(?:[dhr]|able)\s*>", Markup)]
    private static partial Regex CellEnd();

    [GeneratedRegex(@"<(?:br|/p|/div|/li)(?:[\s/][^<>]*)?>", Markup)]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"</?[a-z][^<>]*>", Markup)]
    private static partial Regex Tag();
}
