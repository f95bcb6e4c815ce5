using System.Xml.Linq;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>Reads the placemarks of KML, as a layer for each folder. Links to other files are not followed.</summary>
internal static class KmlLayers
{
    private static readonly string[] Pictures = ["GroundOverlay", "ScreenOverlay", "PhotoOverlay"];

    /// <summary>
    /// Reads all the KML in a KMZ, since GDAL puts each layer in a file of its own, and only links to them from
    /// doc.kml.
    /// </summary>
    public static IReadOnlyList<Sheet> ReadArchive(byte[] bytes, LayerFile file)
    {
        var documents = Archives
            .Unpack(bytes, "keep only the part that covers the site", ".kml")
            .Where(part => !InputFiles.IsClutter(Path.GetFileName(part.Name)))
            .ToList();
        if (documents.Count == 0)
            throw new InputFault("holds no .kml file");

        HashSet<string> packed = [.. documents.Select(document => Path.GetFileName(document.Name))];
        return [.. documents.SelectMany(document => Read(document.Bytes, file, packed))];
    }

    public static IReadOnlyList<Sheet> Read(byte[] bytes, LayerFile file) => Read(bytes, file, packed: []);

    private static List<Sheet> Read(byte[] bytes, LayerFile file, HashSet<string> packed)
    {
        var root = XmlTree.Parse(bytes, file.Settings.Encoding);
        var folders = root.DescendantsAndSelf().Where(item => IsContent(item, packed)).GroupBy(item => item.Parent);
        return [.. folders.Select(folder => ReadFolder(NamesAround(folder.Key), folder, file))];
    }

    private static bool IsContent(XElement item, HashSet<string> packed) =>
        item.Name.LocalName switch
        {
            "Placemark" => true,
            "NetworkLink" => !packed.Contains(Path.GetFileName(TargetOf(item))),
            var name => Pictures.Contains(name),
        };

    /// <summary>The folder's own name, and then those of the folders that it lies in.</summary>
    private static List<string> NamesAround(XElement? folder)
    {
        var names = (folder?.AncestorsAndSelf() ?? []).Select(container => container.TextOf("name"));
        return [.. names.Where(name => name.Length > 0)];
    }

    private static Sheet ReadFolder(List<string> names, IEnumerable<XElement> items, LayerFile file)
    {
        var layer = new LayerBuilder(file, names.FirstOrDefault(file.Stem));

        // ArcGIS repeats a layer's labels as points in a folder of their own.
        var holdsLabels = layer.Name.StartsWith("Feature Labels (", StringComparison.Ordinal);
        foreach (var item in items)
        {
            if (item.Name.LocalName == "NetworkLink")
                LeaveOutLink(item, layer, file);
            else if (item.Name.LocalName != "Placemark")
                layer.LeaveOut("a picture laid over the map");
            else if (holdsLabels)
                layer.LeaveOut("the label of another feature");
            else
                layer.Add(KmlPlacemark.Read(item, file));
        }

        return layer.ToSheet(DeclaredCrs.Of(CoordinateSystems.Wgs84)) with
        {
            Within = [.. names.Skip(1)],
        };
    }

    private static void LeaveOutLink(XElement link, LayerBuilder layer, LayerFile file)
    {
        layer.LeaveOut("a link to another file, which is not followed");
        if (file.IsWanted(layer.Name))
        {
            file.Findings.Warning(
                FindingCodes.UnreadLayer,
                file.PlaceAt(link.Line()),
                $"the link to \"{TargetOf(link)}\" was not followed",
                "if it matters, save what it shows into this file"
            );
        }
    }

    private static string TargetOf(XElement link) => link.Below("href").FirstOrDefault()?.Value.Trim() ?? "";
}
