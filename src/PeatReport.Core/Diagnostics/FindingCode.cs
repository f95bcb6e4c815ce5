namespace PeatReport.Core.Diagnostics;

/// <summary>
/// What a warning or a note does to the result. None may stand beside a rating that it shows to be wrong.
/// </summary>
internal enum Effect
{
    /// <summary>The ratings already follow the finding.</summary>
    Governs,

    /// <summary>The finding leaves the assessment incomplete wherever it could change a rating.</summary>
    Gap,

    /// <summary>The finding bears on no one rating, but the summary states it.</summary>
    Caveat,

    /// <summary>The finding cannot make a rating wrong.</summary>
    Housekeeping,
}

/// <summary>A kind of warning or note. <see cref="FindingCodes"/> declares them all.</summary>
internal sealed record FindingCode(string Name, Effect Effect)
{
    public override string ToString() => Name;
}
