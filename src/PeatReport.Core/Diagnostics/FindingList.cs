namespace PeatReport.Core.Diagnostics;

/// <summary>Collects findings, so that reading can go on past the first fault. Several threads may add to it.</summary>
internal sealed class FindingList
{
    private readonly HashSet<Finding> findings = [];

    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public void Error(string code, Place place, string message, string? hint = null) =>
        Add(new Finding(Severity.Error, code, place, message, hint));

    public void Warning(FindingCode code, Place place, string message, string? hint = null) =>
        Add(Finding.Of(Severity.Warning, code, place, message, hint));

    public void Note(FindingCode code, Place place, string message, string? hint = null) =>
        Add(Finding.Of(Severity.Note, code, place, message, hint));

    public void Add(Finding finding)
    {
        lock (findings)
        {
            findings.Add(finding);
            ErrorCount += finding.Severity == Severity.Error ? 1 : 0;
        }
    }

    public void AddAll(FindingList others)
    {
        foreach (var finding in others.findings)
            Add(finding);
    }

    /// <summary>The findings, worst first and then by file and line. One that was raised twice appears once.</summary>
    public IReadOnlyList<Finding> Sorted() =>
        [
            .. findings
                .OrderBy(finding => finding.Severity)
                .ThenBy(finding => finding.Place.File, StringComparer.Ordinal)
                .ThenBy(finding => finding.Place.Line)
                .ThenBy(finding => finding.Message, StringComparer.Ordinal),
        ];
}
