using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace PeatReport.Publishing.Office;

/// <summary>
/// An Office Open XML package, with fixed dates and ids so that the same content gives the same bytes. Whatever adds
/// to it returns the id by which the main part refers to the addition.
/// </summary>
internal sealed class OfficePackage(OfficeFormat format, string title, DateOnly date)
{
    public static readonly DateTimeOffset EntryTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>The XML settings. Line ends are left as they are, or Windows would write other bytes.</summary>
    private static readonly XmlWriterSettings Settings = new()
    {
        Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        NewLineHandling = NewLineHandling.None,
    };

    private readonly List<Part> parts = [];
    private readonly List<Relationship> links = [];

    /// <param name="kind">Names both its relationship and its media type, such as "styles".</param>
    /// <param name="write">Called as the package is written, so that a long part is never held whole.</param>
    public string AddXml(string name, string kind, Action<XmlWriter> write)
    {
        parts.Add(new Part(format.PathOf(name), format.MediaTypeOf(kind), AsXml(write)));
        return Link(kind, name);
    }

    public string AddXml(string name, string kind, XElement root) => AddXml(name, kind, root.WriteTo);

    public string AddImage(string name, string mediaType, byte[] bytes)
    {
        parts.Add(new Part(format.PathOf(name), mediaType, stream => stream.Write(bytes), IsPacked: true));
        return Link("image", name);
    }

    public string AddAddress(string url) => Link("hyperlink", url, isExternal: true);

    /// <param name="writeMain">Writes the main part, and may add other parts as it goes.</param>
    public byte[] ToBytes(Action<XmlWriter> writeMain)
    {
        // The lists of parts come first in the file, but are complete only once the main part is written.
        using var mainXml = new MemoryStream();
        AsXml(writeMain)(mainXml);

        var main = new Part(format.PathOf(format.MainName), format.MediaTypeOf(format.MainKind), mainXml.WriteTo);
        var properties = PackageParts.Properties(title, date);
        Part[] listed =
        [
            main,
            new Part(PackageParts.PropertiesPath, PackageParts.PropertiesType, AsXml(properties.WriteTo)),
            .. parts,
        ];
        return Zip([
            Listing("[Content_Types].xml", PackageParts.ContentTypes(listed.Select(part => (part.Path, part.Type)))),
            Listing("_rels/.rels", PackageParts.RootRelationships(main.Path)),
            Listing(format.PathOf($"_rels/{format.MainName}.rels"), PackageParts.Relationships(links)),
            .. listed,
        ]);
    }

    private static Part Listing(string path, XElement root) => new(path, Type: "", AsXml(root.WriteTo));

    private static Action<Stream> AsXml(Action<XmlWriter> write) =>
        stream =>
        {
            using var xml = XmlWriter.Create(stream, Settings);
            xml.WriteStartDocument(standalone: true);
            write(xml);
        };

    private static byte[] Zip(IEnumerable<Part> entries)
    {
        using var output = new MemoryStream();
        using (var archive = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var part in entries)
            {
                var level = part.IsPacked ? CompressionLevel.NoCompression : CompressionLevel.Optimal;
                var entry = archive.CreateEntry(part.Path, level);
                entry.LastWriteTime = EntryTime;
                using var stream = entry.Open();
                part.Write(stream);
            }
        }

        return output.ToArray();
    }

    private string Link(string kind, string target, bool isExternal = false)
    {
        var id = $"rId{links.Count + 1}";
        links.Add(new Relationship(id, $"{XmlVocabulary.Relationships.Uri}/{kind}", target, isExternal));
        return id;
    }

    /// <param name="IsPacked">Whether the part is compressed already, as an image is.</param>
    private sealed record Part(string Path, string Type, Action<Stream> Write, bool IsPacked = false);
}
