using NetTopologySuite.Geometries;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Drafting;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Typography;
using PeatReport.Documents.Wording;

namespace PeatReport.Rendering.Gis;

/// <summary>The report's classes and colours, for the grids and layers that every method has.</summary>
internal sealed class SiteStyles(FigureContext context)
{
    private Labels Labels => context.Labels;

    private Site Site => context.Assessment.Site;

    public List<RasterClass> Depth() =>
        [
            new(0, Labels["class_no_peat"], SurveyPlans.NoPeatGround),
            .. RasterClass.Of(Ramps.Depth(Site.Classes.DepthMetres, Labels)),
        ];

    public List<RasterClass> DepthError(Variogram variogram) =>
        RasterClass.Of(Ramps.DepthError(Ramps.DepthErrorLimits(variogram), Labels));

    public List<RasterClass> Slope() => RasterClass.Of(Ramps.Slope(Site.Classes.SlopeDegrees, Labels));

    public List<RasterClass> FactorOfSafety()
    {
        // A class includes its limit, but a factor that is on a limit belongs above it.
        RasterClass Below(double limit, StabilityClass stability)
        {
            var (name, colour) = StabilityPlans.GroundOf(stability, context);
            return new RasterClass(double.IsFinite(limit) ? Math.BitDecrement(limit) : limit, name, colour);
        }

        return
        [
            Below(1, StabilityClass.Unstable),
            Below(Site.Parameters.RequiredFos, StabilityClass.Marginal),
            Below(double.PositiveInfinity, StabilityClass.Acceptable),
        ];
    }

    public List<RasterClass> StabilityClasses() =>
        RasterClass.Numbered(
            0,
            Enum.GetValues<StabilityClass>().Select(each => StabilityPlans.GroundOf(each, context))
        );

    public List<RasterClass> Bursts() =>
        [
            new(0, Labels["legend_burst_other"], SurveyPlans.NoPeatGround),
            new(1, StabilityPlans.BurstName(context), StabilityPlans.Mire),
        ];

    public List<RasterClass> Storage() =>
        [new(0, Labels["legend_storage_none"], Ink.Alert), .. RasterClass.Of(Ramps.Storage(Labels))];

    public IEnumerable<LayerStyle> Layers()
    {
        var works = Labels["legend_layout"];
        yield return new("probes", Dimension.Point, [.. ProbeClasses()]);
        yield return new("layout_points", Dimension.Point, [.. RatingClasses()]);
        yield return Plain("layout_lines", Dimension.Curve, works, null, Ink.Text);
        yield return new("layout_areas", Dimension.Surface, [.. RatingClasses()]);
        yield return new("constraints", Dimension.Surface, [.. ConstraintClasses()]);
        yield return new(
            "restricted_areas",
            Dimension.Surface,
            [
                ClassOf(ConstraintKind.StockpileRestriction, Restriction.Stockpile.Key()),
                ClassOf(ConstraintKind.SafetyBuffer, Restriction.SafetyBuffer.Key()),
            ]
        );

        var patch = Labels.Fill("legend_local_patch", ("area", Numbers.Plain(Site.GroundRules.LocalPatchSquareMetres)));
        yield return Plain("local_patches", Dimension.Surface, patch, StabilityPlans.LocalPatch, Ink.Muted);
        yield return Plain("slide_paths", Dimension.Curve, Labels["legend_slide_path"], null, ReceptorPlans.Debris);
        yield return Plain("watercourses", Dimension.Curve, Labels["legend_watercourse"], null, Ink.Water);
        yield return Plain("boundary", Dimension.Surface, Labels["legend_boundary"], null, Ink.Alert);
    }

    private IEnumerable<FeatureClass> ProbeClasses()
    {
        yield return new("\"depth_m\" = 0", Labels["class_no_peat"], SurveyPlans.NoPeatGround, Ink.Muted);
        foreach (var (band, name, colour) in Ramps.Depth(Site.Classes.DepthMetres, Labels))
        {
            var upTo = band.UpTo is { } limit ? $" AND \"depth_m\" <= {limit}" : "";
            yield return new($"\"depth_m\" > {band.Over}{upTo}", name, colour, Ink.Text);
        }
    }

    /// <summary>An element with a gap is never drawn as one with no peat.</summary>
    private IEnumerable<FeatureClass> RatingClasses()
    {
        var shades = context.Theme.Shades;
        var hasNoPeat = FeatureClass.Where("status", ElementStatus.NoPeat.Key());
        yield return new($"\"rating\" IS NULL AND {hasNoPeat}", Labels["class_no_peat"], null, Ink.Text);
        yield return new("ELSE", Labels["legend_not_rated"], shades["unknown"], Ink.Text);
        foreach (var rating in Enum.GetValues<RiskRating>())
            yield return new(FeatureClass.Where("rating", $"{rating}"), $"{rating}", shades[rating.Key()], Ink.Text);
    }

    private IEnumerable<FeatureClass> ConstraintClasses() =>
        Enum.GetValues<ConstraintKind>().OrderDescending().Select(kind => ClassOf(kind, kind.Key()));

    private FeatureClass ClassOf(ConstraintKind kind, string key)
    {
        var (name, fill, outline) = ConstraintLook.Of(kind, Site.GroundRules, Labels);
        return new FeatureClass(FeatureClass.Where("kind", key), name, fill, outline);
    }

    private static LayerStyle Plain(string layer, Dimension dimension, string name, Colour? fill, Colour outline) =>
        new(layer, dimension, [new FeatureClass(null, name, fill, outline)]);
}
