using PeatReport.Core.Risk;
using PeatReport.Documents.Methods;
using PeatReport.Exports.Methods;
using PeatReport.Inputs.Methods;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Methods;

/// <summary>A risk method's part in each stage of the pipeline.</summary>
internal sealed record RiskMethod(
    IMethodReader Reader,
    Func<IRiskStudy, IMethodRecorder> RecorderOf,
    Func<IRiskStudy, IMethodReport> ReportOn,
    Func<IRiskStudy, IMethodExport> ExportOf
)
{
    public string Name => Reader.Name;

    /// <typeparam name="TStudy">What the method's <see cref="IRiskMethod.Study"/> returns.</typeparam>
    public static RiskMethod Of<TStudy>(
        IMethodReader reader,
        Func<TStudy, IMethodRecorder> recorder,
        Func<TStudy, IMethodReport> report,
        Func<TStudy, IMethodExport> export
    )
        where TStudy : IRiskStudy =>
        new(reader, study => recorder((TStudy)study), study => report((TStudy)study), study => export((TStudy)study));
}
