namespace PeatReport.Results.Entries;

/// <summary>A method's own entry for an element, as far as a comparison of two revisions needs to know it.</summary>
internal interface IScored
{
    /// <summary>The risk score after controls.</summary>
    double? Risk { get; }

    /// <summary>The number of decimals to which the score is printed.</summary>
    int Decimals => 0;
}

internal sealed record ScoreEntry(double? Before, double? After) : IScored
{
    double? IScored.Risk => After;

    int IScored.Decimals => After is { } risk && !double.IsInteger(risk) ? 3 : 0;
}

internal sealed record RegisterEntry(int? Impact, int? ScoreBefore, int? ScoreAfter) : IScored
{
    double? IScored.Risk => ScoreAfter;
}

/// <summary>
/// An element's scores by the weighted method. All are after controls, but for <see cref="RiskBefore"/>.
/// </summary>
internal sealed record WeightedEntry : IScored
{
    public required double HazardTotal { get; init; }

    public required double ConsequenceTotal { get; init; }

    public required double Hazard { get; init; }

    public required double Consequence { get; init; }

    public required double Risk { get; init; }

    public required double RiskBefore { get; init; }

    public required IReadOnlyList<WeightedFactorEntry> Factors { get; init; }

    double? IScored.Risk => Risk;

    int IScored.Decimals => 3;
}

internal sealed record WeightedFactorEntry(string Factor, string Origin, double RatingBefore, double Rating);

internal sealed record SusceptibilityEntry(int? Likelihood, int? Risk, int SourceCount) : IScored
{
    double? IScored.Risk => Risk;
}

internal sealed record LikelihoodEntry(int FacetCount, IReadOnlyList<double> AreaM2);

/// <summary>A source zone, its runout and its risk.</summary>
internal sealed record SourceEntry
{
    public required string Id { get; init; }

    public required string Element { get; init; }

    public required double? FromM { get; init; }

    public required double? ToM { get; init; }

    public required int Likelihood { get; init; }

    public required bool FallsShort { get; init; }

    public required int? Consequence { get; init; }

    public required int? Risk { get; init; }

    public required string? Rating { get; init; }

    public required int RiskAtLeast { get; init; }

    public required double AreaM2 { get; init; }

    public required double WidthM { get; init; }

    public required double VolumeM3 { get; init; }

    public required bool IsDrawn { get; init; }

    public required string EndsAt { get; init; }

    public required IReadOnlyList<ZoneEntry> Zones { get; init; }

    public required IReadOnlyList<ReceptorEntry> Receptors { get; init; }

    public required IReadOnlyList<string> Works { get; init; }

    public required int WorksRisk { get; init; }

    public bool MayBurst { get; init; }

    public int? RiskBeforeControls { get; init; }
}

/// <summary>One zone of a runout.</summary>
internal sealed record ZoneEntry(double ToM, double ThicknessM, double AreaM2, bool IsStalled);

internal sealed record ReceptorEntry(string? Name, string? Kind, double WithinM, int Consequence);
