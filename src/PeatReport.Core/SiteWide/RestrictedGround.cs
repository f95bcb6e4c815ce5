using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.SiteWide;

/// <summary>The site's restricted areas, and the local patches that are drawn and counted but not listed.</summary>
/// <param name="LocalPatches">The cells of each local patch.</param>
internal sealed record RestrictedGround(
    IReadOnlyList<RestrictedArea> Areas,
    IReadOnlyList<IReadOnlyList<int>> LocalPatches,
    double LocalSquareMetres
)
{
    public static RestrictedGround Of(Site site, SiteGrids? grids, WeakGround? weak)
    {
        if (grids is null || weak is null)
            return new RestrictedGround(Numbered(site, []), [], 0);

        var frame = grids.Stability.Frame;
        var onSite = weak.Cells.Where(cell => grids.OnSite[cell] || weak[cell].HoldsReading).ToList();
        var restricted = onSite.FindAll(cell => weak.RestrictionAt(cell) is not null);
        bool IsBuffer(int cell) => weak.RestrictionAt(cell) == Restriction.SafetyBuffer;
        Found Outlined(Restriction kind, List<int> cells) =>
            new(kind, CellRegions.OutlineOf(frame, [.. cells.Order()]), cells.Min(cell => weak[cell].Lowest));

        var buffers = Patches.Of(frame, restricted.FindAll(IsBuffer));
        List<Found> found = [.. buffers.Select(patch => Outlined(Restriction.SafetyBuffer, patch))];
        List<List<int>> local = [.. Patches.Of(frame, onSite.FindAll(cell => weak.RestrictionAt(cell) is null))];
        foreach (var patch in Patches.Of(frame, restricted))
        {
            // The fringe of a buffer is one area, however many pieces it is in. Slivers of it are drawn but not listed.
            List<int> fringe = [.. patch.Where(cell => !IsBuffer(cell)).Order()];
            bool IsSliver(List<int> piece) =>
                fringe.Count < patch.Count
                && piece.Count * frame.CellArea < site.GroundRules.LocalPatchSquareMetres
                && !piece.Exists(cell => weak[cell].HoldsReading);
            var pieces = Patches.Of(frame, fringe).ToLookup(IsSliver);
            if (pieces[false].Any())
                found.Add(Outlined(Restriction.Stockpile, [.. pieces[false].SelectMany(piece => piece)]));
            local.AddRange(pieces[true]);
        }

        return new RestrictedGround(Numbered(site, found), local, local.Sum(patch => patch.Count) * frame.CellArea);
    }

    private static List<RestrictedArea> Numbered(Site site, List<Found> calculated)
    {
        var drawn = site.DrawnRestrictions.Select(area => new Found(area.Kind, area.Geometry, null, area.Name));
        List<Found> all = [.. calculated, .. drawn];
        var byKind = all.GroupBy(area => area.Kind).OrderByDescending(alike => alike.Key);
        RestrictedArea Listed(Found area, int index) =>
            new(area.Kind, index + 1, area.Outline, area.LowestFos, area.Name, ElementsIn(area.Outline, site));

        return [.. byKind.SelectMany(alike => alike.Select(Listed))];
    }

    private static List<string> ElementsIn(Geometry area, Site site) =>
        [
            .. site
                .Elements.Where(element =>
                    element.Geometry?.IsWithin(area, site.GroundRules.MarginMetres(element)) == true
                )
                .Select(element => element.Id),
        ];

    private sealed record Found(Restriction Kind, Geometry Outline, double? LowestFos, string? Name = null);
}
