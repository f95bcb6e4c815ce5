using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Drafting;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Plans;

/// <summary>Plans of what the analysis found: the factor of safety in each case, and the ground to keep off.</summary>
internal sealed class StabilityPlans(FigureContext context, PlanBase map, SurveyPlans survey)
{
    /// <summary>
    /// How many of the lowest factors are printed beside their probes, where only shortfalls are marked.
    /// </summary>
    private const int MostShortfallValues = 12;

    public static readonly Colour StockpileFill = new(0xff, 0xdd, 0x75);

    public static readonly Colour StockpileOutline = new(0x8a, 0x55, 0);
    public static readonly Colour BufferOutline = new(0x7d, 0x14, 0x0e);
    public static readonly Colour LocalPatch = new(0x8c, 0x6d, 0x52);
    private static readonly Colour Amber = new(0xf5, 0xa6, 0x23);
    public static readonly Colour Mire = new(0x3f, 0x8f, 0xa8);

    /// <summary>In the order of <see cref="StabilityClass"/>.</summary>
    private static readonly (Marker Marker, Colour Ground)[] Looks =
    [
        (SurveyPlans.NoPeat, SurveyPlans.NoPeatGround),
        (new(MarkerForm.Circle, 2.6f, Colour.White), new(0xe6, 0xf4, 0xe4)),
        (new(MarkerForm.Circle, 2.6f, new(0x7c, 0xc0, 0x8f)), new(0xc9, 0xe6, 0xca)),
        (new(MarkerForm.Square, 2.6f, Ink.Muted), new(0xb9, 0xa6, 0xdc)),
        (new(MarkerForm.Diamond, 4.6f, Amber), Amber),
        (new(MarkerForm.Triangle, 5.6f, Ink.Alert), Ink.Alert),
    ];

    private readonly FosPrinter printer = new(context.Assessment);

    private Labels Labels => context.Labels;

    public Drawing FactorOfSafety(LoadCase loadCase)
    {
        var grid = context.Assessment.Grids?.Stability;
        int ClassOf(int cell) => (int?)grid?.ClassAt(cell, loadCase) ?? CellLayer.Clear;
        string? FosAt(ElementResult result) =>
            result is { Setting.Evidence.Gaps.Count: 0, Ground.Fos: { } fos } ? printer.Print(fos[loadCase]) : null;

        var grounds = Enum.GetValues<StabilityClass>().Select(GroundOf);
        var cells = survey.Cells(Labels["legend_fos_grid"], [.. grounds], ClassOf);
        var probes = Probes(result => result.ClassIn(loadCase), fos => fos[loadCase], onlyShortfalls: grid is not null);
        string[] notes = [Labels["note_element_fos"], Labels[grid is null ? "note_probes_only" : "note_interpolated"]];
        return map.Draw(cells, [probes], notes, FosAt);
    }

    public Drawing Buffers()
    {
        var title = Labels["legend_restricted"];
        PlanLayer[] ground = [.. LocalPatches(title), .. survey.Unsurveyed(title), WatercourseStrips(title)];
        var probes = Probes(result => result.Class, fos => fos.Lowest, onlyShortfalls: true);

        // The probes must show over the areas, but their values must not crowd out the areas' names.
        probes.IsLabelledLast = true;
        PlanLayer[] over =
        [
            Areas(title, Restriction.Stockpile, StockpileOutline, StockpileFill),
            Areas(title, Restriction.SafetyBuffer, BufferOutline, Ink.Alert.Tint(0.2)),
            probes,
        ];
        return map.Draw(ground, over, context.Assessment.Grids is null ? [Labels["note_probes_only"]] : []);
    }

    /// <summary>The height of peat that each cell could store.</summary>
    public Drawing Storage(SiteGrids grids)
    {
        var heights = grids.Storage.Metres.Values;
        var limits = Ramps.StorageLimitsMetres;

        // The lower the height, the later its class, since later classes win where cells are too small to draw.
        var bands = Ramps.Storage(Labels).Select(band => (band.Name, band.Colour));
        (string, Colour)[] grounds =
        [
            GroundOf(StabilityClass.NoPeat),
            .. bands.Reverse(),
            GroundOf(StabilityClass.NoSlope),
            (Labels["legend_storage_none"], Ink.Alert),
        ];
        int ClassOf(int cell) =>
            grids.Stability.ClassAt(cell) switch
            {
                null => CellLayer.Clear,
                StabilityClass.NoPeat => 0,
                StabilityClass.NoSlope => grounds.Length - 2,
                _ when heights[cell] == 0 => grounds.Length - 1,
                _ => 1 + limits.Length - Band.IndexOf(heights[cell], limits),
            };

        var title = Labels["legend_storage"];
        var outlines = FeatureLayer.Unnamed(context.Assessment.RestrictedAreas.Select(area => area.Outline));
        var restricted = new FeatureLayer(
            title,
            Labels["legend_restricted_ground"],
            outlines,
            new(BufferOutline, 0.7f)
        );
        return map.Draw(survey.Cells(title, grounds, ClassOf), [restricted], [Labels["note_storage"]]);
    }

