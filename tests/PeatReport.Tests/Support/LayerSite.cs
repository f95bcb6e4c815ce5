using System.IO.Compression;
using System.Text;
using PeatReport.Application.Methods;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Sheets;
using PeatReport.Inputs.Tables;

namespace PeatReport.Tests.Support;

/// <summary>A synthetic site in memory, near 600000 E, 700000 N in ITM, which is read and not assessed.</summary>
internal sealed class LayerSite
{
    private readonly MemoryFolder folder = new MemoryFolder().Write("site.yaml", TestSite.Yaml);
    private bool hasProbes;

    public Site Site
    {
        get
        {
            var findings = new FindingList();
            var site = Read(findings).Site;
            Assert.True(site is not null, string.Join('\n', findings.Sorted()));
            return site;
        }
    }

    /// <summary>Each as "severity file:line message (hint)".</summary>
    public string Messages
    {
        get
        {
            var findings = new FindingList();
            Read(findings);
            var lines = findings
                .Sorted()
                .Select(found => $"{found.Severity.Key()} {found.Place} {found.Message} ({found.Hint})");
            return string.Join('\n', lines);
        }
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] files)
    {
        var zipped = new MemoryStream();
        using (var archive = new ZipArchive(zipped, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTime(2026, 3, 2);
                using var stream = entry.Open();
                stream.Write(bytes);
            }
        }

        return zipped.ToArray();
    }

    public static byte[] Zip(string name, string text) => Zip((name, Encoding.UTF8.GetBytes(text)));

    public LayerSite Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public LayerSite Write(string path, byte[] bytes)
    {
        hasProbes |= path.StartsWith("probes", StringComparison.Ordinal);
        folder.Write(path, bytes);
        return this;
    }

    public LayerSite WithInputs(string yaml) => Write("site.yaml", $"{TestSite.Yaml}inputs: {{ {yaml} }}\n");

    public SiteFolder Read(FindingList findings)
    {
        if (!hasProbes)
            folder.Write("probes.csv", "id,easting,northing,depth_m\nP1,600000,700000,1\n");
        return SiteReader.Read(folder, RiskMethods.Readers, findings)!;
    }

    /// <summary>One file as its reader gives it, with no settings. Its name is that of its input.</summary>
    public IReadOnlyList<Sheet> Sheets(string path)
    {
        var findings = new FindingList();
        var schema = new TableSchema(Path.GetFileNameWithoutExtension(path), [], [], IsPlaced: true);
        var files = new SheetFiles(new InputFiles(folder, findings), findings);
        var sheets = files.Open(path, InputSettings.None, new HeaderMatcher(schema, InputSettings.None));
        Assert.True(sheets is not null, string.Join('\n', findings.Sorted()));
        return sheets;
    }

    /// <summary>Each as "layer: count reason".</summary>
    public List<string> LeftOut(string path) =>
        [
            .. Sheets(path)
                .SelectMany(sheet => sheet.LeftOut.Select(left => $"{sheet.Name}: {left.Count} {left.Reason}")),
        ];
}
