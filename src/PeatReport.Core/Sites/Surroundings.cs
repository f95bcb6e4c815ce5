using NetTopologySuite.Geometries;

namespace PeatReport.Core.Sites;

/// <summary>The country around a site, from small-scale public data, on the site's grid.</summary>
/// <param name="Shown">The ground that the location map must take in. The outlines reach well beyond it.</param>
/// <param name="Land">The outlines of the land, as closed lines that are cut off out of sight.</param>
/// <param name="Towns">The towns, the nearest first. There is at least one.</param>
internal sealed record Surroundings(
    Position Centre,
    Envelope Shown,
    IReadOnlyList<LinearRing> Land,
    IReadOnlyList<Town> Towns
)
{
    public required IReadOnlyList<LineString> NationalBorders { get; init; }

    public required IReadOnlyList<LineString> CountyBorders { get; init; }

    public required Overview Overview { get; init; }

    /// <summary>Whether the outline is too coarse to show which side of the coast the site is on.</summary>
    public required bool IsByCoast { get; init; }
}

internal sealed record Town(string Name, Position Position, int Population);

/// <summary>An outline of Ireland and Britain, with the site on it. Its points are longitude and latitude.</summary>
internal sealed record Overview(IReadOnlyList<Coordinate[]> Land, IReadOnlyList<Coordinate[]> Borders, Coordinate Site);
