using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Exports.Gis;

/// <summary>
/// The layout as it was assessed, with its moves made, for the designer to take back into CAD or a GIS.
/// </summary>
internal static class AssessedLayout
{
    /// <summary>AutoCAD's numbered colours, in the order of the kinds.</summary>
    private static readonly int[] ColourNumbers = [1, 30, 7, 6, 5, 4, 2, 34, 3, 8];

    /// <summary>The layout's files, or none where no element has a position.</summary>
    public static IEnumerable<OutputFile> Files(Site site, string folder)
    {
        List<Element> placed = [.. site.Elements.Where(element => element.Geometry is not null)];
        if (placed.Count == 0)
            yield break;

        var project = site.Project;
        yield return new($"{folder}/layout.dxf", output => WriteDxf(placed, project.Crs, output));
        yield return new($"{folder}/layout.gpkg", () =>
            GeoPackageWriter.Write(LayersOf(placed), [], project.Crs, project.CurrentRevision.Date)
        );
    }

    private static void WriteDxf(List<Element> placed, CoordinateSystem crs, Stream output)
    {
        static string LayerOf(ElementKind kind) => kind.Key().ToUpperInvariant();

        var kinds = placed.Select(element => element.Kind).Distinct().Order();
        DxfWriter.Write(
            $"Layout as assessed, in metres on {crs}",
            [.. kinds.Select(kind => new DxfLayer(LayerOf(kind), ColourNumbers[(int)kind]))],
            [.. placed.Select(element => new DxfShape(LayerOf(element.Kind), element.Geometry!, element.Id))],
            output
        );
    }

    /// <summary>They have the columns of a site's own layout, so that they can take its place.</summary>
    private static IEnumerable<GisLayer> LayersOf(List<Element> placed) =>
        SiteLayers
            .ByShape("layout", placed, element => element.Geometry!)
            .Select(layer =>
                layer
                    .Text("id", element => element.Id)
                    .Text("kind", element => element.Kind.Key())
                    .Text("watercourse_m", element =>
                        element.Watercourse is { } typed ? typed.Band ?? $"{typed.NearestMetres}" : null
                    )
                    .Text("sensitive", element => element.Sensitive ? "yes" : null)
                    .Number("width_m", element => element.WidthMetres)
                    .Text("construction", element => element.Construction?.Key())
                    .Number("founding_depth_m", element => element.FoundingDepthMetres)
                    .Text("foundation", element => element.Foundation)
                    .Number("storage_depth_m", element => element.StorageDepthMetres)
                    .Text("fixed", element => element.IsFixed ? "yes" : null)
                    .Number("moved_m", MetresMoved)
                    .Build()
            );

    private static double? MetresMoved(Element element)
    {
        if (element is not { AsDrawn: { } drawn, Geometry: { } now })
            return null;

        return Math.Round(
            element.IsRoute ? ElementMove.MetresBetween(drawn, now) : drawn.Centroid.Distance(now.Centroid),
            2
        );
    }
}
