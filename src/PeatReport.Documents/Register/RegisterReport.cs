using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Register;
using PeatReport.Core.Risk;
using PeatReport.Documents.Methods;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Register;

/// <summary>The register method's part of the report.</summary>
internal sealed class RegisterReport(RegisterMethod method) : IMethodReport
{
    public IPluginValues OfElement(ElementRisk risk, Labels labels) =>
        new RegisterVariables((RiskRegister)risk, labels);

    public IPluginValues OfSite(Assessment assessment, IReadOnlyList<ElementVariables> elements, Labels labels) =>
        new RegisterScaleVariables(method.Scales, elements);
}
