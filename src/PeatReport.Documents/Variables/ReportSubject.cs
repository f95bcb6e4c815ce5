using PeatReport.Core.Assessments;
using PeatReport.Core.Changes;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Documents.Variables;

/// <summary>All that one report is about.</summary>
internal sealed record ReportSubject(
    Assessment Assessment,
    IMethodVariables Method,
    Standing Standing,
    Provenance Provenance
)
{
    /// <summary>Those raised so far, of which the summary states the caveats.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}

/// <summary>Which program made a report, and from which files.</summary>
internal sealed record Provenance(string Version, IReadOnlyList<FileDigest> Inputs);
