using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Routing;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Suggestions;

/// <summary>The maps of suggestions.pdf. Each shows the suggested layout, over the one that it would replace.</summary>
internal sealed class SuggestionMaps(SuggestionSet set, FigureContext context, PlanBase map)
{
    /// <summary>A taller figure of this width would be shrunk on the page, and so be off its stated scale.</summary>
    private const float Height = 284;
    private const double AroundRouteMetres = 60;

    private static readonly Stroke Former = new(new Colour(0xc2, 0x18, 0x7a), 1.1f, [3, 1.8f]);

    private Labels Labels => context.Labels;

    private GroundRules Rules => set.After.Site.GroundRules;

    public IEnumerable<(string Name, Func<Drawing> Draw)> All()
    {
        yield return ("suggestion-plan", Whole);
        foreach (var (i, proposal) in set.Proposals.Index())
            yield return ($"suggestion-{i + 1}", () => proposal is Move move ? Of(move) : Of((Reroute)proposal));
    }

    private Drawing Whole()
    {
        var stores = set
            .Stores.Select(place => (place.Store.Element.Geometry!, (string?)place.Store.Element.Id))
            .ToList();
        var accent = context.Theme.Accent;
        var places = new FeatureLayer(
            Labels["legend_suggested"],
            Labels["legend_store"],
            stores,
            new Stroke(accent, 0.7f),
            accent.Tint(0.6)
        );
        var survey = new SurveyPlans(context, map);
        var constraints = new ConstraintPlan(context, map, survey, new StabilityPlans(context, map, survey));
        return constraints.Draw(set.After.Grids!, places, FormerOf(set.Elements));
    }

    private Drawing Of(Move move)
    {
        List<SuggestedElement> members = [.. move.Ids.Select(id => set[id])];
        var middle = Position.Of(members[0].Before.Element.Geometry!.Centroid.Coordinate);
        var extent = new Envelope(middle.ToCoordinate());
        foreach (var candidatePosition in move.Lattice)
            extent.ExpandToInclude(candidatePosition.Offset.From(middle).ToCoordinate());
        extent.ExpandBy(move.StepMetres / 2);
        foreach (var result in members.SelectMany(member => (ElementResult[])[member.Before, member.After]))
            extent.ExpandToInclude(Rules.Footprint(result.Element)!.EnvelopeInternal);

        var footprints = FeatureLayer.Unnamed(members.Select(member => Rules.Footprint(member.After.Element)!));
        var outline = new FeatureLayer(
            Labels["legend_suggested"],
            Labels["legend_footprint"],
            footprints,
            new Stroke(StandardColours.Text, 1.3f)
        );
        PlanLayer[] own = [Shading.Of(move, middle, Labels, map.CellOpacity), outline, .. ArrowOf(move, middle)];
        return Local(extent, own, [.. members, .. move.FollowerIds.Select(id => set[id])]);
    }

    private Drawing Of(Reroute reroute)
    {
        var track = set[reroute.Ids[0]];
        var extent = track
            .Before.Element.Geometry!.EnvelopeInternal.Copy()
            .ExpandedBy(track.After.Element.Geometry!.EnvelopeInternal);
        extent.ExpandBy(AroundRouteMetres);
        var line = FeatureLayer.Unnamed([track.After.Element.Geometry!]);
        var subject = new FeatureLayer(
            Labels["legend_suggested"],
            Labels["legend_this_track"],
            line,
            new Stroke(StandardColours.Text, 3)
        );
        return Local(extent, [Shading.Of(reroute.Ground, set.Before, Labels, map.CellOpacity), subject], [track]);
    }

    private Drawing Local(Envelope extent, PlanLayer[] own, List<SuggestedElement> subjects)
    {
        var view = LocalMap.Over(extent, Height);
        var shown = view.Ground;
        var probes = set.After.Probes.Where(result => shown.Contains(result.Probe.Position.ToCoordinate()));
        var dots = new ProbeClass(Labels["legend_probe"], ProbeLayer.Dot, _ => true);
        var toProbe = set.ToProbe.Where(point => subjects.Exists(subject => subject.Id == point.Element?.Id));
        PlanLayer[] layers =
        [
            .. own,
            new ProbeLayer(Labels["legend_map"], [.. probes], [dots], values: []),
            new CoverageLayer([.. toProbe], Labels),
            FormerOf(subjects),
        ];
        return map.DrawLocal(view, layers);
    }

    /// <summary>Shows where the changed elements are now: a structure by its footprint, and a route by its line.</summary>
    private FeatureLayer FormerOf(IEnumerable<SuggestedElement> elements)
    {
        var former = elements.Where(element => element.IsChanged).Select(element => element.Before.Element);
        var shapes = former.Select(element => element.IsRoute ? element.Geometry! : Rules.Footprint(element)!);
        return new FeatureLayer(
            Labels["legend_suggested"],
            Labels["legend_former"],
            FeatureLayer.Unnamed(shapes),
            Former
        );
    }

    private IEnumerable<PlanLayer> ArrowOf(Move move, Position middle) =>
        move.Gain is null ? [] : [new ArrowLayer(Labels, middle, move.Offset.From(middle))];

    private sealed class ArrowLayer(Labels words, Position from, Position to) : PlanLayer
    {
        private static readonly Stroke Shaft = Former with { Dashes = null };

        public override string LegendTitle => words["legend_suggested"];

        public override IEnumerable<LegendEntry> Legend =>
            [
                new(words["legend_suggested_move"], (pen, at) =>
                    pen.Arrow(Shaft, at - LegendEntry.HalfLine, at + LegendEntry.HalfLine)
                ),
            ];

        public override void Draw(Pen pen, Viewport view, LabelPlacer labels) =>
            pen.Arrow(Shaft, view.ToPaper(from.ToCoordinate()), view.ToPaper(to.ToCoordinate()));
    }
}
