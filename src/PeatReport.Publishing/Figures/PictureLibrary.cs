using System.Collections.Concurrent;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Figures;

/// <summary>The site's photographs and maps. Each is prepared once, however often the text is composed.</summary>
internal sealed class PictureLibrary(ReportSources sources)
{
    private readonly List<SourceImage> all = [.. sources.Photos, .. sources.Figures];
    private readonly ConcurrentDictionary<string, (Picture? Picture, FindingList Faults)> prepared = [];

    public IEnumerable<string> Paths => all.Select(image => image.Path);

    public SourceImage? Find(string path) =>
        all.Find(image => image.Path == path)
        ?? all.Find(image => string.Equals(image.Path, path, StringComparison.OrdinalIgnoreCase));

    public void PrepareAll() => ParallelWork.Select(all, Prepared);

    /// <summary>The picture, ready for print. Null, with an error, if it cannot be decoded whole.</summary>
    public Picture? Prepare(SourceImage image, FindingList findings)
    {
        var (picture, faults) = Prepared(image);
        findings.AddAll(faults);
        return picture;
    }

    private (Picture? Picture, FindingList Faults) Prepared(SourceImage image) =>
        prepared.GetOrAdd(image.Path, _ => Decode(image));

    private static (Picture? Picture, FindingList Faults) Decode(SourceImage image)
    {
        var faults = new FindingList();
        return (new PictureDecoder(faults).ForPrint(image), faults);
    }
}
