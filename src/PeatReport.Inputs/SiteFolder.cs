using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs;

/// <summary>A site folder as read.</summary>
/// <param name="Site">The site, or null if the folder has errors. Its templates can still be checked.</param>
/// <param name="Inputs">Every file read from the site folder, its own templates included.</param>
internal sealed record SiteFolder(
    Site? Site,
    IRiskMethod Method,
    ReportSources Sources,
    IReadOnlyList<FileDigest> Inputs,
    IReadOnlyList<FileDigest> BuiltInTemplates
)
{
    public required IReadOnlyList<FileReadEntry> FilesRead { get; init; }
}
