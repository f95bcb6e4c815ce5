using PeatReport.Core.Diagnostics;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Checks for design values that the evidence does not support.</summary>
internal static class StrengthChecks
{
    private static readonly (ParameterName Parameter, double Max)[] GreatestPublished =
    [
        (ParameterName.Cohesion, DesignParameters.MaxPublishedCohesionKpa),
        (ParameterName.Friction, DesignParameters.MaxPublishedFrictionDegrees),
    ];

    public static IReadOnlyList<Check> All { get; } =
    [
        new(
            FindingCodes.StrengthAboveVane,
            CheckGroup.Judgement,
            WeakVanes,
            "the works near it are checked at that strength: lower the design strength, or test again"
        ),
        new(
            FindingCodes.OutsidePublishedRange,
            CheckGroup.Judgement,
            OutOfRange,
            "support it with tests from the site"
        ),
    ];

    private static IEnumerable<CheckFinding>? WeakVanes(CheckContext context)
    {
        var design = context.Site.Parameters;
        CheckFinding At(VaneReading vane) =>
            new(
                vane.Id,
                vane.Source,
                $"vane \"{vane.Id}\" reads {vane.StrengthKpa:0.##} kPa at {vane.DepthMetres:0.##} m, "
                    + $"below the design strength of {design.UndrainedStrengthKpa} kPa"
            );

        var vanes = context.Site.Vanes;
        return vanes.Count == 0 ? null : vanes.Where(vane => vane.IsWeakerThan(design)).Select(At);
    }

    private static IEnumerable<CheckFinding> OutOfRange(CheckContext context)
    {
        var site = context.Site;
        if (site.Parameters.RequiredFos < DesignParameters.CustomaryFos)
        {
            var fault =
                $"is {site.Parameters.RequiredFos}, below the usual least value of {DesignParameters.CustomaryFos}";
            yield return new CheckFinding("required_fos", site.ParametersSource, $"required_fos {fault}")
            {
                InWords = $"the required factor of safety {fault}",
            };
        }

        foreach (var finding in GreatestPublished.SelectMany(limit => Above(limit.Parameter, limit.Max, site)))
            yield return finding;
    }

    private static IEnumerable<CheckFinding> Above(ParameterName parameter, double max, Site site)
    {
        var fault = $"above the greatest published value of {max}";
        var design = parameter.Value(site.Parameters);
        if (design > max)
        {
            yield return new CheckFinding(parameter.Key, site.ParametersSource, $"{parameter.Key} is {design}, {fault}")
            {
                InWords = $"the {parameter.Words} is {parameter.Print(design)}, {fault}",
            };
        }

        foreach (var probe in site.Probes)
        {
            var value = parameter.Value(probe.Parameters);
            if (value <= max || value == design)
                continue;

            var finding = CheckFindings.At(probe, $"has {parameter.Key} {value:0.###}, {fault}");
            yield return finding with
            {
                InWords =
                    $"the {parameter.Words} at {CheckFindings.NameOf(probe)} is {parameter.Print(value)}, {fault}",
            };
        }
    }
}
