using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace PeatReport.Exports.Gis;

internal static class XmlFile
{
    /// <summary>Writes a document so that its bytes are the same on every platform.</summary>
    private static readonly XmlWriterSettings Layout = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        Indent = true,
        NewLineChars = "\n",
    };

    public static byte[] BytesOf(XElement root)
    {
        using var bytes = new MemoryStream();
        using (var writer = XmlWriter.Create(bytes, Layout))
            root.Save(writer);
        bytes.WriteByte((byte)'\n');
        return bytes.ToArray();
    }
}
