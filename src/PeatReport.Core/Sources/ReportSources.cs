using NetTopologySuite.Geometries.Utilities;

namespace PeatReport.Core.Sources;

/// <summary>
/// What a report needs besides results. It is all hashed beforehand, and no document is made from a file that changed.
/// </summary>
/// <param name="Templates">
/// The templates by their paths under the templates folder, with the site's overrides in place.
/// </param>
/// <param name="Labels">The words inside figures and around the page.</param>
internal sealed record ReportSources(
    IReadOnlyDictionary<string, SourceText> Templates,
    Theme Theme,
    IReadOnlyDictionary<string, string> Labels,
    IReadOnlyDictionary<string, Publication> Publications
)
{
    /// <summary>The engineer's prose, by file name without its extension.</summary>
    public IReadOnlyDictionary<string, SourceText> Texts { get; init; } = new Dictionary<string, SourceText>();

    public IReadOnlyList<SourceImage> Photos { get; init; } = [];

    public IReadOnlyList<SourceImage> Figures { get; init; } = [];

    public IReadOnlyList<BaseMap> BaseMaps { get; init; } = [];

    public OwnDocument Own { get; init; } = new();

    /// <summary>Everything that the engineer wrote, each of which is run as a template.</summary>
    public IEnumerable<SourceText> Prose => Texts.Values.Concat(Own.Texts);
}

/// <summary>A georeferenced picture to draw plans over.</summary>
/// <param name="RawSize">The size in pixels, where the image's bytes are raw RGBA and not an encoded file.</param>
/// <param name="Placement">The transform from pixel to site grid. Pixel (0, 0) is the top left corner.</param>
internal sealed record BaseMap(SourceImage Image, (int Width, int Height)? RawSize, AffineTransformation Placement);

/// <summary>A work that the text may cite.</summary>
/// <param name="Authors">The authors as the text cites them: "Skempton and DeLory".</param>
/// <param name="Details">The rest of the entry in the list of references.</param>
internal sealed record Publication(string Authors, string Year, string Details);
