using PeatReport.Application.Building;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs;

namespace PeatReport.Application.Watching;

/// <summary>A site as it was read, and its results. It is ready before the report is.</summary>
internal sealed record Analysis(SiteFolder Folder, Calculation Calculation);

/// <summary>How a watched site stands. What it holds of earlier builds outlasts errors.</summary>
internal sealed record PreviewState
{
    /// <summary>Names this watch, so that a page left open from an earlier one does not take its first build for its own.</summary>
    public string Id { get; } = Guid.NewGuid().ToString("N");

    /// <summary>Counts changes of any kind, so that a page can tell when it is behind.</summary>
    public int Version { get; init; }

    /// <summary>Counts good builds.</summary>
    public int Build { get; init; }

    public bool IsBuilding { get; init; } = true;

    /// <summary>The last that was reached.</summary>
    public Analysis? Analysis { get; init; }

    /// <summary>The last good one; null before there has been one.</summary>
    public Report? Report { get; init; }

    public byte[]? Html { get; init; }

    /// <summary>The findings of the files as they now stand.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public IEnumerable<Finding> Errors => Findings.Where(finding => finding.Severity == Severity.Error);
}
