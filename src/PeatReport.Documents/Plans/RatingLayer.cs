using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>The works, coloured by their rating after controls. A route is coloured section by section.</summary>
internal sealed class RatingLayer(FigureContext context) : PlanLayer
{
    private const float RouteWidth = 4.5f;
    private const float PointRadius = 8;

    /// <summary>The pieces of the works by rating, the gravest last so that it is drawn on top.</summary>
    private readonly List<IGrouping<string, Element>> byRating =
    [
        .. context
            .Assessment.Elements.SelectMany(result =>
                result.Sections.Select(section => section.Result).DefaultIfEmpty(result)
            )
            .Where(piece => piece.Element.Geometry is not null)
            .GroupBy(RatingGroups.KeyOf, piece => piece.Element)
            .OrderByDescending(alike => RatingGroups.Keys.IndexOf(alike.Key)),
    ];

    public override string LegendTitle => context.Labels["legend_ratings"];

    public override IEnumerable<LegendEntry> Legend =>
        byRating.AsEnumerable().Reverse().Select(alike => LegendEntry.Area(NameOf(alike.Key), ColourOf(alike.Key)));

    public string NameOf(ElementResult result) => NameOf(RatingGroups.KeyOf(result));

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var alike in byRating)
        {
            var stroke = new Stroke(ColourOf(alike.Key), RouteWidth);
            foreach (var shape in alike.Select(element => element.Geometry!))
            {
                using var path = view.PathOf([shape]);
                pen.Shape(path, shape is ILineal ? null : stroke.Colour, stroke);
                pen.Dots(
                    PointExtracter.GetPoints(shape).Select(point => view.ToPaper(point.Coordinate)),
                    PointRadius,
                    stroke.Colour
                );
            }
        }
    }

    private string NameOf(string key) => context.Labels[$"rating_{key.ToLowerInvariant()}"];

    /// <summary>The shades of the tables are too pale to show in a line.</summary>
    private static Colour ColourOf(string key) =>
        key switch
        {
            "High" => StandardColours.Alert,
            "Medium" or "at_least_medium" => new(0xf5, 0x8a, 0x1f),
            "Low" => new(0xf5, 0xdc, 0x4a),
            "Negligible" => new(0x8f, 0xd1, 0x9a),
            "unrated" => new(0xb9, 0xa6, 0xdc),
            _ => new(0xcf, 0xd6, 0xda),
        };
}
