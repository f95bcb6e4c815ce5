using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Application.Editing;

/// <summary>Why an edit or another request was not carried out, in words for the user.</summary>
internal sealed class RefusalException(string message) : Exception(message)
{
    /// <summary>Whether the request was valid, but the site or its files do not allow it now.</summary>
    public bool IsConflict { get; init; }

    /// <summary>The causes and hints to show under the message, one to a line.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    public static RefusalException Because(string message, FindingList findings)
    {
        var errors = findings.Sorted().Where(finding => finding.Severity == Severity.Error);
        return new(message) { Details = [.. errors.SelectMany(error => MessageText.Lines(error))] };
    }
}
