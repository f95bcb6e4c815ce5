using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Reviews;

namespace PeatReport.Core.Checks;

/// <summary>Checks for the floors that rest on judgement, and so can be accepted.</summary>
internal static class FloorChecks
{
    public static IReadOnlyList<Check> All { get; } =
    [
        Of(FindingCodes.FailureNearWorks, "move it clear", floor =>
            $"is {Distance(floor)} the known failure{Named(floor)}"
        ),
        Of(FindingCodes.CrackNearWorks, "move it clear", floor =>
            $"is {Distance(floor)} the mapped crack{Named(floor)}"
        ),
        Of(FindingCodes.StorageByWater, "move it", floor => $"stores peat {Distance(floor)} a watercourse"),
        Of(FindingCodes.HighLikelihood, "move it", _ =>
            "is on ground where a slide is so likely that those who work there are at risk"
        ),
    ];

    private static Check Of(FindingCode code, string hint, Func<Floor, string> fault)
    {
        IEnumerable<CheckFinding>? Run(CheckContext context)
        {
            var findings =
                from result in context.Assessment.Elements
                let element = result.Element
                from floor in result
                    .FloorsBeforeAcceptance.Where(floor => floor.Code == code)
                    .OrderBy(floor => floor.Metres)
                    .DistinctBy(floor => floor.Subject)
                select new CheckFinding(element.Id, element.Source, $"\"{element.Id}\" {fault(floor)}")
                {
                    OtherSubjects = floor.Subject is { } id ? [id] : [],
                };
            return context.Assessment.Elements.Count == 0 ? null : findings;
        }

        return new Check(code, CheckGroup.Ground, Run, $"it is rated Medium at least: {hint}");
    }

    private static string Distance(Floor floor) => floor.Metres < 0.5 ? "on" : $"{floor.Metres:0} m from";

    private static string Named(Floor floor) => floor.Subject is { } id ? $" \"{id}\"" : "";
}
