using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters.Formats;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Inputs.Rasters;

/// <summary>Maps or aerial photographs to draw the plans over: GeoTIFFs, or PNGs and JPEGs with world files.</summary>
internal sealed class BaseMapReader(InputFiles files, InputLocator locator, FindingList findings)
{
    private const string Input = "basemap";
    private const double ControlSpacingMetres = 1000;

    private static readonly string[] Extensions = [".tif", ".tiff", ".png", ".jpg", ".jpeg"];

    public IReadOnlyList<BaseMap> Read(Site site)
    {
        List<BaseMap> maps = [];
        foreach (var (path, settings) in locator.Find(Input, Extensions))
        {
            if (
                InputFault.Catch(path, "a georeferenced picture", findings, () => Read(path, settings, site)) is { } map
            )
            {
                maps.Add(map);
            }
        }

        return maps;
    }

    private BaseMap? Read(string path, InputSettings settings, Site site)
    {
        if (files.ReadBytes(path) is not { } bytes)
            return null;

        var isTiff = InputFiles.Extension(path) is ".tif" or ".tiff";
        var tags = isTiff ? TiffFile.Directories(new MemoryStream(bytes))[0] : null;
        var keys = tags is null ? null : new GeoKeys(tags);
        if (Georeference.Of(keys, new Sidecars(path, files, findings)) is not var (pixelToGround, declared))
            return null;

        var corner = new Envelope(pixelToGround.Transform(new Coordinate(0, 0), new Coordinate()));
        var crs = DeclaredCrs.Settle(
            declared,
            settings.Crs,
            site.Project.Crs,
            corner,
            Input,
            new Place(path),
            findings
        );
        if (crs is null || site.Probes.Count == 0)
            return null;

        var pixelToSite = OnSiteGrid(pixelToGround, crs, site);
        return tags is null
            ? new BaseMap(new SourceImage(path, bytes), null, pixelToSite)
            : new BaseMap(
                new SourceImage(path, TiffPicture.Decode(bytes, tags)),
                (tags.Width, tags.Height),
                pixelToSite
            );
    }

    /// <summary>
    /// A picture's placement on the site's grid. Across one site a change of projection is as good as affine, so it is
    /// matched at three points there.
    /// </summary>
    private static AffineTransformation OnSiteGrid(AffineTransformation pixelToGround, CoordinateSystem crs, Site site)
    {
        var fromSite = new Reprojection(site.Project.Crs, crs);
        var groundToPixel = pixelToGround.GetInverse();
        Coordinate PixelAt(Coordinate point) =>
            groundToPixel.Transform(fromSite.Apply(point.X, point.Y).ToCoordinate(), new Coordinate());

        var centre = site.Extent.Centre;
        Coordinate[] controls =
        [
            centre,
            new(centre.X + ControlSpacingMetres, centre.Y),
            new(centre.X, centre.Y + ControlSpacingMetres),
        ];
        return PlacementFiles.Matching(Array.ConvertAll(controls, PixelAt), controls)
            ?? throw new InputFault("cannot be placed on the site's grid", hint: "export it again as a GeoTIFF");
    }
}
