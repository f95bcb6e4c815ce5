using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Documents.Wording;
using PeatReport.Results.Entries;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>What the variables of every element share.</summary>
/// <param name="Photos">The photographs, by the id of the element that each shows.</param>
internal sealed record ElementContext(
    Assessment Assessment,
    ProbeLookup Probes,
    FosPrinter Printer,
    PlaceDescriber PlaceDescriber,
    Labels Labels,
    ILookup<string?, PictureVariables> Photos
)
{
    public IReadOnlyList<Limit> WaterLimits => Printer.Limits.WaterMetres;

    public required IMethodRecorder Recorder { get; init; }

    public required IMethodVariables Method { get; init; }

    public GroundRules Rules => Assessment.Site.GroundRules;
}
