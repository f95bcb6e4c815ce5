using System.Collections.Concurrent;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Figures;

/// <summary>The site's photographs and maps. Each is prepared once, however often the site is built.</summary>
internal sealed class PictureLibrary
{
    private readonly List<SourceImage> all;
    private readonly ConcurrentDictionary<string, Preparation> prepared = [];

    /// <param name="earlier">The library of an earlier build, whose pictures are kept if their files are the same.</param>
    public PictureLibrary(ReportSources sources, PictureLibrary? earlier = null)
    {
        all = [.. sources.Photos, .. sources.Figures];
        foreach (var image in all.Where(image => image.File is not null))
        {
            if (
                earlier?.prepared.GetValueOrDefault(image.Path) is { IsDone: true } done
                && done.Image.File == image.File
            )
            {
                prepared[image.Path] = done;
            }
        }
    }

    public IEnumerable<string> Paths => all.Select(image => image.Path);

    /// <summary>The work of preparing each, for a core that would be idle.</summary>
    public IEnumerable<Action> Preparations => all.Select(image => (Action)(() => Prepare(image, new FindingList())));

    public SourceImage? Find(string path) =>
        all.Find(image => image.Path == path)
        ?? all.Find(image => string.Equals(image.Path, path, StringComparison.OrdinalIgnoreCase));

    public void PrepareAll() => ParallelWork.Select(all, image => Prepare(image, new FindingList()));

    /// <summary>The picture, ready for print. Null, with an error, if it cannot be decoded whole.</summary>
    public Picture? Prepare(SourceImage image, FindingList findings) =>
        prepared.GetOrAdd(image.Path, _ => new Preparation(image)).Picture(findings);

    /// <summary>Unlike a Lazy, it tries again after a file could not be read.</summary>
    private sealed class Preparation(SourceImage image)
    {
        private readonly FindingList faults = new();
        private Picture? picture;

        public SourceImage Image => image;

        public bool IsDone { get; private set; }

        public Picture? Picture(FindingList findings)
        {
            lock (faults)
            {
                picture = IsDone ? picture : new PictureDecoder(faults).ForPrint(image);
                IsDone = true;
            }

            findings.AddAll(faults);
            return picture;
        }
    }
}
