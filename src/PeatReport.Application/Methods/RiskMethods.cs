using PeatReport.Core.Register;
using PeatReport.Core.Susceptibility;
using PeatReport.Core.Weighted;
using PeatReport.Documents.Register;
using PeatReport.Documents.Susceptibility;
using PeatReport.Documents.Weighted;
using PeatReport.Exports.Register;
using PeatReport.Exports.Susceptibility;
using PeatReport.Exports.Weighted;
using PeatReport.Inputs.Methods;
using PeatReport.Inputs.Register;
using PeatReport.Inputs.Susceptibility;
using PeatReport.Inputs.Weighted;
using PeatReport.Results.Register;
using PeatReport.Results.Susceptibility;
using PeatReport.Results.Weighted;

namespace PeatReport.Application.Methods;

/// <summary>The one place that lists the methods.</summary>
internal static class RiskMethods
{
    /// <summary>The methods that ship with the program. The first is the default.</summary>
    public static IReadOnlyList<RiskMethod> BuiltIn { get; } =
    [
        RiskMethod.Of<RegisterMethod>(
            new RegisterReader(),
            _ => new RegisterRecorder(),
            study => new RegisterReport(study),
            study => new RegisterExport(study)
        ),
        RiskMethod.Of<WeightedStudy>(
            new WeightedReader(),
            _ => new WeightedRecorder(),
            study => new WeightedReport(study),
            study => new WeightedExport(study)
        ),
        RiskMethod.Of<SusceptibilityStudy>(
            new SusceptibilityReader(),
            study => new SusceptibilityRecorder(study),
            study => new SusceptibilityReport(study),
            study => new SusceptibilityExport(study)
        ),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. BuiltIn.Select(method => method.Name)];

    public static IReadOnlyList<IMethodReader> Readers { get; } = [.. BuiltIn.Select(method => method.Reader)];
}
