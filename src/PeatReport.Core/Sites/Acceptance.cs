using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>A finding that the engineer has accepted, and why.</summary>
/// <param name="Subjects">What it is accepted for. Empty for every finding with that code.</param>
internal sealed record Acceptance(string Code, IReadOnlyList<string> Subjects, string Reason, Place Source)
{
    public bool Covers(FindingCode code, string subject) =>
        Code == code.Name && (Subjects.Count == 0 || Subjects.Contains(subject, StringComparer.OrdinalIgnoreCase));
}
