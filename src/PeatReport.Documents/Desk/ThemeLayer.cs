using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Desk;

/// <summary>
/// A thematic map's classes. Areas carry their number in the legend, so that colour is never the only key.
/// </summary>
internal sealed class ThemeLayer : PlanLayer
{
    private static readonly Stroke Edge = new(StandardColours.Muted, 0.3f);
    private static readonly Lettering NumberType = new(8, RunStyle.Bold | RunStyle.Italic);

    private readonly ThematicMap theme;
    private readonly Labels words;
    private readonly float opacity;
    private readonly ILookup<int, Geometry> shapes;

    /// <summary>The classes in view that have a line of the legend, in its order.</summary>
    private readonly List<int> listed;
    private readonly Dictionary<int, Colour> colours;
    private readonly bool hasOthers;

    public ThemeLayer(ThematicMap theme, IReadOnlyList<Viewport> views, Labels words, float opacity)
    {
        this.theme = theme;
        this.words = words;
        this.opacity = opacity;

        shapes = ThemeView.Shapes(theme, views);
        var areas = theme.Cells is { } cells
            ? ThemeView.AreasIn(cells, views)
            : shapes.ToDictionary(alike => alike.Key, alike => alike.Sum(shape => shape.Area));
        var largest = areas.OrderByDescending(area => area.Value).Take(ThematicMap.MaxInLegend);
        listed = [.. largest.Select(area => area.Key).Order()];
        hasOthers = areas.Count > listed.Count;
        var palette = ThemePalette.For(listed.ConvertAll(index => theme.Classes[index]), theme.CoversGround);
        colours = listed.Zip(palette).ToDictionary();
    }

    public override string LegendTitle => theme.Title;

    public override IEnumerable<LegendEntry> Legend =>
        [
            .. listed.Select(KeyOf),
            .. hasOthers
                ? [LegendEntry.Area(words["legend_other_classes"], StandardColours.Rule)]
                : Array.Empty<LegendEntry>(),
        ];

    private bool IsNumbered => theme.CoversGround && listed.Count > 1;

    public override IEnumerable<Underlay> Underlays(Viewport view)
    {
        if (theme.Cells is not { } cells)
            return [];

        List<(string, Colour)> classes = [("", StandardColours.Rule), .. listed.Select(index => ("", colours[index]))];
        int[] drawnAs = [.. theme.Classes.Select((_, index) => 1 + listed.IndexOf(index))];
        int ClassOf(int cell) => float.IsNaN(cells.Values[cell]) ? CellLayer.Clear : drawnAs[(int)cells.Values[cell]];
        return new CellLayer("", new EveryCell(cells.Frame), classes, ClassOf, opacity).Underlays(view);
    }

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        // The largest first, since a small designation may lie within a large one.
        var all = shapes.SelectMany(alike => alike, (alike, shape) => (Class: alike.Key, Shape: shape));
        foreach (var (index, shape) in all.OrderByDescending(each => (each.Shape.Dimension, each.Shape.Area)))
        {
            var colour = colours.GetValueOrDefault(index, StandardColours.Rule);
            using var path = view.PathOf([shape]);
            if (shape is IPuntal)
            {
                MarkerOf(index, colour).Draw(pen, shape.Coordinates.Select(view.ToPaper));
            }
            else
            {
                pen.Shape(
                    path,
                    shape is IPolygonal ? colour : null,
                    shape is IPolygonal ? Edge : LineOf(index, colour),
                    opacity
                );
            }
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var (number, index) in IsNumbered ? listed.Index() : [])
        {
            foreach (var place in ThemeView.PlacesWithin(theme, index, view))
                labels.TryOver($"{number + 1}", view.ToPaper(place), NumberType);
        }
    }

    private LegendEntry KeyOf(int index, int place)
    {
        var (name, colour) = (words.NameOf(theme.Classes[index]), colours[index]);
        return shapes[index].Max(shape => (Dimension?)shape.Dimension) switch
        {
            Dimension.Point => LegendEntry.Point(name, MarkerOf(index, colour)),
            Dimension.Curve => LegendEntry.Line(name, LineOf(index, colour)),
            _ => LegendEntry.Area(IsNumbered ? $"{place + 1}: {name}" : name, colour, Edge, opacity),
        };
    }

    private Stroke LineOf(int index, Colour colour) => ThemePalette.Line(Math.Max(0, listed.IndexOf(index)), colour);

    private Marker MarkerOf(int index, Colour colour) => ThemePalette.Point(Math.Max(0, listed.IndexOf(index)), colour);
}
