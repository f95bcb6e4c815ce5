using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Verdicts;

/// <summary>
/// Decides an element's rating: it settles which observations stand, has the method score them, allows the controls
/// that are on record, and lifts the gaps and floors that the engineer has accepted.
/// </summary>
internal sealed class ElementRater(Site site, IRiskMethod method, IRiskStudy study, FailingWorks failingWorks)
{
    private readonly Judgement judgement = new(site, method);

    public ElementResult Judge(ElementSetting setting, FindingList findings)
    {
        var hasMoved = HasMovedSinceObserved(setting.Element);
        if (setting.Sections.Count == 0)
            return JudgePiece(setting, hasMoved, findings);

        // The element as a whole raises the findings, so its sections stay quiet.
        var sections =
            from section in setting.Sections
            let cut = section.Cut!
            select new Section(cut.FromMetres, cut.ToMetres, JudgePiece(section, hasMoved, new FindingList()));
        return JudgeRoute(setting, [.. sections], findings);
    }

    /// <summary>The keys of the factors that a method must have, and that are not recorded.</summary>
    public static IEnumerable<string> Unrecorded(Element element, IRiskMethod method) =>
        method.NeedsAt(element).Factors.Where(factor => element.ObservationOf(factor) is null);

    private static bool HasMovedSinceObserved(Element element) =>
        element is { ObservedAt: { } then, Geometry: { } now }
        && ElementMove.MetresBetween(then, now) > ElementMove.StaleMetres;

    private ElementResult JudgePiece(ElementSetting unsettled, bool hasMoved, FindingList findings)
    {
        var (setting, risk) = Scored(unsettled, findings);
        List<Floor> held = [.. setting.Floors, .. failingWorks.FloorsAt(setting), .. risk.Floors];
        var floors = Floor.Worst(held.Where(floor => floor.AcceptanceAt(setting.Element, site) is null));

        List<Gap> gaps = [.. setting.Evidence.Gaps, .. UnmetNeeds(setting, hasMoved), .. risk.Gaps];
        var highestFloor = floors.Max(floor => (RiskRating?)floor.Rating);
        var dependsOnUnrecorded =
            risk.Unrecorded.Count > 0 && risk.After > risk.AtLeast && !(highestFloor >= risk.After);
        if (dependsOnUnrecorded && !gaps.Contains(Gap.NoObservations))
            gaps.Add(Gap.FactorNotRecorded);

        var accepted = gaps.Distinct().ToDictionary(gap => gap, gap => AcceptancesOf(gap, setting, risk));
        var waivers = accepted.SelectMany(each => each.Value, (each, acceptance) => new Waiver(each.Key, acceptance));
        var known = gaps.Contains(Gap.UnfitTerrain)
            ? study.Rate(setting with { Governing = setting.Ground?.GoverningWithoutTerrain }, new FindingList())
            : risk;
        return new ElementResult(setting, risk, [.. accepted.Keys.Where(gap => accepted[gap].Count == 0)], [.. waivers])
        {
            Floors = floors,
            FloorsBeforeAcceptance = held,
            KnownRating = known.AtLeast,
        };
    }

    /// <summary>
    /// Rates a route by its worst section, and never by one section's ground beside another's water. So it makes no
    /// difference where the layout ends one route and starts the next.
    /// </summary>
    private ElementResult JudgeRoute(ElementSetting unsettled, List<Section> sections, FindingList findings)
    {
        var (setting, whole) = Scored(unsettled, findings);
        var results = sections.ConvertAll(section => section.Result);
        var worst = sections.MaxBy(section => (section.Result.Risk.Score, section.Result.Risk.Before))!;
        var isWholeTrue = (whole.Score, whole.Before) == (worst.Result.Risk.Score, worst.Result.Risk.Before);

        var gaps = Evidence.Joined(results.Select(result => result.Gaps));
        var waivers = results.SelectMany(result => result.Waivers).Distinct();
        return new ElementResult(setting, isWholeTrue ? whole : worst.Result.Risk, gaps, [.. waivers])
        {
            Sections = sections,
            ScoredAt = isWholeTrue ? null : worst,
            Floors = Floor.Worst(results.SelectMany(result => result.Floors)),
            FloorsBeforeAcceptance = [.. results.SelectMany(result => result.FloorsBeforeAcceptance)],
            KnownRating = results.Max(result => result.KnownRating),
        };
    }

    /// <summary>
    /// Has the method score an element. Routine controls may lower Low to Negligible. Lowering Medium or High needs a
    /// control on record.
    /// </summary>
    private (ElementSetting Setting, ElementRisk Risk) Scored(ElementSetting unsettled, FindingList findings)
    {
        var setting = unsettled with { Element = judgement.Settled(unsettled) };
        var element = setting.Element;
        var risk = study.Rate(setting, findings);
        var hasControl =
            element.Controls.Count > 0 || site.AcceptanceOf(FindingCodes.FallsWithoutControl, element.Id) is not null;
        if (hasControl || !(risk.Before >= RiskRating.Medium))
            return (setting, risk);

        var uncontrolled = setting with { Element = judgement.WithoutResidualScores(element) };
        return (uncontrolled, study.Rate(uncontrolled, findings));
    }

    private IEnumerable<Gap> UnmetNeeds(ElementSetting setting, bool hasMoved)
    {
        var element = setting.Element;
        var needs = method.NeedsAt(element);
        if (!setting.HasPeat)
            yield break;

        if (needs.DistanceToWater && setting.Watercourse is null)
            yield return Gap.NoWatercourse;
        if (needs.Observations && element.Observations.Count == 0)
            yield return Gap.NoObservations;
        else if (Unrecorded(element, method).Any())
            yield return Gap.FactorNotRecorded;

        var restsOnTypedDistance = needs.DistanceToWater && setting.Watercourse is { StraightMetres: null };
        if (hasMoved && (restsOnTypedDistance || element.Observations.Any(observation => !observation.IsGeneral)))
            yield return Gap.StaleObservations;
    }

    /// <summary>
    /// The acceptances that lift a gap: one that names the element, or some that between them name every reading or
    /// factor at fault.
    /// </summary>
    private List<Acceptance> AcceptancesOf(Gap gap, ElementSetting setting, ElementRisk risk)
    {
        Acceptance? Naming(string subject) =>
            gap.LiftedBy().Select(code => site.AcceptanceOf(code, subject)).FirstOrDefault(found => found is not null);

        if (Naming(setting.Element.Id) is { } ofElement)
            return [ofElement];

        var atFault = gap switch
        {
            Gap.DepthNotProven => setting.Evidence.Unproven.Select(probe => probe.Id),
            Gap.NoSlope when !setting.Evidence.IsOffTerrain => setting.Evidence.WithoutSlope.Select(probe => probe.Id),
            Gap.CoarseTerrain => [Terrain.Subject],
            Gap.StrengthBelowScale => setting
                .Ground!.Extent.AtVanes.Select(point => point.Vane!)
                .Where(vane => vane.Bound == VaneBound.Upper)
                .Select(vane => vane.Id),
            Gap.FactorNotRecorded => Unrecorded(setting.Element, method).Concat(risk.Unrecorded),
            _ => [],
        };
        List<Acceptance?> each = [.. atFault.Distinct().Select(Naming).Distinct()];
        return each.Contains(null) ? [] : [.. each.OfType<Acceptance>()];
    }
}
