using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Checks;

internal enum CheckGroup
{
    Data,
    Judgement,
    Coverage,
    Completeness,
}

/// <summary>One thing that a second engineer would look for.</summary>
/// <param name="Code">Scripts and acceptances rely on it, so it never changes.</param>
/// <param name="Run">Null where the site has nothing that it could look at.</param>
internal sealed record Check(string Code, CheckGroup Group, string Hint, Func<CheckContext, IEnumerable<Doubt>?> Run);

/// <param name="Texts">The names of the engineer's own texts.</param>
internal sealed record CheckContext(Assessment Assessment, IReadOnlyList<WantedProbe> Wanted, IReadOnlyCollection<string> Texts);

/// <summary>What a check found. Its message goes in the report too, so it names no line.</summary>
/// <param name="Subject">The probe, element or parameter, as an acceptance names it.</param>
internal sealed record Doubt(string Subject, Place Place, string Message)
{
    /// <summary>Why the engineer accepts it; null if they have not.</summary>
    public string? Reason { get; init; }
}

/// <param name="Subjects">Empty for all that the check finds.</param>
internal sealed record Acceptance(string Code, IReadOnlyList<string> Subjects, string Reason, Place Source)
{
    public bool Covers(Check check, Doubt doubt) => Code == check.Code && (Subjects.Count == 0 || Subjects.Contains(doubt.Subject, StringComparer.OrdinalIgnoreCase));
}
