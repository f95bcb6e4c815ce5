using PeatReport.Core.Assessments;
using PeatReport.Core.Checks;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Reviews;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Suggestions;

/// <summary>An element as it was, and as a build of the suggested layout has it.</summary>
internal sealed record SuggestedElement(ElementResult Before, ElementResult After, Outcome Outcome, Proposal? Proposal)
{
    public string Id => After.Element.Id;

    public bool IsChanged => Outcome <= Outcome.Rejoined;

    /// <summary>The constraints that it leaves, and the watercourses that it crosses less often.</summary>
    public required IReadOnlyList<Encroachment> Avoids { get; init; }

    /// <summary>Even with every suggestion made, it is rated Medium or High, has a gap, or lies on a constraint.</summary>
    public required bool IsUnresolved { get; init; }

    /// <summary>How far it moves. For a route, that is the furthest that its two lines lie apart.</summary>
    public double MovedMetres =>
        Proposal switch
        {
            _ when !IsChanged => 0,
            Move move => move.Offset.Metres,
            _ => Distances.FurthestApart(Before.Element.Geometry!, After.Element.Geometry!),
        };

    /// <summary>The bearing of its move. Null unless it is a structure that moved.</summary>
    public double? BearingDegrees =>
        Proposal is Move { Outcome: Outcome.Moved } move ? move.Offset.BearingDegrees : null;
}

/// <summary>
/// Everything that suggest reports. Every figure is from one of two whole assessments, and none from the search.
/// </summary>
internal sealed class SuggestionSet
{
    /// <param name="after">Of the site with the search's elements. It has the same terrain, and so has grids.</param>
    public SuggestionSet(Assessment before, LayoutSearch search, Assessment after)
    {
        Before = before;
        After = after;
        Proposals = search.Proposals;

        // One set of constraints judges both layouts, so that what is left can be told from what is not.
        var trial = new TrialAssessor(after, after.Grids!);
        ConstraintChecker = trial.ConstraintChecker;

        SuggestedElement Paired(ElementResult was, ElementResult now) =>
            new(was, now, search.OutcomeOf(was.Element), search.ProposalFor(was.Element.Id))
            {
                Avoids = ConstraintChecker.AvoidedBy(was, now),
                IsUnresolved = trial.HasProblem(now),
            };
        Elements = ParallelWork.Select(before.Elements, (was, i) => Paired(was, after.Elements[i]));
        Stores = new StoreFinder(trial, new Layout(after)).Best();

        var changed = Elements.Where(element => element.IsChanged).Select(element => element.After.Element);
        var wanted = new ProbingPlan(after.Site with { Elements = [.. changed], Boundary = null }).Points();
        ToProbe = [.. wanted.Where(point => !point.IsMet)];
    }

    public Assessment Before { get; }

    public Assessment After { get; }

    public ConstraintChecker ConstraintChecker { get; }

    public IReadOnlyList<Proposal> Proposals { get; }

    /// <summary>Every element, in the site's own order.</summary>
    public IReadOnlyList<SuggestedElement> Elements { get; }

    public IReadOnlyList<StorePlace> Stores { get; }

    /// <summary>The points that usual practice would still probe, at the elements that changed.</summary>
    public IReadOnlyList<WantedProbe> ToProbe { get; }

    public SuggestedElement this[string id] => Elements.First(element => element.Id == id);
}
