using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>A safety buffer or a stockpile restriction. Each kind is numbered from north to south, then those that were drawn.</summary>
/// <param name="LowestFos">Null for an area that the engineer drew.</param>
/// <param name="ElementIds">The elements whose footprints it touches.</param>
internal sealed record RestrictedArea(Restriction Kind, int Number, Geometry Outline, double? LowestFos, string? Name, IReadOnlyList<string> ElementIds)
{
    public string Id => $"{(Kind == Restriction.SafetyBuffer ? "SB" : "SR")}{Number}";

    public static IReadOnlyList<RestrictedArea> FindAll(Site site, SiteGrids? grids, IReadOnlyList<ProbeResult> probes)
    {
        var cells = grids is null ? [] : RestrictedCells(grids, probes);

        IEnumerable<RestrictedArea> OfKind(Restriction kind)
        {
            var regions = grids is null ? [] : CellRegions.Of(grids.Stability.Frame, [.. cells.Where(cell => cell.Value.Kind == kind).Select(cell => cell.Key).Order()]);
            return regions.Select(region => (region.Outline, Fos: (double?)region.Cells.Min(cell => cells[cell].Fos), Name: (string?)null))
                .Concat(site.DrawnRestrictions.Where(drawn => drawn.Kind == kind).Select(drawn => (Outline: drawn.Geometry, Fos: (double?)null, drawn.Name)))
                .Select((area, i) => new RestrictedArea(kind, i + 1, area.Outline, area.Fos, area.Name, [.. site.Elements.Where(element => Touches(element, area.Outline, site.GroundRules)).Select(element => element.Id)]));
        }

        return [.. OfKind(Restriction.SafetyBuffer), .. OfKind(Restriction.Stockpile)];
    }

    /// <summary>A probe that falls short restricts its cell too, since its own depth and slope outrank the grid's.</summary>
    private static Dictionary<int, (Restriction Kind, double Fos)> RestrictedCells(SiteGrids grids, IReadOnlyList<ProbeResult> probes)
    {
        var grid = grids.Stability;
        Dictionary<int, (Restriction Kind, double Fos)> cells = [];
        for (var cell = 0; cell < grids.OnSite.Length; cell++)
        {
            if (grids.OnSite[cell] && grid.ClassAt(cell)?.FallsShort() == true && grid.FosAt(cell) is { } fos && fos.RestrictionFor(grid.RequiredFos) is { } kind)
                cells[cell] = (kind, fos.Lowest);
        }

        foreach (var probe in probes)
        {
            if (probe is { Restriction: { } kind, Fos: { } fos } && grid.Frame.IndexAt(probe.Probe.Position) is { } cell)
                cells[cell] = cells.TryGetValue(cell, out var own) ? (own.Kind > kind ? own.Kind : kind, Math.Min(own.Fos, fos.Lowest)) : (kind, fos.Lowest);
        }

        return cells;
    }

    private static bool Touches(Element element, Geometry area, GroundRules rules) => element.Geometry?.IsWithinDistance(area, rules.MarginMetres(element)) == true;
}
