using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Application.Editing;

/// <summary>Why an edit or another request was not carried out, in words for the user.</summary>
internal sealed class RefusalException(string message) : Exception(message)
{
    private const int MaxAlike = 3;

    /// <summary>Whether the request was valid, but the site or its files do not allow it now.</summary>
    public bool IsConflict { get; init; }

    /// <summary>The causes and hints to show under the message, one to a line.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    public static RefusalException Because(string message, FindingList findings)
    {
        var errors = findings.Sorted().Where(finding => finding.Severity == Severity.Error);

        // One wrong unit can fault every row of a file.
        var details = errors
            .GroupBy(error => (error.Code, error.Place.File))
            .SelectMany(alike =>
                alike
                    .Take(MaxAlike)
                    .SelectMany(error => MessageText.Lines(error))
                    .Concat(alike.Count() > MaxAlike ? [$"and {alike.Count() - MaxAlike:N0} more like that"] : [])
            );
        return new(message) { Details = [.. details] };
    }
}
