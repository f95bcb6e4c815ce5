using System.Text;
using System.Xml;
using System.Xml.Linq;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// Reads XML. KML and GPX often leave a prefix undeclared, and each has had several namespaces, so elements are found
/// by local name.
/// </summary>
internal static class XmlTree
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        CheckCharacters = false,
    };

    /// <summary>Parses a document, and gives its root element.</summary>
    /// <exception cref="InputFault">If it is not well-formed.</exception>
    public static XElement Parse(byte[] bytes, Encoding? stated = null)
    {
        if (Ascii.Trim(bytes).GetOffsetAndLength(bytes.Length).Length == 0)
            throw new InputFault("is empty", hint: "export or copy it again");

        try
        {
            Measure(bytes, stated);
            using var reader = Open(bytes, stated);
            return XElement.Load(reader, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            var cause = error.Message.Split(" Line ")[0].TrimEnd('.');
            throw new InputFault(
                $"is damaged or cut short: {cause}",
                Math.Max(1, error.LineNumber),
                "export it again; or, in a text editor, write each & as &amp; and save it in the encoding that its "
                    + "first line declares"
            );
        }
    }

    public static IEnumerable<XElement> Below(this XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    public static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent.Elements().Where(element => element.Name.LocalName == name);

    public static XElement? Child(this XElement parent, string name) => parent.Children(name).FirstOrDefault();

    /// <summary>The text of a child element. Empty where there is no such child.</summary>
    public static string TextOf(this XElement parent, string name) => parent.Child(name)?.Value.Trim() ?? "";

    /// <summary>An attribute's value. Null where it is absent or blank.</summary>
    public static string? Stated(this XElement element, string attribute) =>
        element.Attribute(attribute)?.Value.Trim() is { Length: > 0 } text ? text : null;

    public static int Line(this XElement element) => ((IXmlLineInfo)element).LineNumber;

    /// <summary>
    /// Checks a document against the limits before it is loaded. A tree takes many times the room of its text, and is
    /// walked by recursion.
    /// </summary>
    private static void Measure(byte[] bytes, Encoding? stated)
    {
        using var reader = Open(bytes, stated);
        long elements = 0;
        long commas = 0;
        while (reader.Read())
        {
            elements += reader.NodeType == XmlNodeType.Element ? 1 : 0;
            commas += reader.Value.AsSpan().Count(',');
            TableSize.Require(reader.Depth, Limits.Nesting, "levels of nesting", ((IXmlLineInfo)reader).LineNumber);
            TableSize.Require(elements, Limits.Vertices, "XML elements");
            TableSize.Require(commas / 2, Limits.Vertices, "vertices");
        }
    }

    private static XmlReader Open(byte[] bytes, Encoding? stated)
    {
        var names = new NameTable();
        var context = new XmlParserContext(names, new AnyPrefix(names), null, XmlSpace.None);
        return TextDecoder.OpenXml(bytes, stated, Settings, context);
    }

    private sealed class AnyPrefix(XmlNameTable names) : XmlNamespaceManager(names)
    {
        public override string? LookupNamespace(string prefix) =>
            base.LookupNamespace(prefix) ?? NameTable?.Add($"urn:undeclared:{prefix}");
    }
}
