using PeatReport.Application.Methods;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Management;
using PeatReport.Documents.Report;
using PeatReport.Documents.Survey;
using PeatReport.Documents.Variables;
using PeatReport.Inputs.Methods;

namespace PeatReport.Application.Building;

/// <summary>The risk methods and the kinds of document that the pipeline works with.</summary>
internal sealed record Plugins(IReadOnlyList<RiskMethod> Methods, IReadOnlyList<IDocumentKind<SiteSubject>> Documents)
{
    /// <summary>The one place that lists the kinds of document that a build writes. The first is the main one.</summary>
    public static Plugins BuiltIn { get; } =
        new(RiskMethods.BuiltIn, [new ReportKind(), new SurveyReportKind(), new ManagementPlanKind()]);

    public IReadOnlyList<IMethodReader> Readers => [.. Methods.Select(method => method.Reader)];

    public IReadOnlyList<string> DocumentNames => [.. Documents.Select(kind => kind.Name)];
}
