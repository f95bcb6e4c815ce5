using NetTopologySuite.Geometries;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Layers;

namespace PeatReport.Exports.Gis;

/// <summary>The report's classes and colours, for the vector layers that every method has.</summary>
internal sealed class SiteStyles(FigureContext context)
{
    private Labels Labels => context.Labels;

    private Site Site => context.Assessment.Site;

    public IEnumerable<LayerStyle> Layers()
    {
        var works = Labels["legend_layout"];
        yield return new("probes", Dimension.Point, [.. ProbeClasses()]);
        yield return new("layout_points", Dimension.Point, [.. RatingClasses()]);
        yield return Plain("layout_lines", Dimension.Curve, works, null, StandardColours.Text);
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

        var looks = context.Styles;
        yield return Plain(
            "local_patches",
            Dimension.Surface,
            looks.LocalPatch.Name,
            looks.LocalPatch.Colour,
            StandardColours.Muted
        );
        yield return Outlined("slide_paths", Dimension.Curve, looks.SlidePath);
        yield return Outlined("watercourses", Dimension.Curve, looks.Watercourse);
        yield return Outlined("boundary", Dimension.Surface, looks.Boundary);
    }

    private static LayerStyle Outlined(string layer, Dimension dimension, (string Name, Colour Colour) look) =>
        Plain(layer, dimension, look.Name, null, look.Colour);

    private IEnumerable<FeatureClass> ProbeClasses()
    {
        yield return new("\"depth_m\" = 0", Labels["class_no_peat"], MapStyles.NoPeat, StandardColours.Muted);
        foreach (var (band, name, colour) in Ramps.Depth(Site.Classes.DepthMetres, Labels))
        {
            var upTo = band.UpTo is { } limit ? $" AND \"depth_m\" <= {limit}" : "";
            yield return new($"\"depth_m\" > {band.Over}{upTo}", name, colour, StandardColours.Text);
        }
    }

    /// <summary>An element with a gap is never drawn as one with no peat.</summary>
    private IEnumerable<FeatureClass> RatingClasses()
    {
        var shades = context.Theme.Shades;
        var hasNoPeat = FeatureClass.Where("status", ElementStatus.NoPeat.Key());
        yield return new($"\"rating\" IS NULL AND {hasNoPeat}", Labels["class_no_peat"], null, StandardColours.Text);
        yield return new("ELSE", Labels["legend_not_rated"], shades["unknown"], StandardColours.Text);
        foreach (var rating in Enum.GetValues<RiskRating>())
        {
            yield return new(
                FeatureClass.Where("rating", $"{rating}"),
                $"{rating}",
                shades[rating.Key()],
                StandardColours.Text
            );
        }
    }

    private IEnumerable<FeatureClass> ConstraintClasses() =>
        Enum.GetValues<ConstraintKind>().OrderDescending().Select(kind => ClassOf(kind, kind.Key()));

    private FeatureClass ClassOf(ConstraintKind kind, string key)
    {
        var (name, fill, outline) = ConstraintStyle.Of(kind, Site.GroundRules, Labels);
        return new FeatureClass(FeatureClass.Where("kind", key), name, fill, outline);
    }

    private static LayerStyle Plain(string layer, Dimension dimension, string name, Colour? fill, Colour outline) =>
        new(layer, dimension, [new FeatureClass(null, name, fill, outline)]);
}
