using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>Plans of what the analysis found: the factor of safety in each case, and the ground to keep off.</summary>
internal sealed class StabilityPlans(FigureContext context, PlanBase map, SurveyPlans survey)
{
    /// <summary>
    /// How many of the lowest factors are printed beside their probes, where only shortfalls are marked.
    /// </summary>
    private const int MaxShortfallValues = 12;

    /// <summary>The marker of each <see cref="StabilityClass"/>, in its order.</summary>
    private static readonly Marker[] Markers =
    [
        SurveyPlans.NoPeat,
        new(MarkerForm.Circle, 2.6f, Colour.White),
        new(MarkerForm.Circle, 2.6f, new(0x7c, 0xc0, 0x8f)),
        new(MarkerForm.Square, 2.6f, StandardColours.Muted),
        new(MarkerForm.Diamond, 4.6f, MapStyles.Marginal),
        new(MarkerForm.Triangle, 5.6f, StandardColours.Alert),
    ];

    private readonly FosPrinter printer = new(context.Assessment);

    private Geometry[]? strips;

    private Labels Labels => context.Labels;

    private string BasisNote => Labels[context.Assessment.Grids is null ? "note_probes_only" : "note_interpolated"];

    /// <param name="loadCase">Null for the lowest of the four.</param>
    public Drawing FactorOfSafety(LoadCase? loadCase)
    {
        string? FosAt(ElementResult result) =>
            result is { Setting.Evidence.Gaps.Count: 0, Ground.Fos: { } fos }
                ? printer.Print(FactorIn(loadCase, fos))
                : null;

        string[] notes = [Labels["note_element_fos"], BasisNote];
        return map.Draw(survey.Cells(GridIn(loadCase)), [ProbesIn(loadCase)], notes, FosAt);
    }

    public Drawing FourCases()
    {
        IEnumerable<PlanLayer> LayersOf(LoadCase loadCase)
        {
            var probes = ProbesIn(loadCase, withOthers: false);
            probes.IsCounted = false;
            return [.. survey.Cells(GridIn(loadCase)), probes];
        }

        return map.DrawSideBySide(
            [.. FactorsOfSafety.Cases.Select(each => (Labels[$"case_{each.Key()}"], LayersOf(each)))],
            [BasisNote]
        );
    }

    public Drawing Buffers()
    {
        var title = Labels["legend_restricted"];
        PlanLayer[] ground = [.. LocalPatches(title), .. survey.Unsurveyed(title), WatercourseStrips(title)];
        var probes = Probes(result => result.Class, fos => fos.Lowest, onlyShortfalls: true);

        // The probes must show over the areas, but their values must not crowd out the areas' names.
        probes.IsLabelledLast = true;
        PlanLayer[] over = [Areas(title, Restriction.Stockpile), Areas(title, Restriction.SafetyBuffer), probes];
        return map.Draw(ground, over, context.Assessment.Grids is null ? [Labels["note_probes_only"]] : []);
    }

    /// <summary>The plan of the height of peat that each cell could store.</summary>
    public Drawing Storage()
    {
        var title = Labels["legend_storage"];
        var outlines = FeatureLayer.Unnamed(context.Assessment.RestrictedAreas.Select(area => area.Outline));
        var restricted = new FeatureLayer(
            title,
            Labels["legend_restricted_ground"],
            outlines,
            new(MapStyles.BufferOutline, 0.7f)
        );
        return map.Draw(survey.Cells(context.Grids.Storage()), [restricted], [Labels["note_storage"]]);
    }

    /// <summary>The plan of deep peat that would fail at Derrybrien's strength.</summary>
    public Drawing Bursts()
    {
        var assessment = context.Assessment;
        var title = Labels["legend_burst"];

        ProbeClass[] classes =
        [
            new(Labels["legend_other_probe"], ProbeLayer.Dot, result => !assessment.Bursts.Holds(result)),
            new(
                Labels["legend_burst_probe"],
                new Marker(MarkerForm.Diamond, 3.4f, context.Styles.Burst.Colour),
                assessment.Bursts.Holds
            ),
        ];
        var probes = new ProbeLayer(title, assessment.Probes, classes, values: []);
        return map.Draw(survey.Cells(context.Grids.Bursts()), [probes], [Labels["note_burst"]]);
    }

