using NetTopologySuite.Geometries;
using PeatReport.Core.Elements;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>Known failures. Those that the report lists are named.</summary>
internal sealed class FailureLayer(IReadOnlyList<KnownFailure> all, IReadOnlyList<KnownFailure> listed, Labels words)
    : PlanLayer
{
    private static readonly Colour Purple = new(0x7b, 0x2d, 0x8e);
    private static readonly Marker Mark = new(MarkerForm.Triangle, 5.5f, Purple, new Stroke(Colour.White, 0.6f));

    private static readonly Stroke Ring = new(Purple.Tint(0.4), 0.6f, [4, 3]);

    /// <summary>The distances at which the methods' scores change.</summary>
    private static readonly double[] RingMetres = [500, 5000, FailureProximity.GeneralAreaMetres];

    /// <summary>The footprints that the rings are drawn around.</summary>
    public required Geometry Works { get; init; }

    public override string LegendTitle => words["legend_failures"];

    private List<(double Metres, Geometry Line)> Rings =>
        field ??= Works.IsEmpty ? [] : [.. RingMetres.Select(metres => (metres, Works.Buffer(metres, 24).Boundary))];

    public override IEnumerable<LegendEntry> Legend =>
        [
            LegendEntry.Point(words["legend_failure"], Mark),
            .. Works.IsEmpty ? [] : new[] { LegendEntry.Line(words["legend_failure_rings"], Ring) },
        ];

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        var ground = view.Ground;
        using var rings = view.PathOf(Rings.Select(ring => ring.Line));
        pen.Shape(rings, null, Ring);
        foreach (var failure in all.Where(failure => ground.Intersects(failure.Geometry.EnvelopeInternal)))
        {
            using var scar = view.PathOf([failure.Geometry]);
            pen.Shape(
                scar,
                failure.Geometry is IPolygonal ? Purple.Tint(0.6) : null,
                new Stroke(Purple, 1.2f),
                opacity: 0.7f
            );
            Mark.Draw(pen, Place(failure, view));
            labels.Avoid(Mark.Bounds(Place(failure, view)));
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var failure in listed)
        {
            labels.TryName(
                failure.Id,
                Place(failure, view),
                Mark.Radius,
                new Lettering(8.5f, RunStyle.Bold, Colour: Purple)
            );
        }

        foreach (var (metres, line) in Rings)
        {
            var southmost = line.Coordinates.Where(view.Ground.Contains).MinBy(point => point.Y);
            if (southmost is not null)
            {
                labels.TryOver(
                    $"{Numbers.Plain(metres / 1000)} km",
                    view.ToPaper(southmost),
                    new Lettering(7, Colour: Purple)
                );
            }
        }
    }

    private static SKPoint Place(KnownFailure failure, Viewport view) =>
        view.ToPaper(failure.Geometry.InteriorPoint.Coordinate);
}
