using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;

namespace PeatReport.Core.SiteWide;

/// <summary>
/// A safety buffer or a stockpile restriction. Each kind is numbered from north to south, then those that were drawn.
/// </summary>
/// <param name="LowestFos">The lowest factor of safety in the area, or null for one that the engineer drew.</param>
/// <param name="ElementIds">The elements whose footprints it touches.</param>
internal sealed record RestrictedArea(
    Restriction Kind,
    int Number,
    Geometry Outline,
    double? LowestFos,
    string? Name,
    IReadOnlyList<string> ElementIds
)
{
    public string Id => $"{(Kind == Restriction.SafetyBuffer ? "SB" : "SR")}{Number}";
}
