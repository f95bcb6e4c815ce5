using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Html;

/// <summary>Reads back the runs and captions that <see cref="HtmlText"/> wrote.</summary>
internal static class HtmlTextReader
{
    /// <summary>An attribute's value, or null if the element has no such attribute.</summary>
    public static string? Text(this XElement element, string attribute) => element.Attribute(attribute)?.Value;

    /// <summary>A colour that an element's style attribute sets, as in "background:#d5ecd4".</summary>
    public static Colour? StyledColour(this XElement element, string property)
    {
        var style = element.Text("style") ?? "";
        var start = style.IndexOf($"{property}:#", StringComparison.Ordinal);
        if (start < 0)
            return null;

        var channels = Convert.FromHexString(style.AsSpan(start + property.Length + ":#".Length, "rrggbb".Length));
        return new Colour(channels[0], channels[1], channels[2]);
    }

    /// <param name="tag">The name of the element that holds the owner's caption.</param>
    public static Caption? CaptionOf(XElement owner, string tag)
    {
        if (owner.Element(tag) is not { } caption)
            return null;
        return new Caption(caption.Element("b")?.Value ?? "", RunsIn(caption, skip: "b"), owner.Text("id") ?? "");
    }

    /// <param name="skip">The element that holds a number or a name, and is followed by a space.</param>
    public static List<Run> RunsIn(XElement parent, string? skip = null)
    {
        if (!parent.HasElements)
            return parent.Value.Length == 0 ? [] : [new Run(parent.Value)];

        var nodes = parent.Nodes().Where(node => node is not XElement child || child.Name.LocalName != skip);
        List<Run> runs = [.. nodes.SelectMany(node => RunsOf(node, new Run("")))];
        if (runs.Count > 0)
            runs[0] = runs[0] with { Text = runs[0].Text.TrimStart(' ') };
        return runs.FindAll(run => run.Text.Length > 0);
    }

    /// <param name="outer">Carries the style and the link of the elements around the node.</param>
    private static IEnumerable<Run> RunsOf(XNode node, Run outer)
    {
        if (node is not XElement element)
            return node is XText text ? [outer with { Text = text.Value }] : [];
        if (element.Name.LocalName == "br")
            return [new Run("\n")];

        var anchor = element.Text("href") is ['#', .. var target] ? target : outer.Anchor;
        var inner = outer with { Style = outer.Style | StyleOf(element), Anchor = anchor };
        return element.Nodes().SelectMany(child => RunsOf(child, inner));
    }

    private static RunStyle StyleOf(XElement element)
    {
        var style = HtmlText.Tags.FirstOrDefault(tag => tag.Name == element.Name.LocalName).Style;
        return element.Text("class") == "whole" ? style | RunStyle.Unbroken : style;
    }
}
