using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Reviews;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>
/// Checks for observations that say less than the known failures, the walkover's own map or the probes.
/// </summary>
internal static class RecordChecks
{
    private const string Hint =
        "the evidence is scored instead: correct the row, or give the element a row of its own with a comment";

    public static IReadOnlyList<Check> All { get; } =
    [
        Of(FindingCodes.ObservationContradictsFailures, site => site.Desk.Failures.Count > 0),
        Of(FindingCodes.ObservationDeniesFeature, site =>
            site.Desk.Features.Count > 0 || site.Logs.Count > 0 || site.Probes.Any(probe => probe.Substrate is not null)
        ),
    ];

    /// <summary>Makes one such check. An observation of more is no fault, since no record or map is complete.</summary>
    private static Check Of(FindingCode code, Func<Site, bool> applies)
    {
        IEnumerable<CheckFinding>? Run(CheckContext context)
        {
            var method = context.Assessment.Method;
            var judgement = new Judgement(context.Site, method);
            var findings =
                from result in context.Assessment.Elements
                from inferred in judgement.Contradictions(result.Setting)
                where Judgement.CodeOf(inferred) == code
                select Against(result.Setting, inferred, method.Factors.First(factor => factor.Key == inferred.Factor));
            return method.Factors.Count > 0 && applies(context.Site) ? findings : null;
        }

        return new Check(code, CheckGroup.Judgement, Run, Hint);
    }

    private static CheckFinding Against(ElementSetting setting, Observation inferred, RiskFactor factor)
    {
        var (id, observation, signs) = (setting.Element.Id, inferred.Outranks!, setting.Signs);
        var fact = inferred.InferredFrom switch
        {
            EvidenceSource.Failures => Describe(signs.Failures!),
            EvidenceSource.Probes => $"{CheckFindings.NameOf(signs.OnSoftClay!)} found clay under the peat",
            _ =>
                $"a {signs.Features.First(feature => feature.Place == inferred.Source).Kind.Key()} is mapped on its ground",
        };
        var recorded = observation.Value is null ? $"scored {observation.Score}" : $"\"{observation.Value}\"";
        var fault = $"at \"{id}\" is {recorded}, but {fact}";
        return new CheckFinding(id, observation.Source, $"{observation.Factor} {fault}")
        {
            InWords = $"{factor.Title} {fault}",
        };
    }

    private static string Describe(FailureProximity near)
    {
        var distance = near.Metres < 1000 ? $"{near.Metres:0} m" : $"{near.Metres / 1000:0.#} km";
        var onSite = near.OnSite is { } within ? $", and \"{within.Id}\" is on the site" : "";
        return near.OnSite == near.Nearest
            ? $"the known failure \"{near.Nearest.Id}\" is on the site, {distance} away"
            : $"the known failure \"{near.Nearest.Id}\" is {distance} away{onSite}";
    }
}
