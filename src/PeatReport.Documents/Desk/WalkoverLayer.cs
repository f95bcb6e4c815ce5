using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Wording;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>What was mapped on the walkover.</summary>
internal sealed class WalkoverLayer(IReadOnlyList<WalkoverFeature> features, Labels words) : PlanLayer
{
    public override string LegendTitle => words["legend_features"];

    /// <summary>A kind that was mapped both as points and as lines has a key for each.</summary>
    public override IEnumerable<LegendEntry> Legend =>
        features
            .DistinctBy(feature => (feature.Legend, feature.Geometry.Dimension))
            .OrderBy(feature => (feature.Legend, feature.Geometry.Dimension))
            .Select(KeyOf);

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        // Areas go under lines and points, and the gravest kinds on top.
        foreach (var feature in features.OrderByDescending(feature => (feature.Geometry.Dimension, feature.Kind)))
        {
            var symbol = FeatureSymbol.Of(feature.Kind);
            using var path = view.PathOf([feature.Geometry]);
            symbol.Draw(pen, path, isArea: feature.Geometry is IPolygonal);
            labels.AvoidAlong(path);
            foreach (var at in PointsOf(feature, view))
            {
                symbol.Point.Draw(pen, at);
                labels.Reserve(symbol.Point.Bounds(at));
            }
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var feature in features.Where(feature => feature.Id is not null).OrderBy(feature => feature.Kind))
        {
            var symbol = FeatureSymbol.Of(feature.Kind);
            var at = view.ToPaper(feature.Geometry.InteriorPoint.Coordinate);
            labels.TryName(
                feature.Id ?? "",
                at,
                symbol.Point.Radius,
                new Lettering(7, RunStyle.Italic, Colour: symbol.Line.Colour)
            );
        }
    }

    /// <summary>
    /// The points at which to mark a feature. A line or an area too small to see at this scale is marked as a point.
    /// </summary>
    private static IEnumerable<SKPoint> PointsOf(WalkoverFeature feature, Viewport view)
    {
        const double minSeenPoints = 3;
        var shape = feature.Geometry;
        var isTiny = shape.EnvelopeInternal.MaxExtent * view.PointsPerMetre < minSeenPoints;
        var points = isTiny ? [shape.InteriorPoint] : PointExtracter.GetPoints(shape);
        return points.Select(point => view.ToPaper(point.Coordinate));
    }

    private LegendEntry KeyOf(WalkoverFeature feature)
    {
        var symbol = FeatureSymbol.Of(feature.Kind);
        if (feature.Geometry.Dimension == Dimension.Point)
            return LegendEntry.Point(words.NameOf(feature), symbol.Point);

        return new LegendEntry(words.NameOf(feature), (pen, at) =>
        {
            var isArea = feature.Geometry is IPolygonal;
            using var sample = Pen.Path(
                isArea ? [] : [at - LegendEntry.HalfLine, at + LegendEntry.HalfLine],
                closed: false
            );
            if (isArea)
                sample.AddRect(LegendEntry.KeyAround(at));
            symbol.Draw(pen, sample, isArea);
        });
    }
}
