using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Documents.Desk;

/// <summary>Sea, land, borders and towns.</summary>
internal sealed class CountryLayer(Surroundings around, Envelope ground, Labels words) : PlanLayer
{
    public static readonly Colour Sea = new(0xd9, 0xe9, 0xf5);
    public static readonly Colour Land = new(0xfb, 0xf9, 0xf0);

    /// <summary>The most towns that are drawn. More would bury a site near a city.</summary>
    private const int MaxTowns = 60;
    private const int LargeTown = 20_000;

    private static readonly Stroke Coast = new(StandardColours.Water, 0.6f);
    private static readonly Stroke National = new(StandardColours.Muted, 1.3f, [6, 2, 1.5f, 2]);
    private static readonly Stroke County = new(StandardColours.Muted.Tint(0.45), 0.6f);
    private static readonly Marker Small = new(MarkerForm.Circle, 2.3f, StandardColours.Muted);
    private static readonly Marker Large = new(MarkerForm.Square, 3.2f, StandardColours.Muted);

    public override string LegendTitle => words["legend_map"];

    /// <summary>The legend lists only what is in view.</summary>
    public override IEnumerable<LegendEntry> Legend
    {
        get
        {
            var window = GeometryFactory.Default.ToGeometry(ground);
            if (Towns().Any(town => town.Population < LargeTown))
                yield return LegendEntry.Point(words["legend_town"], Small);
            if (Towns().Any(town => town.Population >= LargeTown))
                yield return LegendEntry.Point(words["legend_large_town"], Large);
            if (around.CountyBorders.Any(window.Intersects))
                yield return LegendEntry.Line(words["legend_county"], County);
            if (around.NationalBorders.Any(window.Intersects))
                yield return LegendEntry.Line(words["legend_national"], National);
            if (around.Land.Any(window.Intersects))
                yield return LegendEntry.Area(words["legend_sea"], Sea, Coast);
        }
    }

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        using var land = view.PathOf(around.Land);
        using var counties = view.PathOf(around.CountyBorders);
        using var borders = view.PathOf(around.NationalBorders);
        pen.Box(view.Frame, Sea, null);
        pen.Shape(land, Land, Coast);
        pen.Shape(counties, null, County);
        pen.Shape(borders, null, National);
        foreach (var town in Towns())
        {
            var at = view.ToPaper(town.Position.ToCoordinate());
            MarkerOf(town).Draw(pen, at);
            labels.Avoid(MarkerOf(town).Bounds(at));
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var town in Towns())
        {
            var type = town.Population >= LargeTown ? new Lettering(10, RunStyle.Bold) : new Lettering(9);
            labels.TryValue(town.Name, view.ToPaper(town.Position.ToCoordinate()), MarkerOf(town).Radius, type);
        }
    }

    private static Marker MarkerOf(Town town) => town.Population >= LargeTown ? Large : Small;

    /// <summary>The towns to draw: the nearest, which the text names, and then the largest.</summary>
    private IEnumerable<Town> Towns()
    {
        var largestFirst = around.Towns.Skip(1).OrderByDescending(town => town.Population).Prepend(around.Towns[0]);
        return largestFirst.Where(town => ground.Contains(town.Position.ToCoordinate())).Take(MaxTowns);
    }
}
