using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sources;

/// <summary>What the firm adds to make the report its own submission.</summary>
internal sealed record OwnDocument
{
    /// <summary>The numbers of the stability report.</summary>
    public DocumentNumbers Report { get; init; } = new();

    public DocumentNumbers SurveyReport { get; init; } = new();

    public DocumentNumbers ManagementPlan { get; init; } = new();

    public IReadOnlyList<Author> Authors { get; init; } = [];

    /// <summary>The engineer's own statement of competence.</summary>
    public string? Competence { get; init; }

    /// <summary>Where set, the PDF is also written in parts that are each under this.</summary>
    public long? MaxPartBytes { get; init; }

    public bool WritesDrawings { get; init; }

    /// <summary>The built-in appendices that the site puts in or leaves out. The templates decide the rest.</summary>
    public IReadOnlyDictionary<Appendix, bool> ChosenAppendices { get; init; } = new Dictionary<Appendix, bool>();

    /// <summary>The drafted sections whose place is taken by the engineer's own text of the same name.</summary>
    public IReadOnlyList<string> ReplacedDrafts { get; init; } = [];

    public IReadOnlyList<OwnPart> Chapters { get; init; } = [];

    public IReadOnlyList<OwnPart> Appendices { get; init; } = [];

    public IEnumerable<OwnPart> Parts => Chapters.Concat(Appendices);

    public IEnumerable<SourceText> Texts => Parts.Select(part => part.Text).OfType<SourceText>();
}

/// <summary>How the firm numbers one document.</summary>
/// <param name="Number">The job or document number.</param>
/// <param name="Label">Its place in a larger submission, such as "Appendix 8-1".</param>
/// <param name="Prefix">The text that goes before the number of each figure, table and page.</param>
internal sealed record DocumentNumbers(string? Number = null, string? Label = null, string Prefix = "");

internal sealed record Author(string Name, string? Role, string? Qualifications, string? Experience);

/// <summary>A chapter or appendix of the engineer's own. It is either text or a PDF.</summary>
/// <param name="Label">The label by which the text refers to it.</param>
internal sealed record OwnPart(string Path, string Title, string Label)
{
    public SourceText? Text { get; init; }

    public BoundPdf? Pdf { get; init; }

    /// <summary>The chapter that it follows, and where that is said. Null leaves it to the templates.</summary>
    public (string Chapter, Place Place)? After { get; init; }
}
