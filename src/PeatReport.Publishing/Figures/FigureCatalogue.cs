using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Figures;

/// <summary>
/// The figures that a template can ask for by name.
/// They depend on no text, so each is drawn once however often the text is composed.
/// </summary>
internal sealed record FigureCatalogue
{
    private static readonly Drawing Blank = new(1, 1, _ => { });

    private readonly Dictionary<string, Lazy<Drawing>> figures;

    public FigureCatalogue(PictureLibrary pictures, IEnumerable<(string Name, Func<Drawing> Draw)> offered)
    {
        Pictures = pictures;
        figures = offered.ToDictionary(figure => figure.Name, figure => new Lazy<Drawing>(figure.Draw));
    }

    public PictureLibrary Pictures { get; }

    /// <summary>Whether blanks will do for the figures, as they do where a document is only checked.</summary>
    public bool GivesBlanks { get; init; }

    public IEnumerable<string> Names => figures.Keys;

    /// <summary>The work of drawing each, for a core that would be idle.</summary>
    public IEnumerable<Action> Preparations => figures.Values.Select(figure => (Action)(() => figure.Value.Prepare()));

    public Drawing? Draw(string name, Caption caption) =>
        figures.GetValueOrDefault(name) is not { } figure ? null
        : GivesBlanks ? Blank
        : figure.Value.Titled(caption);

    /// <summary>Null, with an error, if it cannot be decoded. Even for a blank, one that may be cut short is tried.</summary>
    public Graphic? Show(SourceImage image, FindingList findings) =>
        GivesBlanks && image.IsWholeJpeg ? Blank : Pictures.Prepare(image, findings);
}
