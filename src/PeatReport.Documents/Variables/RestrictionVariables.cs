using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.SiteWide;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

internal sealed class RestrictedAreaVariables(RestrictedArea area, FosPrinter printer, PlaceDescriber placeDescriber)
    : INamed
{
    private readonly Point inside = area.Outline.InteriorPoint;

    public string Id => area.Id;

    /// <summary>The kind of restriction: safety_buffer or stockpile.</summary>
    public string Kind => area.Kind.Key();

    public double AreaHa => area.Outline.Area / GridVariables.SquareMetresInHectare;

    public double Easting => inside.X;

    public double Northing => inside.Y;

    /// <summary>The lowest factor of safety in the area, or null for one that the engineer drew.</summary>
    public FosVariable? Lowest => area.LowestFos is { } fos ? printer.One(fos) : null;

    public string? Name => area.Name;

    /// <summary>Where the area is, such as "at T1" or "120 m north of T2".</summary>
    public string Place => placeDescriber.Of(area.Outline);

    public IReadOnlyList<string> Elements => [.. area.ElementIds.Order(NaturalOrder.Instance)];
}

internal sealed class RestrictionVariables(IReadOnlyList<RestrictedAreaVariables> areas)
{
    public IReadOnlyList<RestrictedAreaVariables> All => areas;

    public IReadOnlyList<RestrictedAreaVariables> SafetyBuffers =>
        [.. areas.Where(area => area.Kind == "safety_buffer")];

    public IReadOnlyList<RestrictedAreaVariables> Stockpiles => [.. areas.Where(area => area.Kind == "stockpile")];

    /// <summary>The areas that the analysis found, from the lowest factor of safety.</summary>
    public IReadOnlyList<RestrictedAreaVariables> Calculated =>
        [.. areas.Where(area => area.Lowest is not null).OrderBy(area => area.Lowest?.Value)];

    public RestrictedAreaVariables? Largest => areas.MaxBy(area => area.AreaHa);

    public double SafetyBufferHa => SafetyBuffers.Sum(area => area.AreaHa);

    public double StockpileHa => Stockpiles.Sum(area => area.AreaHa);

    public IReadOnlyList<RestrictedAreaVariables> Drawn => [.. areas.Where(area => area.Lowest is null)];

    /// <summary>The elements whose footprints touch a safety buffer.</summary>
    public IReadOnlyList<string> ElementsInBuffers => [.. SafetyBuffers.SelectMany(area => area.Elements).Distinct()];

    public IReadOnlyList<string> ElementsInStockpiles => [.. Stockpiles.SelectMany(area => area.Elements).Distinct()];
}
