using PeatReport.Application.Manifests;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Building;

/// <summary>A site's results, and the documents that were composed from them.</summary>
/// <param name="Manifest">What it was made from. It lists no outputs yet.</param>
internal sealed record Report(
    Calculation Calculation,
    IssueStatus IssueStatus,
    IReadOnlyList<NamedDocument> Documents,
    Manifest Manifest,
    FindingList Findings
)
{
    public required ReportSources Sources { get; init; }

    /// <summary>The first of its documents, which is the stability report unless others alone were asked for.</summary>
    public Document Document => Documents[0].Document;

    public Labels Labels => new(Sources.Labels);

    public Assessment Assessment => Calculation.Assessment;

    /// <summary>The results as they are written, and so with no private names.</summary>
    public ResultsFile Results =>
        ResultsBuilder.WithFindings(IssueStatus.Results, OutputFindings ?? PrivateFindings.Counted(Findings.Sorted()));

    /// <summary>Takes the place of what <see cref="Findings"/> would give.</summary>
    public IReadOnlyList<Finding>? OutputFindings { get; init; }
}
