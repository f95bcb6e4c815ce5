using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Core.Layouts;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;
using PeatReport.Inputs;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Exploring;

/// <summary>
/// One change to try. It says where an element is to be, and not how far it is to go, so making it twice changes
/// nothing. With neither a position nor a route, the element is put back as drawn.
/// </summary>
/// <param name="To">Where a structure's centroid is to be.</param>
/// <param name="IsRoute">A track is to take its suggested route.</param>
internal sealed record LayoutStep(string Id, Position? To, bool IsRoute);

/// <summary>One of suggest's proposals, with its figures if all of them were taken.</summary>
/// <param name="Needs">The structures whose proposals a route was drawn to meet.</param>
internal sealed record OfferedStep(LayoutStep Step, ElementTrial Comparison, IReadOnlyList<string> Needs);

/// <summary>Assesses other layouts of a site as a build would, and writes nothing.</summary>
internal sealed class WhatIf
{
    private const double FurthestMetres = 10_000;

    private readonly ValueWriter values;
    private readonly IFileSource source;
    private readonly Lazy<LayoutSearch> search;

    /// <summary>The latest trial is kept, since the page asks for an element's sheet straight after it.</summary>
    private volatile Tried? last;

    public WhatIf(ValueWriter values, IFileSource source)
    {
        this.values = values;
        this.source = source;
        Groups = ManualLayout.GroupsOf(Assessment);
        search = new(() => LayoutSearch.Of(Assessment, Assessment.Grids ?? throw NeedsTerrain(), (_, _) => { }));
    }

    /// <summary>For each structure that may be moved, all that move with it.</summary>
    public IReadOnlyDictionary<string, List<string>> Groups { get; }

    private LayoutAssessment Assessment => values.Assessment;

    /// <summary>For each element that these steps change, its whole move from where it is drawn.</summary>
    public IReadOnlyList<ElementMove> MovesFor(IEnumerable<LayoutStep> steps)
    {
        var layout = new ManualLayout(Assessment);
        foreach (var step in steps)
        {
            var element = ElementNamed(step.Id);
            if (step.IsRoute)
                layout.Reroute(step.Id, element.IsRoute ? search.Value.Elements : throw NoRouteFor(step.Id));
            else if (step.To is { } to)
                layout.Place(GroupOf(step.Id), OffsetOf(element, to));
            else
                layout.PutBack(element.IsRoute ? [step.Id] : GroupOf(step.Id));
        }

        return layout.Moves();
    }

    /// <summary>The moves are made just as they will be when they are read back from their table.</summary>
    public LayoutAssessment Assess(IReadOnlyList<LayoutStep> steps)
    {
        if (last is { } tried && tried.Steps.SequenceEqual(steps))
            return tried.Assessment;

        var moves = MovesFor(steps).ToDictionary(move => move.Id);
        Element Moved(Element element) =>
            moves.TryGetValue(element.Id, out var move)
                ? move.AppliedTo(element.Unmoved() with { ObservedAt = element.ObservedAt ?? element.Geometry })
                : element;

        var relaid = WithLayout([.. Assessment.Site.Elements.Select(Moved)]);
        last = new Tried(steps, relaid);
        return relaid;
    }

    public LayoutComparison Compare(IReadOnlyList<LayoutStep> steps) => LayoutComparison.Of(values, Assess(steps));

    public IReadOnlyList<OfferedStep> Suggest()
    {
        var found = search.Value;
        var compared = LayoutComparison
            .Of(values, WithLayout(found.Elements))
            .Elements.ToDictionary(each => each.Element.Id);
        var moves = found.Proposals.OfType<Move>().Where(move => move.Outcome == Outcome.Moved).ToList();

        OfferedStep Offer(Proposal proposal)
        {
            var id = proposal.Ids[0];
            var centroid = ElementMove.CentreOf(found.Elements.First(element => element.Id == id).Geometry!);
            var met = moves.Where(move => move.FollowerIds.Contains(id)).Select(move => move.Ids[0]);
            return new OfferedStep(
                new LayoutStep(id, proposal is Move ? centroid : null, proposal is not Move),
                compared[id],
                [.. met]
            );
        }

        return
        [
            .. found.Proposals.Where(proposal => proposal.Outcome is Outcome.Moved or Outcome.Rerouted).Select(Offer),
        ];
    }

    /// <summary>Does the work that only the first drop would need, so that it is as quick as the rest.</summary>
    public void Prepare()
    {
        if (Groups.Keys.FirstOrDefault() is not { } id)
            return;

        var centroid = ElementMove.CentreOf(ElementNamed(id).Geometry!);
        Reply.Json(Compare([new LayoutStep(id, new Offset(1, 0).From(centroid), IsRoute: false)]));
    }

    private LayoutAssessment WithLayout(IReadOnlyList<Element> elements) =>
        Assessment.ForLayout(RelaidSite.Of(Assessment.Site, elements, source, RiskMethods.Readers));

    private List<string> GroupOf(string id) =>
        Groups.GetValueOrDefault(id) ?? throw new RefusalException($"{id} cannot be moved.");

    private Element ElementNamed(string id) =>
        Assessment.Site.Elements.FirstOrDefault(element => element.Id == id && element.Geometry is not null)
        ?? throw new RefusalException($"{id} cannot be moved.");

    private static Offset OffsetOf(Element structure, Position to)
    {
        var offset = Offset.Between(ElementMove.CentreOf(structure.Geometry!), to);
        return offset.IsWithin(FurthestMetres)
            ? offset
            : throw new RefusalException($"A move may be {FurthestMetres:N0} m at most.");
    }

    private static RefusalException NoRouteFor(string id) => new($"No route is suggested for {id}.");

    private static RefusalException NeedsTerrain() =>
        new("Suggestions need a terrain model, for the slope of ground that was not probed.");

    private sealed record Tried(IReadOnlyList<LayoutStep> Steps, LayoutAssessment Assessment);
}
