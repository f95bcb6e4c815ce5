using System.Xml;
using PeatReport.Cli.Arguments;
using PeatReport.Cli.Building;
using PeatReport.Cli.Outputs;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Changes;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Results;
using PeatReport.Core.Sources;
using PeatReport.Documents.Structure;
using PeatReport.Inputs.Files;
using PeatReport.Rendering.Html;
using PeatReport.Revisions.Issuing;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli.Comparing;

/// <summary>
/// One side of a comparison. Its report is always read from HTML, so that a fresh one and an issued one are read alike.
/// </summary>
/// <param name="Blocks">Null for an output folder that has no HTML report.</param>
/// <param name="Style">Where its own templates and theme are.</param>
internal sealed record SiteVersion(ResultsFile Results, Manifest Made, IReadOnlyList<Block>? Blocks, IFileSource Style)
{
    public required VersionState State { get; init; }

    /// <summary>The name of the folder that it was read from.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The files that an issued revision was made from. Null for any other version.</summary>
    public IFileSource? FrozenInputs { get; init; }

    /// <summary>
    /// How to load a site folder, an output folder or <c>SITE@id</c>. Null, with a message, if it is none of them.
    /// </summary>
    public static Func<FindingList, SiteVersion?>? Named(SiteArgument named, Terminal terminal)
    {
        if (!Directory.Exists(named.Folder) && named.Text.Contains('@'))
        {
            return IssuedArgument.Find(named, terminal) is var (site, id)
                ? findings => Issued(site, id, findings)
                : null;
        }

        if (named.Open(terminal) is not { } source)
            return null;

        var folder = new DirectoryInfo(named.Folder);
        var isOutput =
            File.Exists(Path.Combine(named.Folder, Manifest.FileName))
            && new InputFiles(source, new FindingList()).Named("site").Count == 0;
        var isIssued =
            isOutput
            && Directory.Exists(Path.Combine(named.Folder, "inputs"))
            && folder.Parent?.Name == IssuedFolder.Root;
        SiteVersion? Load(FindingList findings)
        {
            if (isIssued && folder.Parent?.Parent is { } owner)
                return Issued(new DiskFolder(owner.FullName, named.AllowsOutside), folder.Name, findings);
            return isOutput
                ? Stored(StoredOutputs.Read(source, "", findings), source, findings)
                : Built(source, findings);
        }

        return findings => Load(findings) is { } version ? version with { Folder = folder.Name } : null;
    }

    private static SiteVersion? Built(IFileSource site, FindingList findings) =>
        new Pipeline(site, findings, Progress.None).Compose() is { } report ? Of(report, site) : null;

    /// <summary>A site as it stands.</summary>
    public static SiteVersion Of(Report report, IFileSource site)
    {
        var isIssued = IssuedFolder.Find(site, report.Results.Site.Revision) is not null;
        var blocks = HtmlReader.Read(ReportFiles.HtmlOf(report.Document).ToBytes());
        return new SiteVersion(report.Results, report.Made, blocks, site)
        {
            State = (isIssued, report.Standing.IsDraft) switch
            {
                (_, true) => VersionState.Draft,
                (true, _) => VersionState.Issued,
                _ => VersionState.Unissued,
            },
        };
    }

    public static SiteVersion? Issued(IFileSource site, string id, FindingList findings)
    {
        if (StoredOutputs.Read(site, IssuedFolder.Of(id), findings) is not { } stored)
            return null;

        var inputs = FrozenFiles.Inputs(site, id, stored.Manifest);
        return Stored(stored, inputs, findings) is { } version
            ? version with
            {
                State = VersionState.Issued,
                FrozenInputs = inputs,
            }
            : null;
    }

    private static SiteVersion? Stored(StoredOutputs? stored, IFileSource style, FindingList findings)
    {
        var name = OutputFormat.Html.Path();
        try
        {
            var blocks = stored?.Output(name, findings) is { } html ? HtmlReader.Read(html) : null;
            if (stored is null || findings.HasErrors)
                return null;

            var isDraft = stored.Results.Findings.Any(finding => finding.Code == FindingCodes.Draft.Name);
            var state = isDraft ? VersionState.Draft : VersionState.Built;
            return new SiteVersion(stored.Results, stored.Manifest, blocks, style) { State = state };
        }
        catch (XmlException error)
        {
            findings.Error(
                "damaged-output",
                new Place(name),
                $"is not a report that PeatReport wrote: {error.Message}"
            );
            return null;
        }
    }
}
