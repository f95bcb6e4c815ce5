using System.Text.Json.Serialization;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;

namespace PeatReport.Results.Entries;

/// <summary>The shape of results.json, by these names in snake case. Scripts rely on them: add, but never rename.
/// Issued revisions are read back through it, so nothing that is added can be required.</summary>
internal sealed record ResultsFile
{
    public const int CurrentFormat = 1;
    public const string FileName = "results.json";

    public required int Format { get; init; }

    public required Verdict Verdict { get; init; }

    public required SiteEntry Site { get; init; }

    public required ParametersEntry Parameters { get; init; }

    public required RulesEntry Rules { get; init; }

    public required SurveyEntry Survey { get; init; }

    public required IReadOnlyList<WaterLevelEntry> WaterLevels { get; init; }

    public required GridEntry? Grid { get; init; }

    public required IReadOnlyList<RestrictedAreaEntry> RestrictedAreas { get; init; }

    public required IReadOnlyList<ProbeEntry> Probes { get; init; }

    public required IReadOnlyList<ElementEntry> Elements { get; init; }

    public required IReadOnlyList<SourceEntry> Sources { get; init; }

    public required IReadOnlyList<FindingEntry> Findings { get; init; }

    public LikelihoodEntry? Likelihood { get; init; }

    public InterpolationEntry? Interpolation { get; init; }

    public IReadOnlyList<ParameterSetEntry>? ParameterSets { get; init; }

    public IReadOnlyList<LogEntry>? Logs { get; init; }

    public IReadOnlyList<FoundingEntry>? Founding { get; init; }

    public IReadOnlyList<SlopeSectionEntry>? SlopeSections { get; init; }

    public VolumesEntry? Volumes { get; init; }

    public ManagementEntry? Management { get; init; }

    public IReadOnlyList<CheckFindingEntry>? Checks { get; init; }

    public IReadOnlyList<VerdictReasonEntry>? VerdictReasons { get; init; }

    public LocalPatchesEntry? LocalPatches { get; init; }

    public BogBurstEntry? BogBurst { get; init; }

    public LocationEntry? Location { get; init; }

    public IReadOnlyList<MapEntry>? Maps { get; init; }

    public IReadOnlyList<FailureEntry>? Failures { get; init; }

    public RainfallEntry? Rainfall { get; init; }

    public IReadOnlyList<NearFeatureEntry>? NearFeatures { get; init; }

    public IReadOnlyList<CoreBandEntry>? Cores { get; init; }

    public IReadOnlyList<RouteEntry>? Routes { get; init; }

    public IReadOnlyList<CrossingEntry>? Crossings { get; init; }

    /// <summary>An account of how each file was read. It is not a result.</summary>
    public IReadOnlyList<FileReadEntry>? FilesRead { get; init; }

    /// <summary>
    /// The <see cref="JsonPaths"/> of the file that this was read from. Null for new results, which have every key.
    /// </summary>
    [JsonIgnore]
    public Lazy<IReadOnlySet<string>>? StoredPaths { get; init; }

    /// <summary>Whether it records a key. An earlier version's file may not, which is no change in the site.</summary>
    public bool Holds(string path) => StoredPaths?.Value.Contains(path) != false;

    public OutputFile ToFile() => JsonFiles.Of(FileName, this, () => ResultsContext.Default.ResultsFile);
}

/// <summary>Something that a check found.</summary>
/// <param name="Accepted">The engineer's reason for accepting it; null while it is open.</param>
internal sealed record CheckFindingEntry(
    string Code,
    string Subject,
    string Message,
    string File,
    int? Line,
    string? Accepted
);

internal sealed record FindingEntry(string Code, string Severity, string Message, string File, int? Line, string? Hint)
{
    /// <summary>What it does to the result. Null for an error.</summary>
    public string? Effect { get; init; }
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true
)]
[JsonSerializable(typeof(ResultsFile))]
internal sealed partial class ResultsContext : JsonSerializerContext;
