using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>The site at a small scale: its boundary or its probes, its routes and its turbines.</summary>
internal sealed class SiteLayer(Site site, Labels words) : PlanLayer
{
    private static readonly Stroke Outline = new(StandardColours.Alert, 1.2f);
    private static readonly Stroke Route = new(StandardColours.Text, 0.6f);
    private static readonly Marker Turbine = new(MarkerForm.Dot, 1.5f, StandardColours.Text);
    private static readonly Marker Probed = new(MarkerForm.Dot, 2.6f, StandardColours.Alert.Tint(0.45));
    private static readonly Colour Fill = StandardColours.Alert.Tint(0.7);

    private IEnumerable<Geometry> Routes => Shapes(element => element is { IsRoute: true, Geometry: ILineal });

    private IEnumerable<Geometry> Turbines => Shapes(element => element.Kind == ElementKind.Turbine);

    public override string LegendTitle => words["legend_site"];

    public override IEnumerable<LegendEntry> Legend
    {
        get
        {
            yield return site.Boundary is null
                ? LegendEntry.Point(words["legend_probed"], Probed)
                : LegendEntry.Area(words["legend_boundary"], Fill, Outline, opacity: 0.6f);
            if (Turbines.Any())
                yield return LegendEntry.Point(words["kind_turbine"], Turbine);
            if (Routes.Any())
                yield return LegendEntry.Line(words["legend_route"], Route);
        }
    }

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        using var boundary = view.PathOf(site.Boundary is null ? [] : [site.Boundary]);
        using var routes = view.PathOf(Routes);
        pen.Shape(boundary, Fill, Outline, opacity: 0.6f);
        if (site.Boundary is null)
        {
            // To the nearest point on the paper, since thousands would fall on each other.
            var places = site.Probes.Select(probe => view.ToPaper(probe.Position.ToCoordinate()));
            List<SKPoint> dots =
            [
                .. places
                    .Select(at => new SKPoint(MathF.Round(at.X), MathF.Round(at.Y)))
                    .Distinct()
                    .OrderBy(at => (at.X, at.Y)),
            ];
            Probed.Draw(pen, dots);
            dots.ForEach(at => labels.Avoid(Probed.Bounds(at)));
        }

        pen.Shape(routes, null, Route);
        Turbine.Draw(pen, Turbines.Select(turbine => view.ToPaper(turbine.Centroid.Coordinate)));
        labels.AvoidAlong(boundary);
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        var radius = (float)
            Math.Clamp((site.Boundary?.EnvelopeInternal.MaxExtent ?? 0) / 2 * view.PointsPerMetre, 10, 60);
        labels.TryName(
            site.Project.Name,
            view.ToPaper(site.Centre.ToCoordinate()),
            radius + 2,
            new Lettering(11, RunStyle.Bold, Colour: StandardColours.Alert)
        );
    }

    private IEnumerable<Geometry> Shapes(Func<Element, bool> isWanted)
    {
        var wanted = site.Elements.Where(isWanted).OrderBy(element => element.Id, NaturalOrder.Instance);
        return wanted.Select(element => element.Geometry).OfType<Geometry>();
    }
}
