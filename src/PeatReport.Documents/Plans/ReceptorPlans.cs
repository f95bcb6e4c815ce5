using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Plans;

/// <summary>What a slide could harm, and the way that one would go from each element.</summary>
internal sealed class ReceptorPlans(FigureContext context, PlanBase map)
{
    /// <summary>The colour of each consequence, from 1.</summary>
    private static readonly Colour[] Ramp =
    [
        new(0x7f, 0xa8, 0x7a),
        new(0x3f, 0x94, 0x5a),
        new(0x1c, 0x80, 0x8c),
        new(0x5a, 0x4a, 0xb0),
        new(0x8a, 0x1a, 0x7a),
    ];

    private Labels Labels => context.Labels;

    private Site Site => context.Assessment.Site;

    public Drawing Paths() =>
        map.CoveringNear([.. NearTheWorks(), .. PathsOf(context.Assessment.Elements)])
            .WithWaterNamed()
            .Draw(Layers(), Slides(context.Assessment.Elements), [Labels["note_runout"]]);

    /// <summary>The middle of the path that a slide would take from each of some elements.</summary>
    public List<PlanLayer> Slides(IEnumerable<ElementResult> elements)
    {
        var title = Labels["legend_receptors"];
        var paths = FeatureLayer.Unnamed(PathsOf(elements));
        return
        [
            new FeatureLayer(title, context.Styles.SlidePath.Name, paths, new Stroke(MapStyles.Debris, 0.9f)),
            Barriers(title),
        ];
    }

    /// <summary>
    /// The receptors that lie wholly near the works. A long road or a large designated site would shrink the plan to
    /// nothing.
    /// </summary>
    public IEnumerable<Geometry> NearTheWorks()
    {
        var window = Site.TerrainWindow;
        return Site
            .Receptors.Select(receptor => receptor.Geometry)
            .Where(geometry => window.Contains(geometry.EnvelopeInternal));
    }

    public FeatureLayer Barriers(string title) =>
        new(
            title,
            Labels["legend_barrier"],
            FeatureLayer.Unnamed(Site.Barriers.Select(barrier => barrier.Geometry)),
            new Stroke(new(0x5b, 0x3a, 0x1a), 2.2f)
        );

    /// <summary>A layer for each consequence, the gravest on top.</summary>
    public List<PlanLayer> Layers(Envelope? window = null)
    {
        var reached = context
            .Assessment.Elements.SelectMany(result => result.Setting.ReachedBeforeControls, (_, each) => each.Receptor)
            .ToHashSet();
        var shown = Site
            .Receptors.Where(receptor => window?.Intersects(receptor.Geometry.EnvelopeInternal) != false)
            .OrderBy(receptor => !reached.Contains(receptor));
        var groups = shown.GroupBy(receptor => receptor.Consequence).OrderBy(alike => alike.Key);
        return [.. groups.Select(alike => Layer(alike.Key, alike, opacity: window is null ? 0.6f : 0.1f))];
    }

    private static IEnumerable<LineString> PathsOf(IEnumerable<ElementResult> elements) =>
        elements
            .SelectMany(result => result.Setting.Pieces)
            .Select(piece => piece.Slide?.Path.Line)
            .OfType<LineString>()
            .Where(line => line.Length > 0);

    private FeatureLayer Layer(int consequence, IEnumerable<Receptor> receptors, float opacity)
    {
        string? NameOf(Receptor receptor) => receptor.Name ?? ReceptorNames.KindOf(receptor, Labels);
        var colour = Ramp[consequence - 1];
        return new FeatureLayer(
            Labels["legend_receptors"],
            Labels.Fill("legend_consequence", ("value", $"{consequence}")),
            [.. receptors.Select(receptor => (receptor.Geometry, NameOf(receptor)))],
            new Stroke(colour, 1.3f),
            fill: colour.Tint(0.5),
            opacity
        );
    }
}
