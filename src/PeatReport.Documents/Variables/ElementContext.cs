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

    public WorksNames Works { get; } = new(Assessment.Desk.Groups, Labels);

    public GroundRules Rules => Assessment.Site.GroundRules;

    /// <summary>The direction of a point from the middle of the farm. Null for one near the middle.</summary>
    public string? PartOfFarm(Position at)
    {
        var extent = Assessment.Desk.Farm.Extent;
        var middle = Position.Of(extent.Centre);
        return middle.DistanceTo(at) <= extent.Diameter / 8 ? null : Labels.Direction(middle.BearingTo(at));
    }
}
