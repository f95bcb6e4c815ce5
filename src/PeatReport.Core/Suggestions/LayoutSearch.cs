using NetTopologySuite.Geometries;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Layouts;
using PeatReport.Core.Measures;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Routing;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Suggestions;

/// <summary>A better layout, and the searches that led to it.</summary>
/// <param name="Elements">Every element, in the site's own order.</param>
/// <param name="Proposals">The structures' and then the tracks', each by kind and name.</param>
internal sealed record LayoutSearch(IReadOnlyList<Element> Elements, IReadOnlyList<Proposal> Proposals)
{
    /// <summary>The ids of the elements that were free to change, whether or not they needed to.</summary>
    private HashSet<string> Searchable { get; init; } = [];

    /// <summary>
    /// Searches for what has a problem, or for everything if peat is to be saved. The structures move first, one after
    /// another, and then the tracks are routed between them.
    /// </summary>
    /// <param name="onProgress">
    /// Is told how many searches have ended, and of how many. Several threads may call it.
    /// </param>
    public static LayoutSearch Of(LayoutAssessment assessment, SiteGrids grids, Action<int, int> onProgress)
    {
        // A route that follows a saved move keeps its vertices, by which it is told from one that was redrawn.
        var drawn = assessment.Site.Elements;
        List<Element> thinned = [.. drawn.Select(element => element.AsDrawn is null ? element.Thinned() : element)];
        assessment = assessment with { Site = assessment.Site with { Elements = thinned } };

        var trial = new TrialAssessor(assessment, grids);
        var layout = new Layout(assessment);
        bool IsWanted(string id) => trial.Rules.Siting.SavesPeat || trial.HasProblem(layout.ResultOf(layout[id]));

        var free = StructureGroups.Of(layout).FindAll(ids => !ids.Exists(id => layout[id].Element.IsFixed));
        List<string> routable = [.. layout.All.Where(works => CanBeRouted(works.Element)).Select(works => works.Id)];
        var groups = free.FindAll(ids => ids.Exists(IsWanted));
        var tracks = routable.FindAll(IsWanted);

        var done = 0;
        T Counted<T>(T proposal)
        {
            onProgress(Interlocked.Increment(ref done), groups.Count + tracks.Count);
            return proposal;
        }

        var moves = groups.ConvertAll(ids => Counted(new PositionSearch(trial, layout, ids).Run()));
        var reroutes = ParallelWork.Select(tracks, id => Counted(new RouteSearch(trial, layout, layout[id]).Run()));
        foreach (var reroute in reroutes)
        {
            if (reroute.Change is var (works, result))
                layout.Change(works, result);
        }

        var inOrder = moves
            .OrderBy(move => layout[move.Ids[0]].Element.Kind)
            .ThenBy(move => move.Ids[0], NaturalOrder.Instance);
        var elements = layout.Elements.Select(
            (element, i) => ReferenceEquals(element, thinned[i]) ? drawn[i] : element
        );
        return new LayoutSearch([.. elements], [.. inOrder, .. reroutes])
        {
            Searchable = [.. free.SelectMany(ids => ids), .. routable],
        };
    }

    public Proposal? ProposalFor(string id) => Proposals.FirstOrDefault(proposal => proposal.Ids.Contains(id));

    public Outcome OutcomeOf(Element element)
    {
        var own = ProposalFor(element.Id);
        var follows = Proposals.OfType<Move>().Any(move => move.FollowerIds.Contains(element.Id));
        if (follows && own?.Outcome != Outcome.Rerouted)
            return Outcome.Rejoined;
        if (own is null && Searchable.Contains(element.Id))
            return Outcome.NoProblem;

        // Any other structure with a position is fixed, or moves with one that is.
        var isFixed = element.IsFixed || element is { IsRoute: false, Geometry: not null };
        return own?.Outcome ?? (isFixed ? Outcome.Fixed : Outcome.NotSearched);
    }

    private static bool CanBeRouted(Element element) =>
        element is { Kind: ElementKind.Track, IsFixed: false, Geometry: ILineal } && element.Geometry.Length > 0;
}
