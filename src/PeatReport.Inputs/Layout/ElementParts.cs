using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Linemerge;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Layout;

/// <summary>
/// Makes elements of the features of a layer, where one track is often many features and an area is often a line.
/// </summary>
internal static class ElementParts
{
    /// <summary>Outlines that are further apart than this are not of one turbine, though they have one name.</summary>
    private const double OneTurbineMetres = 40;

    /// <summary>
    /// Merges the lines or areas that have one id and kind into one element. Points are never merged.
    /// </summary>
    public static IEnumerable<Element> Joined(IEnumerable<Element> features)
    {
        var alike = features
            .Index()
            .GroupBy(
                feature =>
                    (feature.Item.Id, feature.Item.Kind, Alone: feature.Item.Geometry is IPuntal ? feature.Index : -1),
                feature => feature.Item
            );
        return alike
            .Select(parts => parts.ToList())
            .SelectMany(parts => AreSeveralTurbines(parts) ? parts : [Merged(parts)]);
    }

    /// <summary>
    /// Fills in a compound or the like that is drawn as a line round it, so that it covers the ground inside.
    /// </summary>
    public static Element Filled(Element element, FindingList findings)
    {
        var isArea = element is { IsRoute: false, Kind: not ElementKind.Other, WidthMetres: null };
        if (!isArea || element.Geometry is not (ILineal and Geometry line))
            return element;

        var enclosure = Enclosure.Of(line);
        if (enclosure.IsWhole)
        {
            Enclosure.NoteGap(enclosure.GapMetres, element.Source, findings);
            return element with { Geometry = Shapes.Collected(enclosure.Areas) };
        }

        findings.Warning(
            FindingCodes.OpenOutline,
            element.Source,
            $"\"{element.Id}\" is a line that does not close, so only a strip along it was assessed",
            "close its outline, or give it a width_m; if it is not part of the works, move it to another layer"
        );
        return element;
    }

    /// <summary>
    /// Gives each element an id of its own. In a drawing, a turbine and its hardstand often have one label or block
    /// between them. The turbine keeps the name.
    /// </summary>
    public static List<Element> WithDistinctIds(List<Element> drawn)
    {
        var kindsById = drawn.ToLookup(
            element => element.Id,
            element => element.Kind,
            StringComparer.OrdinalIgnoreCase
        );
        return drawn.ConvertAll(element =>
            element.Kind == kindsById[element.Id].Min()
                ? element
                : element with
                {
                    Id = $"{element.Id} {element.Kind.Key().Replace('_', ' ')}",
                }
        );
    }

    private static bool AreSeveralTurbines(List<Element> parts) =>
        parts[0] is { Kind: ElementKind.Turbine, Geometry: { } first }
        && parts.Exists(part => part.Geometry?.Distance(first) > OneTurbineMetres);

    /// <summary>Merges the parts of one element. Where they disagree, the more cautious value holds.</summary>
    private static Element Merged(List<Element> parts)
    {
        if (parts.Count == 1)
            return parts[0];

        return parts[0] with
        {
            Geometry = Merged([.. parts.Select(part => part.Geometry).OfType<Geometry>()]),
            Watercourse = parts.Select(part => part.Watercourse).MinBy(distance => distance?.NearestMetres),
            Sensitive = parts.Exists(part => part.Sensitive),
            IsFixed = parts.Exists(part => part.IsFixed),
            WidthMetres = parts.Max(part => part.WidthMetres),
            Construction = parts.Max(part => part.Construction),
            FoundingDepthMetres = parts.Max(part => part.FoundingDepthMetres),
            StorageDepthMetres = parts.Min(part => part.StorageDepthMetres),
        };
    }

    private static Geometry? Merged(Geometry[] shapes)
    {
        if (!Array.TrueForAll(shapes, shape => shape is ILineal))
            return Shapes.Collected(shapes);

        var merger = new LineMerger();
        merger.Add(shapes);
        return Shapes.Collected(merger.GetMergedLineStrings());
    }
}
