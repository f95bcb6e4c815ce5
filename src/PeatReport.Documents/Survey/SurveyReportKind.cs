using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Composing;

namespace PeatReport.Documents.Survey;

/// <summary>The factual report: what was done, and every reading.</summary>
internal sealed class SurveyReportKind : SiteDocumentKind
{
    public override string Name => "survey-report";

    public override DocumentSource SourceFor(SiteSubject subject, ReportSources sources, FindingList findings)
    {
        if (!subject.Figures.GivesBlanks)
            subject.Figures.Pictures.PrepareAll();
        return base.SourceFor(subject, sources, findings);
    }

    protected override string TitleKey(Assessment assessment) => "title_survey_report";

    protected override DocumentNumbers NumbersIn(OwnDocument own) => own.SurveyReport;
}
