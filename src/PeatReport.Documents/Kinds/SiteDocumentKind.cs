using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Structure;

namespace PeatReport.Documents.Kinds;

/// <summary>A document about one site, with the variables, figures and headers that they all share.</summary>
internal abstract class SiteDocumentKind : IDocumentKind<SiteSubject>
{
    public abstract string Name { get; }

    public virtual bool IsWrittenByDefault(SiteSubject subject) => true;

    public virtual DocumentSource SourceFor(SiteSubject subject, ReportSources sources, FindingList findings)
    {
        var assessment = subject.Assessment;
        var (project, numbers) = (assessment.Site.Project, NumbersIn(sources.Own));
        var labels = new Labels(sources.Labels).Prefixed(numbers.Prefix);
        string Filled(string key) =>
            labels.Fill(
                key,
                ("name", project.Name),
                ("title", labels[TitleKey(assessment)]),
                ("revision", project.CurrentRevision.Id),
                ("date", Numbers.Date(project.CurrentRevision.Date)),
                ("firm", sources.Theme.Firm ?? "")
            );
        string Led(string? lead, string key) =>
            lead is null ? Filled(key) : labels.Fill("led_by", ("lead", lead), ("text", Filled(key)));

        return new DocumentSource(Name, subject.VariablesFor(sources), subject.Figures, labels)
        {
            Title = Filled("document_title"),
            Date = project.CurrentRevision.Date,
            Furniture = new PageFurniture
            {
                HeaderLeft = Filled("header_left"),
                HeaderRight = Led(numbers.Label, "header_right"),
                FooterLeft = Led(numbers.Number, sources.Theme.Firm is null ? "footer_left" : "footer_left_with_firm"),
                PagePrefix = numbers.Prefix,
                Draft = subject.IssueStatus.IsDraft ? Filled("draft") : null,
            },
            RowCount = assessment.Probes.Count,
            ChaptersStartPages = sources.Own.MaxPartBytes is not null,
        };
    }

    /// <summary>The key of its title in labels.yaml.</summary>
    protected abstract string TitleKey(Assessment assessment);

    protected abstract DocumentNumbers NumbersIn(OwnDocument own);
}
