using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>Plans of what is there: the layout, the depth of peat and the slope.</summary>
internal sealed class SurveyPlans(FigureContext context, PlanBase map)
{
    public static readonly Marker NoPeat = new(MarkerForm.Cross, 2.6f, null, new Stroke(StandardColours.Muted, 0.7f));

    private readonly UnsurveyedLayer? unsurveyed = context.Assessment.Grids is { } surveyed
        ? new UnsurveyedLayer(
            "",
            context.Labels["class_not_surveyed"],
            context,
            surveyed,
            surveyed.Stability.IsSurveyed
        )
        : null;

    private Labels Labels => context.Labels;

    /// <summary>The plan of the layout takes in an estate's boundary, but not one that follows a long route.</summary>
    private PlanBase WholeSite =>
        context.Assessment.Site.Boundary is { } boundary && StripSheet.AllOf(context).Count == 0
            ? map.Covering([boundary])
            : map;

    public Drawing Layout() =>
        WholeSite.WithWaterNamed().Draw(ground: [], over: [], notes: [], top: new ChainageLayer(context));

    public Drawing Probes() => map.Draw(ground: [], over: [Phases()], notes: []);

    public Drawing Coverage()
    {
        var toProbe = new CoverageLayer(context.Assessment.Review.Wanted, Labels);
        return map.Draw(ground: [], over: [Dots(), toProbe], notes: []);
    }

    public Drawing Depth()
    {
        // Over the colours of a close survey, values would only hide what they repeat.
        var probes = Depths(context.Assessment.Probes, withValues: context.Assessment.Grids is null);
        var basis = context.Assessment switch
        {
            { Grids: not null } => Labels["note_interpolated"],
            { DepthsWithoutTerrain: not null } => Labels["note_interpolated_alone"],
            _ => Labels["note_probes_only"],
        };
        return map.Draw(Cells(context.Grids.Depth()), [probes], [Labels["note_element_depth"], basis], GreatestDepth);
    }

    /// <summary>The plan of the standard error of the kriged depths.</summary>
    public Drawing DepthError() => map.Draw(Cells(context.Grids.DepthError()), [Dots()], [Labels["note_depth_error"]]);

    /// <summary>A small map around an element, which must have a geometry.</summary>
    public Drawing Local(Element element)
    {
        var view = LocalMap.Around(element.Geometry!);
        var subject = new FeatureLayer(
            Labels["legend_layout"],
            Labels[element.HasAssumedFootprint ? "legend_subject_assumed" : "legend_subject"],
            FeatureLayer.Unnamed([context.Assessment.Site.GroundRules.Footprint(element)!]),
            new Stroke(context.Theme.Accent.Tint(0.45), 3),
            fill: context.Theme.Accent.Tint(0.6),
            opacity: 0.7f
        );
        return map.DrawLocal(view, [subject, DepthsIn(view)]);
    }

    /// <summary>The probes in a close view, with their depths.</summary>
    public ProbeLayer DepthsIn(Viewport view)
    {
        var ground = view.Ground;
        var probes = context.Assessment.Probes.Where(result =>
            ground.Contains(result.Probe.Position.Easting, result.Probe.Position.Northing)
        );
        var layer = Depths([.. probes], withValues: true, "legend_depth_alone");
        layer.IsCounted = false;
        layer.IsLabelledLast = true;
        layer.Size = 0.6f;
        return layer;
    }

    public Drawing Slope(GridLayer slope)
    {
        var cells = CellLayer.Of(slope, map.CellOpacity);
        var unknown = new UnsurveyedLayer(
            slope.Title,
            Labels["legend_no_terrain"],
            context,
            slope.Cells,
            slope.IsKnown
        );
        return map.Draw([cells, unknown], over: [], [Labels["note_element_slope"]], SteepestSlope);
    }

    /// <summary>A grid of the surveyed ground, and hatching over the rest. Nothing, on a site with no grid.</summary>
    public IEnumerable<PlanLayer> Cells(GridLayer? layer)
    {
        if (layer is null)
            return [];
        var unknown = unsurveyed?.Titled(layer.Title)
            ?? new UnsurveyedLayer(layer.Title, Labels["class_not_surveyed"], context, layer.Cells, layer.IsKnown);
        return [CellLayer.Of(layer, map.CellOpacity), unknown];
    }

    public IEnumerable<PlanLayer> Unsurveyed(string title) => unsurveyed is null ? [] : [unsurveyed.Titled(title)];

    private static string GreatestDepth(ElementResult result)
    {
        var sign = result.Setting.Evidence.Unproven.Count > 0 ? ">" : "";
        return $"{sign}{Numbers.Fixed(result.Ground?.DepthMetres.Max ?? 0, 2)} m";
    }

    private static string? SteepestSlope(ElementResult result) =>
        result.Ground?.SlopeDegrees is { } slope ? $"{Numbers.Fixed(slope.Max, 1)}°" : null;

    private ProbeLayer Depths(IReadOnlyList<ProbeResult> probes, bool withValues, string title = "legend_depth")
    {
        var limits = context.Assessment.Site.Classes.DepthMetres;
        List<ProbeClass> classes = [new(Labels["class_no_peat"], NoPeat, result => !result.Probe.HasPeat)];
        foreach (var (i, (band, name, colour)) in Ramps.Depth(limits, Labels).Index())
        {
            // Deeper is larger, as well as darker.
            var marker = new Marker(MarkerForm.Circle, 2.2f + 2f * i / limits.Length, colour);
            classes.Add(new ProbeClass(name, marker, result => band.Contains(result.Probe.DepthMetres)));
        }

        static string Print(Probe probe) => (probe.IsLowerBound ? ">" : "") + Numbers.Plain(probe.DepthMetres);
        var values = probes
            .Where(result => result.Probe.HasPeat && (withValues || result.Probe.IsLowerBound))
            .OrderByDescending(result => result.Probe.DepthMetres)
            .Select(result => (result, Print(result.Probe)));
        return new ProbeLayer(Labels[title], probes, classes, values);
    }

    private ProbeLayer Phases()
    {
        Colour[] colours = [new(0x1f, 0x78, 0xb4), new(0xe6, 0x61, 0x01), new(0x33, 0xa0, 0x2c), new(0x6a, 0x3d, 0x9a)];
        MarkerForm[] forms = [MarkerForm.Circle, MarkerForm.Diamond, MarkerForm.Square];
        var phases = context
            .Assessment.Site.Surveys.Where(phase => phase.File is not null)
            .DistinctBy(phase => phase.File);
        var classes = phases
            .GroupBy(phase => phase.Name, phase => phase.File)
            .Select(
                (files, i) =>
                    new ProbeClass(
                        files.Key,
                        new Marker(forms[i % forms.Length], 2.4f, colours[i % colours.Length]),
                        result => files.Contains(result.Probe.Source.File)
                    )
            );
        return new ProbeLayer(Labels["legend_phases"], context.Assessment.Probes, [.. classes], values: []);
    }

    private ProbeLayer Dots()
    {
        var all = new ProbeClass(Labels["legend_probe"], ProbeLayer.Dot, _ => true);
        return new ProbeLayer(Labels["legend_map"], context.Assessment.Probes, [all], values: []);
    }
}
