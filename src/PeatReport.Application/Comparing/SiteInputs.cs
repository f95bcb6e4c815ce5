using PeatReport.Application.Building;
using PeatReport.Application.History;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Application.Comparing;

/// <summary>What one version's results were calculated from.</summary>
internal sealed record SiteInputs(Site Site, IRiskMethod Method)
{
    /// <summary>Reads a site's inputs, or gives null if they have errors.</summary>
    public static SiteInputs? Read(IFileSource source, Plugins plugins)
    {
        var findings = new FindingList();
        var pipeline = new Pipeline(source, findings, Progress.None) { Plugins = plugins };
        return pipeline.Read() is { Site: { } site } folder
            ? new SiteInputs(
                new IssueHistory(source, findings).Traced(site, Pipeline.ManifestOf(folder)),
                folder.Method
            )
            : null;
    }
}
