using System.Xml.Linq;

namespace PeatReport.Publishing.Office;

/// <summary>A link from one part to another, or to a web address.</summary>
internal sealed record Relationship(string Id, string Type, string Target, bool IsExternal = false);

/// <summary>The parts that describe a package itself (ECMA-376, part 2).</summary>
internal static class PackageParts
{
    public const string PropertiesPath = "docProps/core.xml";
    public const string PropertiesType = "application/vnd.openxmlformats-package.core-properties+xml";

    private const string RelationshipsType = "application/vnd.openxmlformats-package.relationships+xml";
    private const string Schemas = "http://schemas.openxmlformats.org/package/2006";

    private static readonly XmlVocabulary Types = new("", $"{Schemas}/content-types");
    private static readonly XmlVocabulary Links = new("", $"{Schemas}/relationships");
    private static readonly XmlVocabulary CoreProperties = new("cp", $"{Schemas}/metadata/core-properties");
    private static readonly XmlVocabulary DublinCore = new("dc", "http://purl.org/dc/elements/1.1/");
    private static readonly XmlVocabulary Terms = new("dcterms", "http://purl.org/dc/terms/");
    private static readonly XmlVocabulary Instance = new("xsi", "http://www.w3.org/2001/XMLSchema-instance", true);

    public static XElement ContentTypes(IEnumerable<(string Path, string MediaType)> parts)
    {
        var byExtension = Types.Element("Default", ("Extension", "rels"), ("ContentType", RelationshipsType));
        var byName = parts.Select(part =>
            Types.Element("Override", ("PartName", $"/{part.Path}"), ("ContentType", part.MediaType))
        );
        return Types.Group("Types", [byExtension, .. byName]);
    }

    public static XElement RootRelationships(string mainPath) =>
        Relationships([
            new Relationship("rId1", $"{XmlVocabulary.Relationships.Uri}/officeDocument", mainPath),
            new Relationship("rId2", $"{Links.Uri}/metadata/core-properties", PropertiesPath),
        ]);

    public static XElement Relationships(IEnumerable<Relationship> links) =>
        Links.Group("Relationships", links.Select(Describe));

    public static XElement Properties(string title, DateOnly date) =>
        CoreProperties.Group(
            "coreProperties",
            CoreProperties.Declaration(),
            DublinCore.Declaration(),
            Terms.Declaration(),
            Instance.Declaration(),
            DublinCore.Group("title", new XText(XmlText.Allowed(title))),
            Terms.Group("created", Instance.Attribute("type", "dcterms:W3CDTF"), new XText($"{date:O}T00:00:00Z"))
        );

    private static XElement Describe(Relationship link) =>
        Links.Element(
            "Relationship",
            ("Id", link.Id),
            ("Type", link.Type),
            ("Target", link.Target),
            ("TargetMode", link.IsExternal ? "External" : null)
        );
}
