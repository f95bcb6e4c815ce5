using System.Text;
using MetadataExtractor;
using MetadataExtractor.Formats.Exif;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Content;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Desk;

/// <summary>Places photographs by their GPS tags, or else at the feature that names them.</summary>
internal static class PhotoPlaces
{
    /// <summary>Beyond the site's window by more than this, a photograph would only shrink the plan.</summary>
    private const double OffSiteMetres = 500;

    /// <summary>
    /// The largest error of a GPS fix that is used. A worse one could put a photograph at the wrong element.
    /// </summary>
    private const double MaxErrorMetres = 30;

    /// <summary>
    /// The largest dilution of precision that is used. A receiver's few metres of error are multiplied by it.
    /// </summary>
    private const double MaxDilution = 10;

    public static IReadOnlyList<PlacedPhoto> Of(
        InputFiles files,
        IReadOnlyList<SourceImage> photos,
        IReadOnlyList<WalkoverFeature> features,
        Site site,
        FindingList findings
    )
    {
        if (photos.Count == 0 || site.Probes.Count == 0)
            return [];

        var toSite = new Reprojection(CoordinateSystems.Wgs84, site.Project.Crs);
        var near = site.Window;
        near.ExpandBy(OffSiteMetres);

        Position? ByTags(SourceImage photo)
        {
            if (files.Stream(photo.Path, Exif.Gps) is not { } tags || DegreesIn(tags) is not { IsZero: false } degrees)
                return null;
            if (FaultOfFix(tags) is { } fault)
            {
                const string hint = "to place it on the plan, name it in the photo column of features";
                findings.Note(
                    FindingCodes.PhotoPoorFix,
                    new Place(photo.Path),
                    $"was not placed by its GPS tag, since {fault}",
                    hint
                );
                return null;
            }

            var (easting, northing) = toSite.Apply(degrees.Longitude, degrees.Latitude);
            if (near.Contains(easting, northing))
                return new Position(Math.Round(easting, 1), Math.Round(northing, 1));

            findings.Note(
                FindingCodes.PhotoOffSite,
                new Place(photo.Path),
                "has a GPS tag that is not at the site, and that was not used"
            );
            return null;
        }

        Position? ByFeature(SourceImage photo) =>
            features.FirstOrDefault(feature => feature.Photo == photo.Path) is { } named
                ? Position.Of(named.Geometry.InteriorPoint.Coordinate)
                : null;

        PlacedPhoto? Placed(SourceImage photo) =>
            (ByTags(photo) ?? ByFeature(photo)) is { } at ? new PlacedPhoto(photo.Path, at) : null;

        return [.. photos.Select(Placed).OfType<PlacedPhoto>()];
    }

    private static GeoLocation? DegreesIn(GpsDirectory tags) =>
        InputFault.Catch("", "a GPS tag", new FindingList(), tags.GetGeoLocation);

    /// <summary>
    /// What is wrong with a GPS fix. Null for a sound one, and where the camera says nothing of its quality.
    /// </summary>
    private static string? FaultOfFix(GpsDirectory tags)
    {
        double Number(int tag) =>
            tags.TryGetRational(tag, out var value) && value.Denominator != 0 ? value.ToDouble() : 0;

        if (tags.GetString(GpsDirectory.TagStatus) is ['V' or 'v', ..])
            return "the camera marked its fix as void";
        if (Number(GpsDirectory.TagHPositioningError) is var metres and > MaxErrorMetres)
            return $"its fix may be {metres:0} m out";
        if (Number(GpsDirectory.TagDop) is var dilution and > MaxDilution)
            return $"its fix is poor, with a dilution of precision of {dilution:0.#}";

        var method = Encoding.ASCII.GetString(tags.GetByteArray(GpsDirectory.TagProcessingMethod) ?? []);
        string[] networks = ["CELLID", "WLAN", "NETWORK"];
        return networks.Any(network => method.Contains(network, StringComparison.OrdinalIgnoreCase))
            ? "its position came from a phone network or Wi-Fi"
            : null;
    }
}
