using PeatReport.Core.Assessments;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;

namespace PeatReport.Documents.Report;

/// <summary>The peat stability report.</summary>
internal sealed class ReportKind : SiteDocumentKind
{
    public const string FileName = "report";

    public override string Name => FileName;

    protected override string TitleKey(Assessment assessment) => $"title_{assessment.Method.Name}";

    protected override DocumentNumbers NumbersIn(OwnDocument own) => own.Report;
}
