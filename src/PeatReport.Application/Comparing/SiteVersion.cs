using System.Xml;
using PeatReport.Application.Building;
using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Html;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Comparing;

/// <summary>
/// One side of a comparison. Its documents are always read from HTML, so that a fresh one and an issued one are read alike.
/// </summary>
/// <param name="Documents">The blocks of each, by its name. Empty for an output folder that has no HTML.</param>
/// <param name="Style">Where its own templates and theme are.</param>
internal sealed record SiteVersion(
    ResultsFile Results,
    Manifest Manifest,
    IReadOnlyDictionary<string, IReadOnlyList<Block>> Documents,
    IFileSource Style
)
{
    public required VersionState State { get; init; }

    /// <summary>Its prepared pictures, where it was built afresh. Another version will mostly have the same.</summary>
    public PictureLibrary? Pictures { get; private init; }

    /// <summary>The name of the folder that it was read from.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The files that an issued revision was made from. Null for any other version.</summary>
    public IFileSource? FrozenInputs { get; init; }

    /// <summary>What a site folder's results were calculated from. Null for any other version.</summary>
    public SiteInputs? Inputs { get; init; }

    /// <summary>Loads a site folder, an output folder or the folder of an issued revision. Null if it has errors.</summary>
    public static SiteVersion? Load(
        string path,
        bool allowsOutside,
        FindingList findings,
        Plugins plugins,
        PictureLibrary? pictures = null
    )
    {
        var source = new DiskFolder(path, allowsOutside);
        var folder = new DirectoryInfo(path);
        var isOutput =
            File.Exists(Path.Combine(path, Manifest.FileName))
            && new InputFiles(source, new FindingList()).Named("site").Count == 0;
        var isIssued =
            isOutput && Directory.Exists(Path.Combine(path, "inputs")) && folder.Parent?.Name == IssuedFolder.Root;
        var version =
            isIssued && folder.Parent?.Parent is { } owner
                ? Issued(new DiskFolder(owner.FullName, allowsOutside), folder.Name, findings)
            : isOutput ? Stored(StoredOutputs.Read(source, "", findings), source, findings)
            : new Pipeline(source, findings, Progress.None) { Plugins = plugins, EarlierPictures = pictures }.Compose()
                is { } report
                ? Of(report, source)
            : null;
        return version is null ? null : version with { Folder = folder.Name };
    }

    /// <summary>A site as it stands.</summary>
    public static SiteVersion Of(Report report, IFileSource site)
    {
        var isIssued = IssuedFolder.Find(site, report.Results.Site.Revision) is not null;
        var documents = report.Documents.ToDictionary(
            named => named.Name,
            IReadOnlyList<Block> (named) => HtmlReader.Read(named.FileIn(OutputFormat.Html).ToBytes())
        );
        return new SiteVersion(report.Results, report.Manifest, documents, site)
        {
            Pictures = report.Calculation.Figures.Pictures,
            Inputs = new SiteInputs(report.Assessment.Site, report.Assessment.Method),
            State = (isIssued, report.IssueStatus.IsDraft) switch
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
        if (stored is null)
            return null;

        Dictionary<string, IReadOnlyList<Block>> documents = [];
        foreach (
            var file in stored.Manifest.Outputs.Where(file => file.Path.EndsWith(".html", StringComparison.Ordinal))
        )
        {
            try
            {
                if (stored.Output(file.Path, findings) is { } html)
                    documents[Path.GetFileNameWithoutExtension(file.Path)] = HtmlReader.Read(html);
            }
            catch (XmlException error)
            {
                findings.Error(
                    "damaged-output",
                    new Place(file.Path),
                    $"is not a report that PeatReport wrote: {error.Message}"
                );
            }
        }

        var isDraft = stored.Results.Findings.Any(finding => finding.Code == FindingCodes.Draft.Name);
        var state = isDraft ? VersionState.Draft : VersionState.Built;
        return findings.HasErrors
            ? null
            : new SiteVersion(stored.Results, stored.Manifest, documents, style) { State = state };
    }
}
