using PeatReport.Core.Assessments;
using PeatReport.Core.Changes;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Recording;
using PeatReport.Core.Results;
using PeatReport.Core.Sources;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Wording;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli.Building;

/// <param name="Made">What it was made from. It lists no outputs yet.</param>
internal sealed record Report(
    Calculation Calculation,
    Standing Standing,
    Document Document,
    Manifest Made,
    FindingList Findings
)
{
    public required ReportSources Sources { get; init; }

    public Labels Labels => new(Sources.Labels);

    public Assessment Assessment => Calculation.Assessment;

    /// <summary>As they are written, and so with no private names.</summary>
    public ResultsFile Results =>
        ResultsBuilder.WithFindings(Standing.Results, OutputFindings ?? PrivateFindings.Counted(Findings.Sorted()));

    /// <summary>Takes the place of what <see cref="Findings"/> would give.</summary>
    public IReadOnlyList<Finding>? OutputFindings { get; init; }
}
