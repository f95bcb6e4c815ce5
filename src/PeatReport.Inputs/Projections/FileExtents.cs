using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Inputs.Projections;

/// <summary>Where each file lies on the site's grid, so that files which miss each other can be named.</summary>
internal sealed class FileExtents(FindingList findings)
{
    /// <summary>Further apart than this, two files are not of one site.</summary>
    private const double ApartMetres = 10_000;

    /// <summary>
    /// Further from the survey than this, mapped water leaves every element looking far from a stream.
    /// </summary>
    private const double DoubtfulMetres = 2000;

    private readonly List<PlacedFile> files = [];

    public static Envelope Swapped(Envelope extent) => new(extent.MinY, extent.MaxY, extent.MinX, extent.MaxX);

    public static string Around(Envelope extent) =>
        extent.IsNull ? "nowhere on this grid" : $"{extent.Centre.X:0} E, {extent.Centre.Y:0} N";

    /// <summary>
    /// Reports a raster that misses the site. Its axes cannot have been swapped, so that is not suggested.
    /// </summary>
    public static void ReportMiss(
        string input,
        Place place,
        Envelope extent,
        string other,
        Envelope site,
        FindingList findings
    ) => findings.Error("layers-miss", place, Miss(extent, other, site), OtherSystemHint(input));

    /// <param name="ifSwapped">
    /// Where the geometries would lie if the file's two axes were read the other way round.
    /// </param>
    public void Add(string input, Place place, IReadOnlyCollection<Geometry> geometries, Envelope ifSwapped)
    {
        var extent = new Envelope();
        foreach (var geometry in geometries)
            extent.ExpandToInclude(geometry.EnvelopeInternal);
        if (!extent.IsNull)
            files.Add(new PlacedFile(input, place, extent, ifSwapped, geometries.Count));
    }

    /// <summary>
    /// Reports the files that lie apart from the rest. The site grows outwards from the largest probe file, so that a
    /// long route in several files holds together.
    /// </summary>
    public void ReportMisses()
    {
        if (files.Where(file => file.Input == "probes").MaxBy(file => file.Count) is not { } anchor)
            return;

        var site = anchor.Extent.Copy();
        List<PlacedFile> rest = [.. files];
        while (rest.Find(file => file.Input != "watercourses" && IsWith(file.Extent, site)) is { } next)
        {
            site.ExpandToInclude(next.Extent);
            rest.Remove(next);
        }

        foreach (var file in rest)
        {
            var apartMetres = file.Extent.Distance(site);
            if (!IsWith(file.Extent, site))
            {
                var hint = SwapHint(file, anchor, site) ?? OtherSystemHint(file.Input);
                findings.Error("layers-miss", file.Place, Miss(file.Extent, anchor.Place.File, site), hint);
            }
            else if (apartMetres > DoubtfulMetres)
            {
                var message = $"comes no nearer to the site than {apartMetres / 1000:0.#} km";
                const string hint = "check that it is the right file, and that it covers the site";
                findings.Warning(FindingCodes.LayersFarApart, file.Place, message, hint);
            }
        }
    }

    private static string Miss(Envelope extent, string other, Envelope site) =>
        $"does not overlap {other}: it lies around {Around(extent)}, and {other} around {Around(site)}, "
        + $"{extent.Distance(site) / 1000:0.#} km apart";

    private static string OtherSystemHint(string input) =>
        $"check that it is the right file; if it is in another coordinate system, set inputs.{input}.crs in site.yaml";

    /// <summary>
    /// A hint to swap the axes of one of two files. Null unless that would really bring it to the other.
    /// </summary>
    private static string? SwapHint(PlacedFile file, PlacedFile anchor, Envelope site)
    {
        var which = (WouldMeet(file, site), WouldMeet(anchor, file.Extent)) switch
        {
            (true, true) => "one of them",
            (true, false) => file.Place.File,
            (false, true) => anchor.Place.File,
            _ => null,
        };
        const string remedy = "correct it, or set swap_axes: true for it under inputs in site.yaml";
        return which is null ? null : $"they would meet if easting and northing were swapped in {which}: {remedy}";
    }

    /// <summary>
    /// Whether a file would meet an extent with its axes swapped. One stray point makes a file span the country, so its
    /// middle must come near too.
    /// </summary>
    private static bool WouldMeet(PlacedFile file, Envelope other) =>
        !file.IfSwapped.IsNull
        && file.IfSwapped.Distance(other) < DoubtfulMetres
        && file.IfSwapped.Centre.Distance(other.Centre) < ApartMetres;

    private static bool IsWith(Envelope extent, Envelope site) => extent.Distance(site) <= ApartMetres;

    private sealed record PlacedFile(string Input, Place Place, Envelope Extent, Envelope IfSwapped, int Count);
}