    /// <summary>Deep peat that would fail at Derrybrien's strength.</summary>
    public Drawing Bursts()
    {
        var assessment = context.Assessment;
        var title = Labels["legend_burst"];
        (string, Colour)[] grounds =
        [
            (Labels["legend_burst_other"], SurveyPlans.NoPeatGround),
            GroundOf(StabilityClass.NoSlope),
            (BurstName(context), Mire),
        ];

        // An index into those grounds.
        int ClassOf(int cell)
        {
            if (
                assessment.Grids is { } grids
                && grids.Fine.Frame.IndexAt(grids.Frame.CentreOf(cell)) is { } fine
                && assessment.Bursts.Covers(fine)
            )
            {
                return 2;
            }
            return assessment.Grids?.Stability.ClassAt(cell) switch
            {
                null => CellLayer.Clear,
                StabilityClass.NoSlope => 1,
                _ => 0,
            };
        }

        ProbeClass[] classes =
        [
            new(Labels["legend_other_probe"], ProbeLayer.Dot, result => !assessment.Bursts.Holds(result)),
            new(Labels["legend_burst_probe"], new Marker(MarkerForm.Diamond, 3.4f, Mire), assessment.Bursts.Holds),
        ];
        var probes = new ProbeLayer(title, assessment.Probes, classes, values: []);
        return map.Draw(survey.Cells(title, grounds, ClassOf), [probes], [Labels["note_burst"]]);
    }

    private FeatureLayer Areas(string title, Restriction kind, Colour outline, Colour fill)
    {
        var areas = context.Assessment.RestrictedAreas.Where(area => area.Kind == kind);
        return new FeatureLayer(
            title,
            Labels[$"legend_{kind.Key()}"],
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
        bool IsInView(Geometry line) => map.Views.Any(view => view.Ground.Distance(line.EnvelopeInternal) <= width);
        List<Geometry> lines = [.. site.Watercourses.Select(water => water.Geometry).Where(IsInView)];
        Geometry[] strips =
            lines.Count == 0 ? [] : [GeometryFactory.Default.BuildGeometry(lines).Buffer(width, quadrantSegments: 4)];
        return new FeatureLayer(
            title,
            Labels.Fill("legend_watercourse_buffer", ("width", Numbers.Plain(width))),
            FeatureLayer.Unnamed(strips),
            new Stroke(Ink.Water.Tint(0.4), 0.3f),
            fill: Ink.Water.Tint(0.55),
            opacity: 0.5f
        );
    }

    private IEnumerable<PlanLayer> LocalPatches(string title)
    {
        if (context.Assessment is not { Grids.Fine: { } grids, Restricted.LocalPatches: { Count: > 0 } patches })
            yield break;

        var isLocal = new bool[grids.OnSite.Length];
        foreach (var cell in patches.SelectMany(patch => patch))
            isLocal[cell] = true;

        var name = Labels.Fill(
            "legend_local_patch",
            ("area", Numbers.Plain(context.Assessment.Site.GroundRules.LocalPatchSquareMetres))
        );
        int ClassOf(int cell) => isLocal[cell] ? 0 : CellLayer.Clear;
        yield return new CellLayer(title, grids, [(name, LocalPatch)], ClassOf, map.CellOpacity);
    }

    /// <param name="onlyShortfalls">Where the ground itself is coloured, other probes are mere dots.</param>
    private ProbeLayer Probes(
        Func<ProbeResult, StabilityClass> classOf,
        Func<FactorsOfSafety, double> factor,
        bool onlyShortfalls
    )
    {
        var probes = context.Assessment.Probes;
        bool IsMarked(StabilityClass stability) => !onlyShortfalls || stability >= StabilityClass.NoSlope;
        ProbeClass Marked(StabilityClass stability) =>
            new(Name(stability), Looks[(int)stability].Marker, result => classOf(result) == stability);

        var others = new ProbeClass(Labels["legend_other_probe"], ProbeLayer.Dot, result => !IsMarked(classOf(result)));
        List<ProbeClass> classes = onlyShortfalls ? [others] : [];
        classes.AddRange(Enum.GetValues<StabilityClass>().Where(IsMarked).Select(Marked));

        var values = ProbeResult
            .LowestFirst(probes.Where(result => IsMarked(classOf(result))), factor)
            .Select(result => (result, printer.Print(factor(result.Fos.GetValueOrDefault()))));
        var printed = onlyShortfalls ? values.Take(MostShortfallValues) : values;
        return new ProbeLayer(Labels["legend_fos"], probes, classes, printed);
    }

    public static (string Name, Colour Colour) GroundOf(StabilityClass stability, FigureContext context)
    {
        var required = Numbers.Plain(context.Assessment.Site.Parameters.RequiredFos);
        return (context.Labels.Fill($"legend_{stability.Key()}", ("required", required)), Looks[(int)stability].Ground);
    }

    /// <summary>What the legend calls the ground that is screened as prone to a bog burst.</summary>
    public static string BurstName(FigureContext context)
    {
        var rules = context.Assessment.Site.GroundRules;
        return context.Labels.Fill(
            "legend_burst_prone",
            ("depth", Numbers.Plain(rules.BurstDepthMetres)),
            ("strength", Numbers.Plain(rules.BurstStrengthKpa))
        );
    }

    private (string Name, Colour Colour) GroundOf(StabilityClass stability) => GroundOf(stability, context);

    private string Name(StabilityClass stability) => GroundOf(stability).Name;
}
