using PeatReport.Core.Assessments;
using PeatReport.Core.Constraints;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Results.Entries;
using PeatReport.Results.Layers;

namespace PeatReport.Exports.Gis;

/// <summary>
/// The gis folder: a GeoPackage of the features and their results, a GeoTIFF of each grid, their styles, the
/// layout as assessed, and the constraints for CAD and Google Earth.
/// </summary>
/// <param name="toDegrees">Gives longitude as the easting, and latitude as the northing.</param>
internal sealed class GisExport(FigureContext context, IMethodRecorder recorder, Func<Position, Position> toDegrees)
{
    public const string Folder = "gis";

    private readonly SiteStyles styles = new(context);
    private readonly Lazy<IReadOnlyList<Constraint>> constraints = new(() => ConstraintsOf(context.Assessment));

    private Assessment Assessment => context.Assessment;

    private Project Project => Assessment.Site.Project;

    /// <param name="methodLayers">Enumerated only as the GeoPackage is written.</param>
    public IEnumerable<OutputFile> Files(IEnumerable<GisLayer> methodLayers, IEnumerable<GisRaster> methodRasters)
    {
        var layerStyles = styles.Layers().ToList();
        byte[] GeoPackage()
        {
            var layers = new SiteLayers(Assessment, recorder).All(constraints.Value).Concat(methodLayers);
            return GeoPackageWriter.Write(layers, layerStyles, Project.Crs, Project.CurrentRevision.Date);
        }

        yield return new($"{Folder}/site.gpkg", GeoPackage);
        foreach (var file in AssessedLayout.Files(Assessment.Site, Folder))
            yield return file;
        foreach (var style in layerStyles)
            yield return new($"{Folder}/styles/{style.Layer}.qml", () => QmlWriter.Of(style));
        foreach (var file in context.Grids.All().Select(GisRaster.Of).SelectMany(FilesOf))
            yield return file;
        if (Assessment.Grids is not { } grids)
            yield break;

        foreach (var file in Landform(grids).Concat(methodRasters).SelectMany(FilesOf))
            yield return file;
        yield return new($"{Folder}/constraints.kml", () =>
            new ConstraintKml(context, toDegrees).Write(constraints.Value)
        );
        yield return new($"{Folder}/constraints.dxf", output =>
            ConstraintDxf.Write(constraints.Value, Project.Crs, output)
        );
    }

    private static IReadOnlyList<Constraint> ConstraintsOf(Assessment assessment) =>
        assessment.Grids is { } grids
            ? new ConstraintFinder(assessment.Site, grids, assessment.RestrictedAreas).All()
            : [];

    /// <summary>QGIS takes a grid's style from a file of the same name beside it.</summary>
    private IEnumerable<OutputFile> FilesOf(GisRaster raster)
    {
        yield return new($"{Folder}/{raster.Name}.tif", output =>
            GeoTiffWriter.Write(raster.Make(), Project.Crs, output)
        );
        if (raster.Style is { } style)
            yield return new($"{Folder}/{raster.Name}.qml", () => QmlWriter.Of(style));
    }

    /// <summary>The grids that no plan shows.</summary>
    private static IEnumerable<GisRaster> Landform(SiteGrids grids)
    {
        yield return new("aspect", () => HornSlope.AspectDegrees(grids.ElevationMetres));
        yield return new("curvature-plan", () => ZevenbergenThorneCurvature.Plan(grids.ElevationMetres));
        yield return new("curvature-profile", () => ZevenbergenThorneCurvature.Profile(grids.ElevationMetres));
    }
}
