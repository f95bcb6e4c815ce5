using System.Xml.Linq;

namespace PeatReport.Publishing.Office;

/// <summary>An XML namespace with its prefix. It makes small trees; <see cref="PartWriter"/> streams.</summary>
/// <param name="PrefixesAttributes">
/// Whether attributes are in the namespace too, as Word's are. Most others' are in none.
/// </param>
internal sealed record XmlVocabulary(string Prefix, string Uri, bool PrefixesAttributes = false)
{
    /// <summary>The namespace of the attributes by which one part refers to another.</summary>
    public static XmlVocabulary Relationships { get; } =
        new("r", "http://schemas.openxmlformats.org/officeDocument/2006/relationships", PrefixesAttributes: true);

    public XAttribute Declaration() => new(XNamespace.Xmlns + Prefix, Uri);

    public XAttribute? Attribute(string name, XmlValue value) =>
        value.Text is null ? null : new XAttribute(XName.Get(name, PrefixesAttributes ? Uri : ""), value.Text);

    public XElement Element(string name, params ReadOnlySpan<(string Name, XmlValue Value)> attributes)
    {
        var element = new XElement(XName.Get(name, Uri));
        foreach (var attribute in attributes)
            element.Add(Attribute(attribute.Name, attribute.Value));
        return element;
    }

    /// <summary>A property, which Office writes as an element with the one attribute "val".</summary>
    public XElement Value(string name, XmlValue value) => Element(name, ("val", value));

    /// <summary>An element that only holds others. Nulls are left out.</summary>
    public XElement Group(string name, params IEnumerable<XObject?> content) => Element(name).WithContent(content);
}

internal static class XmlTrees
{
    /// <summary>Adds to an element, and returns it. Nulls are left out.</summary>
    public static XElement WithContent(this XElement element, params IEnumerable<XObject?> content)
    {
        element.Add(content);
        return element;
    }
}
