using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Figures;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>All that the documents of one build are about.</summary>
internal sealed record SiteSubject(
    Assessment Assessment,
    IMethodVariables Method,
    IssueStatus IssueStatus,
    Provenance Provenance
)
{
    public required IMethodRecorder Recorder { get; init; }

    /// <summary>The site's figures, which its documents share.</summary>
    public required FigureCatalogue Figures { get; init; }

    /// <summary>The findings raised so far, of which the summary states the caveats.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    private ReportVariables? Variables { get; set; }

    /// <summary>The documents share one set of variables, so that a figure is the same wherever it stands.</summary>
    public ReportVariables VariablesFor(ReportSources sources) =>
        Variables ??= new ReportVariables(this, sources, new Labels(sources.Labels));
}

/// <summary>Which program made a report, and from which files.</summary>
internal sealed record Provenance(string Version, IReadOnlyList<FileDigest> Inputs);