    private static double FactorIn(LoadCase? loadCase, FactorsOfSafety fos) =>
        loadCase is { } one ? fos[one] : fos.Lowest;

    private GridLayer? GridIn(LoadCase? loadCase) =>
        loadCase is { } one ? context.Grids.FactorOfSafety(one) : context.Grids.LowestClass();

    private ProbeLayer ProbesIn(LoadCase? loadCase, bool withOthers = true) =>
        Probes(
            result => loadCase is { } one ? result.ClassIn(one) : result.Class,
            fos => FactorIn(loadCase, fos),
            onlyShortfalls: context.Assessment.Grids is not null,
            withOthers
        );

    private FeatureLayer Areas(string title, Restriction kind)
    {
        var (name, fill, outline) = context.Styles.Of(kind);
        var areas = context
            .Assessment.RestrictedAreas.Where(area => area.Kind == kind)
            .OrderByDescending(area => area.Outline.Area);
        return new FeatureLayer(
            title,
            name,
            [.. areas.Select(area => (area.Outline, (string?)area.Id))],
            new Stroke(outline, 0.7f),
            fill,
            map.CellOpacity
        );
    }

    public FeatureLayer WatercourseStrips(string title)
    {
        var site = context.Assessment.Site;
        var width = site.GroundRules.WatercourseBufferMetres;
        var legend = Labels.Fill("legend_watercourse_buffer", ("width", Numbers.Plain(width)));
        var outline = new Stroke(StandardColours.Water.Tint(0.4), 0.3f);
        return new FeatureLayer(
            title,
            legend,
            FeatureLayer.Unnamed(strips ??= StripsInView(site, width)),
            outline,
            fill: StandardColours.Water.Tint(0.55),
            opacity: 0.5f
        );
    }

    private Geometry[] StripsInView(Site site, double width)
    {
        bool IsInView(Geometry line) => map.Views.Any(view => view.Ground.Distance(line.EnvelopeInternal) <= width);
        List<Geometry> lines = [.. site.Watercourses.Select(water => water.Geometry).Where(IsInView)];
        var buffers = lines.ConvertAll(line =>
            DouglasPeuckerSimplifier.Simplify(line, width / 50).Buffer(width, quadrantSegments: 4)
        );
        return lines.Count == 0 ? [] : [OverlayNGRobust.Union(buffers)];
    }

    private IEnumerable<PlanLayer> LocalPatches(string title)
    {
        if (context.Assessment is not { Grids.Fine: { } grids, Restricted.LocalPatches: { Count: > 0 } patches })
            yield break;

        var isLocal = new bool[grids.OnSite.Length];
        foreach (var cell in patches.SelectMany(patch => patch))
            isLocal[cell] = true;

        int ClassOf(int cell) => isLocal[cell] ? 0 : CellLayer.Clear;
        yield return new CellLayer(title, grids, [context.Styles.LocalPatch], ClassOf, map.CellOpacity);
    }

    /// <param name="onlyShortfalls">
    /// True to mark only the probes that fall short, and draw the rest as dots, as on coloured ground.
    /// </param>
    private ProbeLayer Probes(
        Func<ProbeResult, StabilityClass> classOf,
        Func<FactorsOfSafety, double> factor,
        bool onlyShortfalls,
        bool withOthers = true
    )
    {
        var probes = context.Assessment.Probes;
        bool IsMarked(StabilityClass stability) => !onlyShortfalls || stability >= StabilityClass.NoSlope;
        ProbeClass Marked(StabilityClass stability) =>
            new(context.Styles.Of(stability).Name, Markers[(int)stability], result => classOf(result) == stability);

        var others = new ProbeClass(Labels["legend_other_probe"], ProbeLayer.Dot, result => !IsMarked(classOf(result)));
        List<ProbeClass> classes = onlyShortfalls && withOthers ? [others] : [];
        classes.AddRange(Enum.GetValues<StabilityClass>().Where(IsMarked).Select(Marked));

        var values = ProbeResult
            .LowestFirst(probes.Where(result => IsMarked(classOf(result))), factor)
            .Select(result => (result, printer.Print(factor(result.Fos.GetValueOrDefault()))));
        var printed = onlyShortfalls ? values.Take(MaxShortfallValues) : values;
        return new ProbeLayer(Labels[withOthers ? "legend_fos" : "legend_fos_alone"], probes, classes, printed);
    }
}
