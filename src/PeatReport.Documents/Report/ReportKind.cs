using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Structure;

namespace PeatReport.Documents.Report;

/// <summary>The peat stability report.</summary>
internal sealed class ReportKind : IDocumentKind<SiteSubject>
{
    public const string FileName = "report";

    public string Name => FileName;

    public DocumentSource SourceFor(SiteSubject subject, ReportSources sources, FindingList findings)
    {
        var (assessment, own) = (subject.Assessment, sources.Own);
        var project = assessment.Site.Project;
        var labels = new Labels(sources.Labels).Prefixed(own.NumberPrefix);
        string Filled(string key) =>
            labels.Fill(
                key,
                ("name", project.Name),
                ("title", labels[$"title_{assessment.Method.Name}"]),
                ("revision", project.CurrentRevision.Id),
                ("date", Numbers.Date(project.CurrentRevision.Date)),
                ("firm", sources.Theme.Firm ?? "")
            );
        string Led(string? lead, string key) =>
            lead is null ? Filled(key) : labels.Fill("led_by", ("lead", lead), ("text", Filled(key)));

        subject.Figures.Pictures.PrepareAll();
        return new DocumentSource("report", new ReportVariables(subject, sources, labels), subject.Figures, labels)
        {
            Title = Filled("document_title"),
            Date = project.CurrentRevision.Date,
            Furniture = new PageFurniture
            {
                HeaderLeft = Filled("header_left"),
                HeaderRight = Led(own.Label, "header_right"),
                FooterLeft = Led(own.Number, sources.Theme.Firm is null ? "footer_left" : "footer_left_with_firm"),
                PagePrefix = own.NumberPrefix,
                Draft = subject.IssueStatus.IsDraft ? Filled("draft") : null,
            },
            RowCount = assessment.Probes.Count,
            ChaptersStartPages = own.MaxPartBytes is not null,
        };
    }
}
