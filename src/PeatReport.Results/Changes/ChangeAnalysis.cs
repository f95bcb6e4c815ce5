namespace PeatReport.Results.Changes;

internal enum VersionState
{
    Issued,

    /// <summary>It differs from the revision that was issued under its id.</summary>
    Draft,
    Unissued,

    /// <summary>An output folder, which does not know whether its revision was issued afterwards.</summary>
    Built,
}

/// <summary>One of the two versions that are compared, apart from its results.</summary>
/// <param name="Folder">The name of the folder that it was read from.</param>
/// <param name="HasHistory">It was built against an issued revision, so knows which of its records have gone stale.</param>
internal sealed record ComparedVersion(VersionState State, string Folder, bool HasHistory);

/// <summary>All that diff has found, with the changes to the site set apart from those of a new program.</summary>
/// <param name="Whole">The changes between the two versions as they stand.</param>
internal sealed record ChangeAnalysis(ChangeSet Whole, ComparedVersion Before, ComparedVersion After)
{
    /// <summary>Neither follows from the other: they are two layouts to choose between.</summary>
    public bool AreOptions { get; init; }

    /// <summary>
    /// The changes from the earlier version as it stands, to what today's program makes of the same files. Null where one program
    /// made both, or those files are not to hand.
    /// </summary>
    public ChangeSet? OfProgram { get; init; }

    /// <summary>The changes to the site alone, from the recalculated earlier version to the later.</summary>
    public ChangeSet OfSite { get; init; } = Whole;

    public bool IsDraft => Before.State == VersionState.Draft || After.State == VersionState.Draft;

    /// <summary>Two programs made them, and what is owed to that cannot be told from the rest.</summary>
    public bool IsProgramMixedIn => OfProgram is null && Whole.Programs.Before != Whole.Programs.After;
}
