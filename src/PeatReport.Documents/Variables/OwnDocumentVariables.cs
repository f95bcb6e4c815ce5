using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>The firm's numbers and authors, and the engineer's own appendices.</summary>
internal sealed class OwnDocumentVariables(OwnDocument own, Provenance provenance)
{
    public string? Number => own.Report.Number;

    public string? Label => own.Report.Label;

    public DocumentNumberVariables SurveyReport => new(own.SurveyReport.Number, own.SurveyReport.Label);

    public DocumentNumberVariables ManagementPlan => new(own.ManagementPlan.Number, own.ManagementPlan.Label);

    public string? Competence => own.Competence;

    public IReadOnlyList<string> ReplacedDrafts => own.ReplacedDrafts;

    /// <summary>The built-in appendices that the site asks for.</summary>
    public IReadOnlyList<string> AppendicesIn { get; } = Chosen(own, isIn: true);

    /// <summary>The built-in appendices that the site leaves out.</summary>
    public IReadOnlyList<string> AppendicesOut { get; } = Chosen(own, isIn: false);

    public IReadOnlyList<AuthorVariables> Authors =>
        [
            .. own.Authors.Select(author => new AuthorVariables(
                author.Name,
                author.Role,
                author.Qualifications,
                author.Experience
            )),
        ];

    public IReadOnlyList<OwnPartVariables> Appendices =>
        [
            .. own.Appendices.Select(
                (part, i) =>
                    new OwnPartVariables(
                        part.Path,
                        i + 1,
                        part.Title,
                        part.Pdf?.Pages.Count,
                        provenance.Inputs.FirstOrDefault(file => file.Path == part.Path)?.Sha256
                    )
            ),
        ];

    private static List<string> Chosen(OwnDocument own, bool isIn) =>
        [.. own.ChosenAppendices.Where(choice => choice.Value == isIn).Select(choice => choice.Key.Key())];
}

internal sealed record AuthorVariables(string Id, string? Role, string? Qualifications, string? Experience) : INamed
{
    public string Name => Id;
}

/// <summary>A chapter or appendix of the engineer's own.</summary>
/// <param name="Number">The part's number, from 1.</param>
/// <param name="PageCount">The number of pages, or null unless the part is a PDF.</param>
internal sealed record OwnPartVariables(string File, int Number, string Title, int? PageCount, string? Sha256);

internal sealed record DocumentNumberVariables(string? Number, string? Label);
