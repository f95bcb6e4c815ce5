using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

internal sealed record VerdictReasonEntry(Verdict Verdict, string Code, string Subject);

internal sealed record LocalPatchesEntry(int Count, double AreaM2);

/// <param name="AreaM2">Null with no terrain.</param>
internal sealed record BogBurstEntry(double? AreaM2, int ReadingCount);

/// <summary>Where the governing factor of safety is, and in which case.</summary>
/// <param name="CalculatedFos">Lower than the governing one where it is in a local patch.</param>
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

    /// <summary>The probe whose measured slope or own strength is taken there; null for the terrain and the design values.</summary>
    public string? MeasuredAt { get; init; }
}

/// <param name="Raises">It is above the method's own rating.</param>
internal sealed record FloorEntry(string Code, RiskRating Rating, double? Fos, bool Raises)
{
    /// <summary>The id of the vane, failure, crack or other element that sets it.</summary>
    public string? Subject { get; init; }

    /// <summary>From the footprint to its cause, where that lies off it.</summary>
    public double? DistanceM { get; init; }
}

internal sealed record LoadedEntry(string Kind, double LoadKpa, double? Fos)
{
    public double? BearingFos { get; init; }

    public double? HeapFos { get; init; }
}

internal sealed record ReachedEntry(string? Name, string? Kind, int Consequence, double DistanceM, bool IsTraced);

internal sealed record WaiverEntry(Gap Gap, string Reason);
