namespace PeatReport.Results.Entries;

internal sealed record SiteEntry(
    string Name,
    string Revision,
    DateOnly Date,
    string Method,
    string Crs,
    IReadOnlyList<string> Confirmed
);

internal sealed record RulesEntry(
    double ReachM,
    double NamedReachM,
    double SectionM,
    double LineWidthM,
    double MaxDistanceM
)
{
    public double? EvidenceM { get; init; }

    public double? ThinSoilM { get; init; }

    public double? LocalPatchM2 { get; init; }

    public double? FallLineM { get; init; }

    public double? WaterRiseM { get; init; }

    public double? RunoutM { get; init; }

    public double? RunoutMarginM { get; init; }

    public double? LookAheadM { get; init; }

    public double? BurstDepthM { get; init; }

    public double? BurstStrengthKpa { get; init; }
}

internal sealed record ParametersEntry
{
    public required double UndrainedStrengthKpa { get; init; }

    public required double CohesionKpa { get; init; }

    public required double FrictionAngleDeg { get; init; }

    public required double PeatUnitWeightKnM3 { get; init; }

    public required double WaterUnitWeightKnM3 { get; init; }

    public required double SurchargeKpa { get; init; }

    public required double WaterLevel { get; init; }

    public required double RequiredFos { get; init; }
}
