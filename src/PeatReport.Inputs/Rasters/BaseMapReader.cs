using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Settings;

namespace PeatReport.Inputs.Rasters;

/// <summary>Maps or aerial photographs to draw the plans over: GeoTIFFs, or PNGs and JPEGs with world files.</summary>
internal sealed class BaseMapReader(InputFiles files, InputLocator locator, FindingList findings)
{
    private const string Input = "basemap";
    private const long MostPixels = 150_000_000;

    private static readonly string[] Extensions = [".tif", ".tiff", ".png", ".jpg", ".jpeg"];

    public IReadOnlyList<BaseMap> Read(Site site) =>
        [.. locator.Find(Input, Extensions).Select(file => InputFault.Catch(file.Path, "a georeferenced picture", findings, () => Read(file.Path, file.Settings, site))).OfType<BaseMap>()];

    private BaseMap? Read(string path, InputSettings settings, Site site)
    {
        if (files.ReadBytes(path) is not { } bytes)
            return null;

        using var tiff = InputFiles.Extension(path) is ".tif" or ".tiff" ? TiffFile.Open(new MemoryStream(bytes)) : null;
        var (placement, declared) = Georeference.Of(tiff, path, files);
        var corner = new Envelope(placement.Transform(new Coordinate(0, 0), new Coordinate()));
        if (DeclaredCrs.Settle(declared, settings.Crs, site.Project.Crs, corner, Input, new Place(path), findings) is not { } crs || site.Probes.Count == 0)
            return null;

        // Across one site a change of projection is as good as affine, so it is matched at three points there.
        var (centre, fromSite, toPixel) = (site.Extent.Centre, new Reprojection(site.Project.Crs, crs), placement.GetInverse());
        Coordinate[] ground = [centre, new(centre.X + 1000, centre.Y), new(centre.X, centre.Y + 1000)];
        var pixels = Array.ConvertAll(ground, point => toPixel.Transform(fromSite.Apply(point.X, point.Y).ToCoordinate(), new Coordinate()));
        var onSite = AffineTransformationFactory.CreateFromControlVectors(pixels[0], pixels[1], pixels[2], ground[0], ground[1], ground[2]);
        return tiff is null ? new BaseMap(new SourceImage(path, bytes), null, onSite) : Decoded(tiff, path, onSite);
    }

    private static BaseMap Decoded(Tiff tiff, string path, AffineTransformation placement)
    {
        var (width, height) = (tiff.Whole(TiffTag.IMAGEWIDTH), tiff.Whole(TiffTag.IMAGELENGTH));
        if ((long)width * height > MostPixels)
            throw new InputFault($"has more than {MostPixels / 1_000_000} million pixels", hint: "clip it to the site");

        var pixels = new int[width * height];
        return tiff.ReadRGBAImageOriented(width, height, pixels, Orientation.TOPLEFT, stopOnError: true)
            ? new BaseMap(new SourceImage(path, MemoryMarshal.AsBytes(pixels.AsSpan()).ToArray()), (width, height), placement)
            : throw new InputFault("is not a colour or grey picture");
    }
}
