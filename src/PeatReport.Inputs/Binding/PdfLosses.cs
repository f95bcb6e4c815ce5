using PeatReport.Core.Diagnostics;
using UglyToad.PdfPig.Tokens;

namespace PeatReport.Inputs.Binding;

/// <summary>Reports each way in which a PDF, once bound, would not show what the original does.</summary>
internal sealed class PdfLosses(PdfFile file)
{
    private const string PrintHint = "open it, and print it to a new PDF";
    private const int MaxPagesNamed = 10;

    /// <summary>The pages on which text is marked for redaction, and still there.</summary>
    public SortedSet<int> Redactions { get; } = [];

    /// <summary>The pages with a form field whose value is left for the viewer to draw.</summary>
    public SortedSet<int> UndrawnFields { get; } = [];

    /// <summary>The pages with an attachment, a film or the like.</summary>
    public SortedSet<int> Objects { get; } = [];

    public void Report(Place place, FindingList findings)
    {
        if (Redactions.Count > 0)
        {
            findings.Error(
                "unapplied-redaction",
                place,
                $"has a redaction on {Named(Redactions)} that was marked but not applied, so the text beneath it would be sent",
                "apply the redactions in a PDF editor, and save it"
            );
        }

        if (UndrawnFields.Count > 0)
        {
            findings.Warning(
                FindingCodes.PdfNotAsOriginal,
                place,
                $"has form fields on {Named(UndrawnFields)} that only a viewer fills in, so their values may not show",
                PrintHint
            );
        }

        if (Objects.Count > 0)
        {
            findings.Warning(
                FindingCodes.PdfNotAsOriginal,
                place,
                $"has an attachment or other object on {Named(Objects)} that is not bound in",
                "if it matters, add it as a PDF of its own"
            );
        }

        if (file.Get(file.Catalogue, "NeedsRendering") is BooleanToken { Data: true })
        {
            findings.Warning(
                FindingCodes.PdfNotAsOriginal,
                place,
                "is a form that only Adobe's viewer draws, so only its placeholder on page 1 is bound in",
                PrintHint
            );
        }

        const string extractHint = "save each that matters as a PDF of its own in appendices/";
        var embedded = file.Get(file.Get(file.Catalogue, "Names"), "EmbeddedFiles");
        if (file.Get(file.Catalogue, "Collection") is not null)
        {
            findings.Warning(
                FindingCodes.PdfNotAsOriginal,
                place,
                "is a portfolio, so only its cover is bound in, and none of the documents in it",
                extractHint
            );
        }
        else if (file.Items(file.Get(embedded, "Names") ?? file.Get(embedded, "Kids")).Count > 0)
        {
            findings.Note(
                FindingCodes.PdfNotAsOriginal,
                place,
                "has attached files, which are not bound in",
                extractHint
            );
        }
    }

    private static string Named(SortedSet<int> pages)
    {
        var others = pages.Count > MaxPagesNamed ? $" and {pages.Count - MaxPagesNamed} more" : "";
        return $"{(pages.Count == 1 ? "page" : "pages")} {string.Join(", ", pages.Take(MaxPagesNamed))}{others}";
    }
}
