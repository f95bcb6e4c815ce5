using PeatReport.Core.Checks;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Documents.Variables;
using Pair = (PeatReport.Core.Verdicts.ElementResult Was, PeatReport.Core.Verdicts.ElementResult Now);

namespace PeatReport.Workbench.Exploring;

/// <summary>One figure, as the site stands and as it would.</summary>
internal sealed record ValuePair(string Label, ShadedValue Before, ShadedValue After);

/// <summary>What a trial does to one element.</summary>
/// <param name="Element">The element as it would be.</param>
/// <param name="Move">Such as "40 m north".</param>
internal sealed record ElementTrial(MappedElement Element, string Move, IReadOnlyList<ValuePair> Figures);

/// <summary>Two assessments of one site side by side, where only the layout differs.</summary>
internal sealed record LayoutComparison(
    IReadOnlyList<ValuePair> Site,
    IReadOnlyList<ElementTrial> Elements,
    IReadOnlyList<string> Reasons,
    IReadOnlyList<string> Cautions
)
{
    public static LayoutComparison Of(ValueWriter before, LayoutAssessment relaid)
    {
        var after = before.For(relaid);
        var pairs = before.Assessment.Elements.Zip(relaid.Elements);
        var changed = pairs.Where(pair => HasMoved(pair) || pair.First.Rating != pair.Second.Rating).ToList();
        var structuresFirst = changed.OrderBy(pair => (pair.First.Element.IsRoute, pair.First.Element.Kind));

        ElementTrial Compare(Pair pair) =>
            new(
                MappedElement.Of(pair.Now, after),
                HasMoved(pair) ? Describe(MoveOf(pair, before)) : "not moved",
                [
                    new("Governing F", before.FosOf(pair.Was), after.FosOf(pair.Now)),
                    new("Rating", before.RatingOf(pair.Was), after.RatingOf(pair.Now)),
                    new("Peat dug", before.PeatDugAt(pair.Was), after.PeatDugAt(pair.Now)),
                ]
            );

        return new LayoutComparison(
            [
                new("Verdict", before.Verdict, after.Verdict),
                new("Peat dug", before.PeatDug, after.PeatDug),
                .. Balance(before, after),
            ],
            [.. structuresFirst.Select(Compare)],
            SiteMap.ReasonsOf(after),
            [.. FaultsIn(relaid).Except(FaultsIn(before.Assessment)), .. CautionsFor(changed.FindAll(HasMoved), after)]
        );
    }

    /// <summary>A site that has not said where its peat is to go has no balance.</summary>
    private static ValuePair[] Balance(ValueWriter before, ValueWriter after) =>
        before.Assessment is { Site.Management: null, Volumes.Stores: [] }
            ? []
            : [new("Peat balance", before.Balance, after.Balance)];

    /// <summary>What a build would say of tracks that are not joined, and of works on each other or in water.</summary>
    private static IEnumerable<string> FaultsIn(LayoutAssessment assessment)
    {
        var context = new CheckContext(assessment, Wanted: [], Texts: []);
        var doubts = JoinChecks.All.Concat(OverlapChecks.All).SelectMany(check => check.Run(context) ?? []);
        return doubts.Select(doubt => $"{doubt.Message}.");
    }

    private static bool HasMoved(Pair pair) =>
        pair.Was.Element.Geometry is { } before && !before.EqualsExact(pair.Now.Element.Geometry);

    private static MoveVariables MoveOf(Pair pair, ValueWriter values) =>
        MoveVariables.Of(pair.Now.Element, pair.Was.Element.Geometry!, values.Labels);

    private static string Describe(MoveVariables move) =>
        move.Direction is { } direction
            ? $"{ValueWriter.Metres(move.MovedM)} {direction}"
            : $"redrawn by up to {ValueWriter.Metres(move.MovedM)}";

    private static IEnumerable<string> CautionsFor(List<Pair> moved, ValueWriter after)
    {
        string? Names(Func<Pair, bool> belongs)
        {
            List<string> ids = [.. moved.Where(belongs).Select(pair => pair.Now.Element.Id)];
            return ids.Count == 0 ? null : after.Labels.Join(ids);
        }

        bool HasGoneFar(Pair pair) => MoveOf(pair, after).MovedM > ElementMove.StaleMetres;

        bool RestsOnOldProbes(Pair pair) => pair.Now.Ground?.Extent.Named.Count > 0 && HasGoneFar(pair);

        bool RestsOnOldRecords(Pair pair) =>
            (pair.Now.Element.Observations.Count > 0 || pair.Now.Watercourse is { IsMapped: false })
            && HasGoneFar(pair);

        bool LeavesTheSite(Pair pair) =>
            !pair.Now.Element.IsRoute && after.Assessment.Site.Boundary?.Covers(pair.Now.Element.Geometry) == false;

        if (Names(pair => pair.Now.Setting.Evidence.Gaps.Count > 0) is { } unknown)
            yield return $"The ground at {unknown} is not fully known. Probe it before relying on these figures.";
        if (Names(RestsOnOldProbes) is { } named)
            yield return $"The figures of {named} use probes that were taken for the old position. Probe the new one.";
        if (Names(LeavesTheSite) is { } outside)
            yield return $"{outside} would not be wholly inside the boundary.";
        if (Names(RestsOnOldRecords) is { } stale)
            yield return $"The rating of {stale} uses what was recorded at the old position. Walk the new one.";
    }
}
