using System.Text.Json.Serialization;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

internal sealed record ElementEntry
{
    public required string Id { get; init; }

    public required string Kind { get; init; }

    public required ElementStatus Status { get; init; }

    public required IReadOnlyList<Gap> Gaps { get; init; }

    public required string? Geometry { get; init; }

    public required int ProbeCount { get; init; }

    public required DepthEntry? DepthM { get; init; }

    public required double? WatercourseM { get; init; }

    public required string? WatercourseBand { get; init; }

    public required CasesEntry? Fos { get; init; }

    public required StabilityClass? Stability { get; init; }

    public required RiskRating? Rating { get; init; }

    public RegisterEntry? Register { get; init; }

    public required IReadOnlyList<SectionEntry> Sections { get; init; }

    public JudgementEntry? Observations { get; init; }

    public JudgementEntry? TypedWatercourse { get; init; }

    public WeightedEntry? Weighted { get; init; }

    public SusceptibilityEntry? Susceptibility { get; init; }

    public FloatingEntry? Floating { get; init; }

    public double? GoverningFos { get; init; }

    public GoverningEntry? Governing { get; init; }

    public RiskRating? MethodRating { get; init; }

    public RiskRating? RatingBeforeControls { get; init; }

    public IReadOnlyList<FloorEntry>? Floors { get; init; }

    public LoadedEntry? Loaded { get; init; }

    public bool? FootprintIsAssumed { get; init; }

    public bool? IsOnBurstGround { get; init; }

    public IReadOnlyList<ReachedEntry>? Reaches { get; init; }

    public IReadOnlyList<WaiverEntry>? AcceptedGaps { get; init; }

    public MarginsEntry? Margins { get; init; }

    /// <summary>The score, for a method that has no key of its own.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ScoreEntry? Score { get; init; }

    /// <summary>The method's entry, under whichever key it has filled in.</summary>
    [JsonIgnore]
    public IScored? Scored => Score ?? Register ?? Weighted ?? (IScored?)Susceptibility;
}

/// <summary>The strengths at which an element's result changes, and the height of peat that it could store.</summary>
/// <param name="IsComplete">
/// False where the survey has a gap, so that the true margins may be smaller. Only where it is true does a null mean
/// that nothing sets a limit.
/// </param>
internal sealed record MarginsEntry(
    double? StrengthAtRequiredKpa,
    double? StrengthAtFailureKpa,
    double? AllowableStorageM,
    double? LowestVaneKpa,
    bool IsComplete
);

internal sealed record FloatingEntry(
    double LoadKpa,
    double Fos,
    StabilityClass Stability,
    double DepthM,
    double SlopeDeg
);

/// <summary>The results of one section of a route.</summary>
internal sealed record SectionEntry
{
    public required double FromM { get; init; }

    public required double ToM { get; init; }

    public required ElementStatus Status { get; init; }

    public required DepthEntry? DepthM { get; init; }

    public required double? WatercourseM { get; init; }

    public required CasesEntry? Fos { get; init; }

    public required RiskRating? Rating { get; init; }

    public double? GoverningFos { get; init; }
}

/// <summary>Something that the engineer judged of an element, and where the element then stood.</summary>
/// <param name="Digest">A hash that changes if the judgement does.</param>
/// <param name="MadeAt">Where the element stood, as well-known text; null if it stands there still.</param>
/// <param name="StaleM">How far it has moved since, if that is far enough for the judgement to need confirming.</param>
internal sealed record JudgementEntry(string Digest, string? MadeAt, double? StaleM);

internal sealed record DepthEntry(double Min, double Mean, double Max);
