using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Core.Susceptibility;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using PeatReport.Results.Susceptibility;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Susceptibility;

/// <summary>Plans of each contributory factor, the likelihood, the receptors and the runouts.</summary>
internal sealed class SusceptibilityPlans(
    FigureContext context,
    PlanBase map,
    SiteGrids grids,
    SusceptibilityStudy study
)
{
    private static readonly Colour Debris = MapStyles.Debris;
    private static readonly Stroke SourceOutline = new(new Colour(0x7d, 0x14, 0x0e), 1.6f);

    private readonly ReceptorPlans receptors = new(context, map);

    private Labels Labels => context.Labels;

    /// <summary>The factors whose scores vary, on one sheet.</summary>
    public Drawing Factors()
    {
        var title = Labels["legend_scores"];
        List<(string, Colour)> classes = [(Labels["class_no_peat"], MapStyles.NoPeat), .. Ramps.PlainScores];
        var unknown = new UnsurveyedLayer(title, Labels["legend_not_scored"], context, grids, cell =>
            study.Likelihood.At(cell) is not null || HasNoPeat(cell)
        );
        (string, IEnumerable<PlanLayer>) MapOf(FactorLayer layer) =>
            (
                layer.Factor.Title,
                [
                    new CellLayer(
                        title,
                        grids,
                        classes,
                        cell => ScoreIn(layer, cell) + 1 ?? CellLayer.Clear,
                        opacity: 1
                    ),
                    unknown,
                ]
            );

        var varying = study.Likelihood.Layers.Where(layer =>
            layer.Scores.Where(score => score != FactorLayer.NoScore).Distinct().Skip(1).Any()
        );
        return map.DrawSideBySide(
            [.. varying.DefaultIfEmpty(study.Likelihood.Layers[0]).Select(MapOf)],
            [Labels["note_scores"]]
        );
    }

    public Drawing Factor(FactorLayer layer)
    {
        var mapped = layer.Factor.Key == SusceptibilityScales.Drains ? study.Method.Maps[layer.Factor.Key] : [];
        var drains = new FeatureLayer(
            Labels["legend_map"],
            Labels["legend_drain"],
            FeatureLayer.Unnamed(mapped.Select(drain => drain.Geometry)),
            new Stroke(StandardColours.Text, 0.45f)
        );
        var plans = new ScorePlans(context, map, grids);
        return plans.Of(
            layer.Factor,
            "legend_not_scored",
            cell => ScoreIn(layer, cell),
            showsNoPeat: true,
            over: [drains]
        );
    }

    public Drawing Likelihood()
    {
        List<(string, Colour)> classes = [(Labels["class_no_peat"], MapStyles.NoPeat)];
        classes.AddRange(LikelihoodClasses.Of(study.Scales));
        int ClassOf(int cell) => study.Likelihood.At(cell) ?? (HasNoPeat(cell) ? 0 : CellLayer.Clear);
        bool IsKnown(int cell) => ClassOf(cell) != CellLayer.Clear;

        var title = Labels["legend_likelihood"];
        var cells = new CellLayer(title, grids, classes, ClassOf, map.CellOpacity);
        var unknown = new UnsurveyedLayer(title, Labels["legend_not_scored"], context, grids, IsKnown);
        return map.Draw([cells, unknown], [Sources(title, isFilled: false)], [Labels["note_interpolated"]]);
    }

    public Drawing Receptors()
    {
        var consequence = study.Method.Settings.WatercourseConsequence;
        var note = Labels.Fill("note_watercourse_consequence", ("value", $"{consequence}"));
        return map.CoveringNear(receptors.NearTheWorks()).WithWaterNamed().Draw(receptors.Layers(), over: [], [note]);
    }

    public Drawing Runouts() =>
        map.CoveringNear([.. receptors.NearTheWorks(), .. study.Sources.Select(source => source.Runout.Path)])
            .WithWaterNamed()
            .Draw(receptors.Layers(), RunoutLayers(window: null), [Labels["note_runout"]]);

    /// <param name="window">The ground of a close view, which is drawn so that what lies under a source still shows.</param>
    public IEnumerable<PlanLayer> RunoutLayers(Envelope? window)
    {
        var title = Labels["legend_runout"];
        var runouts = study
            .Sources.Select(source => source.Runout)
            .Where(runout => runout.Zones.Any(zone => window?.Intersects(zone.Area.EnvelopeInternal) != false))
            .ToList();
        return
        [
            BeyondStalls(title, runouts),
            .. ReachedZones(title, runouts, opacity: window is null ? 0.8f : 0.3f).Reverse(),
            receptors.Barriers(title),
            OffTerrain(title, runouts),
            Sources(title, isFilled: window is null, window),
        ];
    }

    private int? ScoreIn(FactorLayer layer, int cell) =>
        layer.Scores[cell] != FactorLayer.NoScore ? layer.Scores[cell]
        : HasNoPeat(cell) ? -1
        : null;

    private FeatureLayer BeyondStalls(string title, List<Runout> runouts)
    {
        var zones = runouts.SelectMany(runout => runout.Zones.Except(runout.Reached));
        var dashed = new Stroke(StandardColours.Muted, 0.4f, [2, 1.5f]);
        return new FeatureLayer(title, Labels["legend_stalled"], NonEmpty(zones.Select(zone => zone.Area)), dashed);
    }

    /// <summary>A layer for each band of distance, the nearest and darkest first.</summary>
    private IEnumerable<FeatureLayer> ReachedZones(string title, List<Runout> runouts, float opacity)
    {
        var bands = study.Scales.Zones;
        var areas = runouts.SelectMany(runout => runout.Reached).ToLookup(zone => zone.Band, zone => zone.Area);
        foreach (var (i, band) in bands.Index())
        {
            var distances = new Band(i == 0 ? 0 : bands[i - 1].ToMetres, band.ToMetres);
            var name = Labels.Fill("legend_zone", ("band", Labels.NameOf(distances)));
            var fill = Debris.Tint(0.8 * i / bands.Count);
            yield return new(title, name, NonEmpty(areas[band]), new Stroke(Debris, 0.25f), fill, opacity);
        }
    }

    private FeatureLayer OffTerrain(string title, List<Runout> runouts)
    {
        var ends = runouts.Where(runout => runout.IsUnknown).Select(runout => runout.Path.EndPoint);
        return new(
            title,
            Labels["legend_off_terrain"],
            NonEmpty(ends),
            new Stroke(StandardColours.Alert, 1.2f),
            Colour.White
        );
    }

    private static List<(Geometry, string?)> NonEmpty(IEnumerable<Geometry> geometries) =>
        FeatureLayer.Unnamed(geometries.Where(geometry => !geometry.IsEmpty));

    private bool HasNoPeat(int cell) => grids.Stability.DepthMetres.Values[cell] == 0;

    private FeatureLayer Sources(string title, bool isFilled, Envelope? window = null)
    {
        var shown = study.Sources.Where(source => window?.Intersects(source.Source.Area.EnvelopeInternal) != false);
        return new(
            title,
            Labels["legend_source"],
            [.. shown.Select(source => (source.Source.Area, (string?)source.Id))],
            SourceOutline,
            isFilled ? StandardColours.Alert : null
        );
    }
}
