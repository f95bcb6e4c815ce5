using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs;

namespace PeatReport.Tests.Support;

/// <summary>What the readers alone make of a folder. Nothing is calculated.</summary>
internal sealed class ReadSite
{
    private readonly SiteFolder? folder;

    public ReadSite(MemoryFolder files)
    {
        var findings = new FindingList();
        folder = SiteReader.Read(files, RiskMethods.Readers, findings);
        Findings = findings.Sorted();
    }

    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Each finding as it is printed, with its hint on the same line.</summary>
    public string Messages =>
        string.Concat(
            Findings.Select(found => $"{found.Place}: {found.Severity.Key()}: {found.Message} [{found.Hint}]\n")
        );

    public Site Site
    {
        get
        {
            Assert.True(folder?.Site is not null, Messages);
            return folder.Site;
        }
    }

    public IReadOnlyList<Probe> Probes => Site.Probes;

    public IReadOnlyList<FileReadEntry> FilesRead => folder?.FilesRead ?? [];

    /// <summary>The messages of a folder that must be refused.</summary>
    public string Refusal
    {
        get
        {
            Assert.Null(folder?.Site);
            return Messages;
        }
    }

    /// <summary>With settings on Irish Transverse Mercator.</summary>
    public static MemoryFolder Folder(string moreSettings = "") =>
        new MemoryFolder().Write("site.yaml", TestSite.Yaml + moreSettings);

    /// <summary>With one probe, at 600000 E, 700000 N.</summary>
    public static MemoryFolder Probed(string moreSettings = "") =>
        Folder(moreSettings).Write("probes.csv", "id,x,y,depth_m\nP1,600000,700000,1\n");

    public static ReadSite OfProbes(string csv, string moreSettings = "") =>
        new(Folder(moreSettings).Write("probes.csv", csv));

    /// <summary>Such as "3 found, 2 used, 1 not probed".</summary>
    public string Account(string path)
    {
        var file = FilesRead.Single(entry => entry.Path == path);
        var leftOut = file.LeftOut.Select(part => $", {part.Count} {part.Reason}");
        return $"{file.Found} found, {file.Used} used{string.Concat(leftOut)}";
    }
}
