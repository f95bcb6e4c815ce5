using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Inputs.Settings;

/// <summary>A site that names no country is taken to be in Scotland if it is on the British grid.</summary>
internal static class AssumedCountry
{
    // A line from the Solway to Berwick, good to about 15 km.
    private static readonly Position Solway = new(330_000, 562_000);
    private static readonly Position Berwick = new(400_000, 640_000);
    private const double MullOfGallowayNorthing = 528_000;

    public static void NoteIfDoubtful(Site site, FindingList findings)
    {
        if (site.Project.Country != Country.Scotland || site.Probes is not [{ Position: var at }, ..])
            return;

        var share = (at.Easting - Solway.Easting) / (Berwick.Easting - Solway.Easting);
        var border = Math.Clamp(
            double.Lerp(Solway.Northing, Berwick.Northing, share),
            MullOfGallowayNorthing,
            Berwick.Northing
        );
        if (at.Northing < border)
        {
            findings.Note(
                FindingCodes.AssumedCountry,
                new Place(SiteYaml.FileName),
                "no country is given, so the report speaks of Scotland, but the site seems to lie south of the border",
                "set country to england, wales or scotland"
            );
        }
    }
}
