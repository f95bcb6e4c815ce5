using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

internal sealed record VerdictReasonEntry(Verdict Verdict, string Code, string Subject);

internal sealed record LocalPatchesEntry(int Count, double AreaM2);

/// <summary>The ground and the readings that are screened as prone to a bog burst.</summary>
/// <param name="AreaM2">The area of such ground, or null with no terrain.</param>
internal sealed record BogBurstEntry(double? AreaM2, int ReadingCount);

/// <summary>Where the governing factor of safety is, and in which case.</summary>
/// <param name="CalculatedFos">
/// The factor as calculated, which is lower than the governing one where it is in a local patch.
/// </param>
internal sealed record GoverningEntry(
    string Case,
    double Easting,
    double Northing,
    bool IsOnFootprint,
    bool IsLocal,
    double CalculatedFos
)
{
    public const string OwnLoad = "own_load";

    /// <summary>
    /// The probe whose measured slope or own strength is taken there; null for the terrain and the design values.
    /// </summary>
    public string? MeasuredAt { get; init; }
}

/// <summary>The least that an element can be rated, and the evidence that sets it.</summary>
/// <param name="Raises">Whether the floor is above the method's own rating.</param>
internal sealed record FloorEntry(string Code, RiskRating Rating, double? Fos, bool Raises)
{
    /// <summary>The id of the vane, failure, crack or other element that sets it.</summary>
    public string? Subject { get; init; }

    /// <summary>The distance from the footprint to the floor's cause, where that lies off it.</summary>
    public double? DistanceM { get; init; }
}

/// <summary>The check of sliding under an element's own load.</summary>
internal sealed record LoadedEntry(string Kind, double LoadKpa, double? Fos)
{
    public double? BearingFos { get; init; }

    public double? HeapFos { get; init; }
}

/// <summary>A receptor that a slide from an element would reach.</summary>
internal sealed record ReachedEntry(string? Name, string? Kind, int Consequence, double DistanceM, bool IsTraced);

/// <summary>A gap that the engineer has accepted.</summary>
internal sealed record WaiverEntry(Gap Gap, string Reason);
