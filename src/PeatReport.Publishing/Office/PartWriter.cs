using System.Xml;
using System.Xml.Linq;

namespace PeatReport.Publishing.Office;

/// <summary>Streams the elements of one vocabulary, for the parts that grow with the site.</summary>
internal sealed class PartWriter(XmlWriter xml, XmlVocabulary vocabulary)
{
    /// <summary>A writer for another vocabulary, at the same place in the same part.</summary>
    public PartWriter In(XmlVocabulary other) => new(xml, other);

    /// <summary>Starts an element, which ends when the result is disposed of.</summary>
    public OpenElement Open(string name, params ReadOnlySpan<(string Name, XmlValue Value)> attributes)
    {
        xml.WriteStartElement(vocabulary.Prefix, name, vocabulary.Uri);
        foreach (var attribute in attributes)
            Attribute(attribute.Name, attribute.Value);
        return new OpenElement(xml);
    }

    public void Empty(string name, params ReadOnlySpan<(string Name, XmlValue Value)> attributes) =>
        Open(name, attributes).Dispose();

    /// <inheritdoc cref="XmlVocabulary.Value"/>
    public void Value(string name, XmlValue value) => Empty(name, ("val", value));

    /// <summary>Adds an attribute to the element just opened.</summary>
    public void Attribute(string name, XmlValue value)
    {
        if (value.Text is null)
            return;
        if (vocabulary.PrefixesAttributes)
            xml.WriteAttributeString(vocabulary.Prefix, name, vocabulary.Uri, value.Text);
        else
            xml.WriteAttributeString("", name, "", value.Text);
    }

    /// <summary>Declares a prefix on the element just opened, so that those within need not each do so.</summary>
    public void Declare(XmlVocabulary other) => xml.WriteAttributeString("xmlns", other.Prefix, null, other.Uri);

    public void Text(string name, string text)
    {
        using (Open(name))
            xml.WriteString(XmlText.Allowed(text));
    }

    /// <summary>Writes a text element, and keeps the spaces at either end, which Office would otherwise drop.</summary>
    public void TextWithSpaces(string name, string text)
    {
        using (Open(name))
        {
            xml.WriteAttributeString("xml", "space", null, "preserve");
            xml.WriteString(XmlText.Allowed(text));
        }
    }

    public void Write(XElement tree) => tree.WriteTo(xml);

    public readonly struct OpenElement(XmlWriter xml) : IDisposable
    {
        public void Dispose()
        {
            // A writer that has failed refuses every call, which would hide why it failed.
            if (xml.WriteState != WriteState.Error)
                xml.WriteEndElement();
        }
    }
}
