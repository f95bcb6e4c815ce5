namespace PeatReport.Results.Entries;

internal sealed record LogEntry(
    string Id,
    double? Easting,
    double? Northing,
    double DepthM,
    double PeatM,
    double? RockAtM
);

internal sealed record FoundingEntry(
    string Element,
    double? DepthM,
    string Basis,
    string? Log,
    double? DistanceM,
    bool IsInPeat
);

/// <summary>A slip circle and its factor of safety.</summary>
internal sealed record SlipEntry(double Fos, double X, double Y, double Radius);

internal sealed record SectionCaseEntry(SlipEntry? Bishop, SlipEntry? Spencer);

internal sealed record SlopeSectionEntry
{
    public required string Id { get; init; }

    public required string? Element { get; init; }

    public required double? Fos { get; init; }

    public required string Stability { get; init; }

    public required SectionCaseEntry Undrained { get; init; }

    public required SectionCaseEntry Drained { get; init; }

    public required double? SkinFos { get; init; }
}

internal sealed record ExcavationEntry
{
    public required string Id { get; init; }

    public required double AreaM2 { get; init; }

    public required double UnsurveyedM2 { get; init; }

    public required double? AcrotelmM3 { get; init; }

    public required double? CatotelmM3 { get; init; }

    public double? PeatySoilM3 { get; init; }

    public double? BatterM3 { get; init; }

    public required double? TotalM3 { get; init; }

    public required bool IsComplete { get; init; }
}

internal sealed record StoreEntry(string Id, double AreaM2, double DepthM, double CapacityM3);

internal sealed record VolumesEntry
{
    public required double AcrotelmM3 { get; init; }

    public required double CatotelmM3 { get; init; }

    public double? PeatySoilM3 { get; init; }

    /// <summary>The part of the total that is in the batters.</summary>
    public double? BatterM3 { get; init; }

    public required double TotalM3 { get; init; }

    public required bool IsComplete { get; init; }

    public required double Bulking { get; init; }

    public required double CapacityM3 { get; init; }

    /// <summary>The capacity of every place that may take peat: verges, batters, reinstatement and stores.</summary>
    public double? ReuseCapacityM3 { get; init; }

    public required IReadOnlyList<ExcavationEntry> Elements { get; init; }

    public required IReadOnlyList<StoreEntry> Stores { get; init; }
}

internal sealed record ReuseEntry(string Id, string Kind, double CapacityM3, double PlacedM3);

internal sealed record HaulEntry(string From, string To, double M3, double DistanceM);

internal sealed record CarbonEntry(double Tonnes, double Co2Tonnes, double LeastTonnes, double GreatestTonnes);

internal sealed record ManagementEntry(
    IReadOnlyList<ReuseEntry> Reuse,
    IReadOnlyList<HaulEntry> Hauls,
    double SurplusM3,
    CarbonEntry? Carbon
);
