using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Management;

/// <summary>The peat management plan: what is dug, and where it goes.</summary>
internal sealed class ManagementPlanKind : SiteDocumentKind
{
    public override string Name => "management-plan";

    public override bool IsWrittenByDefault(SiteSubject subject) => subject.Assessment.Management is not null;

    public override DocumentSource SourceFor(SiteSubject subject, ReportSources sources, FindingList findings)
    {
        var source = base.SourceFor(subject, sources, findings);
        if (subject.Assessment is not { Management: { } plan } assessment)
        {
            findings.Error(
                "missing-key",
                new Place("site.yaml"),
                "management is missing, and the management plan needs it",
                "add, for example, management: { verges: { width_m: 2, depth_m: 0.5 } }"
            );
            return source;
        }

        var own = new ManagementVariables(assessment, plan, new PlaceDescriber(assessment, source.Labels));
        return source with { OwnVariables = new Variables(own) };
    }

    protected override string TitleKey(Assessment assessment) => "title_management_plan";

    protected override DocumentNumbers NumbersIn(OwnDocument own) => own.ManagementPlan;

    internal sealed record Variables(ManagementVariables Management) : ITemplateVariables;
}
