namespace PeatReport.Results.Entries;

/// <param name="BearingDeg">The bearing from the town to the centre of the site, by grid north.</param>
internal sealed record LocationEntry(
    double Easting,
    double Northing,
    string NearestTown,
    double DistanceM,
    double BearingDeg
);

/// <param name="Share">The share of the footprint. Null for a line or a point, which only touches it.</param>
internal sealed record ClassShareEntry(string Class, double? Share);

/// <summary>What one map shows under an element.</summary>
internal sealed record CoverEntry(string Element, IReadOnlyList<ClassShareEntry> Classes, double UnmappedShare);

internal sealed record MapEntry(string Id, string Title, IReadOnlyList<CoverEntry> Elements);

/// <param name="NearestElementM">
/// The distance from the nearest element's footprint. Null where no element has a position.
/// </param>
internal sealed record FailureEntry(string Id, string? NearestElement, double? NearestElementM, bool IsOnSite);

/// <summary>The rain of some days in a row.</summary>
internal sealed record SpellEntry(int Days, double Mm, DateOnly To);

internal sealed record StopLimitEntry(double Mm, int Hours, double? DaysPerYear);

internal sealed record RainfallEntry(
    string? Station,
    DateOnly? From,
    DateOnly? To,
    double? MeanAnnualMm,
    IReadOnlyList<double?> MonthlyMeanMm
)
{
    public IReadOnlyList<SpellEntry>? Wettest { get; init; }

    public IReadOnlyList<StopLimitEntry>? StopLimits { get; init; }
}

internal sealed record NearFeatureEntry(string Element, string Kind, double DistanceM);

internal sealed record CoreBandEntry(
    double FromM,
    double ToM,
    int LogCount,
    double? MeanHumification,
    double? MeanWetness
);

/// <summary>The length of a route in one band of peat depth.</summary>
/// <param name="OverM">The band is deeper than this, up to the next band's.</param>
internal sealed record DepthLengthEntry(double OverM, double LengthM);

internal sealed record RouteEntry(
    string Element,
    double LengthM,
    double NotSurveyedM,
    double NoPeatM,
    IReadOnlyList<DepthLengthEntry> ByDepth
);

/// <param name="Watercourse">The watercourse's name, or null where it has none.</param>
internal sealed record CrossingEntry(
    string Element,
    string? Watercourse,
    double ChainageM,
    double Easting,
    double Northing,
    double? DepthM,
    double? SlopeDeg
);
