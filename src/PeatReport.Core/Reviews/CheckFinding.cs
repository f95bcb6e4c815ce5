using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Reviews;

/// <summary>What a check found. Its message may go in the report, so it names no line.</summary>
/// <param name="Subject">The probe, element or parameter, as an acceptance names it.</param>
internal sealed record CheckFinding(string Subject, Place Place, string Message)
{
    /// <summary>The message in words for the report, where it names a column or a setting by its key.</summary>
    public string? InWords { get; init; }

    /// <summary>The subject in words for the report, where it is a setting's key.</summary>
    public string? SubjectInWords { get; init; }

    /// <summary>The elements or features by which an acceptance may also name it.</summary>
    public IReadOnlyList<string> OtherSubjects { get; init; } = [];

    public bool IsCoveredBy(Acceptance acceptance, FindingCode code) =>
        OtherSubjects.Prepend(Subject).Any(name => acceptance.Covers(code, name));

    /// <summary>Why the engineer accepts it; null if they have not.</summary>
    public string? Reason { get; init; }
}
