using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>Ireland and Britain in a corner of a plan, with the site marked.</summary>
internal sealed class InsetLayer(Overview overview) : PlanLayer
{
    private const float ShareOfHeight = 0.34f;

    /// <summary>A degree of longitude against one of latitude, half way up the islands.</summary>
    private const double LongitudeScale = 0.57;

    /// <summary>The least distance between vertices, in points. Closer ones could not be told apart.</summary>
    private const float MinStep = 0.6f;

    private static readonly Envelope Degrees = new(-11.2, 2.4, 49.6, 61.2);
    private static readonly Stroke Coast = new(StandardColours.Muted, 0.3f);

    public override string LegendTitle => "";

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        var scale = ShareOfHeight * view.Frame.Height / Degrees.Height;
        var box = SKRect.Create(
            view.Frame.Left + 8,
            view.Frame.Top + 8,
            (float)(scale * LongitudeScale * Degrees.Width),
            (float)(scale * Degrees.Height)
        );
        SKPoint ToPaper(Coordinate at) =>
            new(
                Snapped(box.Left + scale * LongitudeScale * (at.X - Degrees.MinX)),
                Snapped(box.Top + scale * (Degrees.MaxY - at.Y))
            );

        using var land = PathOf(overview.Land.Where(ring => Degrees.Contains(ring[0])), ToPaper, closed: true);
        using var borders = PathOf(overview.Borders, ToPaper, closed: false);
        pen.Box(box, CountryLayer.Sea, new Stroke(StandardColours.Text, 0.7f));
        pen.Shape(land, CountryLayer.Land, Coast);
        pen.Shape(borders, null, Coast);
        new Marker(MarkerForm.Circle, 3.2f, StandardColours.Alert, new Stroke(Colour.White, 0.8f)).Draw(
            pen,
            ToPaper(overview.Site)
        );
        labels.Reserve(box);
    }

    private static float Snapped(double points) => (float)Math.Round(4 * points) / 4;

    private static SKPath PathOf(IEnumerable<Coordinate[]> lines, Func<Coordinate, SKPoint> toPaper, bool closed)
    {
        var path = new SKPath();
        foreach (var line in lines)
        {
            List<SKPoint> kept = [];
            foreach (
                var at in line.Select(toPaper).Where(at => kept.Count == 0 || SKPoint.Distance(at, kept[^1]) >= MinStep)
            )
            {
                kept.Add(at);
            }

            path.AddPoly([.. kept], closed);
        }

        return path;
    }
}
