using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>
/// Marks all ground that has no result, so that it cannot pass for sound ground.
/// What is unknown within the site is closely hatched in violet.
/// What lies outside it is openly hatched in grey, the other way.
/// </summary>
internal sealed class UnsurveyedLayer(
    string title,
    string name,
    FigureContext context,
    ISiteCells grids,
    Func<int, bool> isKnown
) : PlanLayer
{
    /// <summary>How often the ground is tested along a line of hatching, in points.</summary>
    private const float Step = 0.75f;

    private static readonly Pattern Unknown = new(
        new Stroke(new Colour(0x6a, 0x4f, 0xa3), 0.4f),
        Spacing: 6,
        Rises: true
    );
    private static readonly Pattern Outside = new(
        new Stroke(StandardColours.Muted.Tint(0.45), 0.3f),
        Spacing: 13,
        Rises: false
    );

    private readonly Geometry? boundary = context.Assessment.Site.Boundary;

    /// <summary>
    /// The hatching of each view, shared by the copies that several plans draw under titles of their own.
    /// </summary>
    private readonly Dictionary<Viewport, (SKPath Unknown, SKPath? Outside)> traced = [];

    private string Title { get; set; } = title;

    public override string LegendTitle => Title;

    public UnsurveyedLayer Titled(string other)
    {
        var copy = (UnsurveyedLayer)MemberwiseClone();
        copy.Title = other;
        return copy;
    }

    public override IEnumerable<LegendEntry> Legend =>
        boundary is null ? [Key(name, Unknown)] : [Key(name, Unknown), Key(context.Labels["legend_outside"], Outside)];

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        lock (traced)
        {
            if (!traced.TryGetValue(view, out var paths))
                traced[view] = paths = Trace(view);
            pen.Shape(paths.Unknown, null, Unknown.Stroke);
            if (paths.Outside is not null)
                pen.Shape(paths.Outside, null, Outside.Stroke);
        }
    }

    private (SKPath Unknown, SKPath? Outside) Trace(Viewport view)
    {
        var frame = grids.Frame;
        var locator = boundary is null ? null : new IndexedPointInAreaLocator(boundary);
        bool IsInBoundary(Position at)
        {
            if (boundary is null)
                return true;
            var isNear = boundary.EnvelopeInternal.Contains(at.Easting, at.Northing);
            return isNear && locator?.Locate(at.ToCoordinate()) != Location.Exterior;
        }
        bool IsUnknown(Position at) =>
            frame.IndexAt(at) is { } cell ? grids.OnSite[cell] && !isKnown(cell) : IsInBoundary(at);
        bool IsOutside(Position at) => frame.IndexAt(at) is { } cell ? !grids.OnSite[cell] : !IsInBoundary(at);

        var unknown = PathOf(view.Frame, Unknown, at => IsUnknown(view.ToGround(at)));
        var outside = boundary is null ? null : PathOf(view.Frame, Outside, at => IsOutside(view.ToGround(at)));
        return (unknown, outside);
    }

    private static LegendEntry Key(string text, Pattern pattern) => new(text, (pen, at) =>
        {
            var closer = pattern with { Spacing = pattern.Spacing / 2 };
            using var sample = PathOf(LegendEntry.KeyAround(at), closer, isMarked: _ => true);
            pen.Shape(sample, null, pattern.Stroke);
            pen.Box(LegendEntry.KeyAround(at), null, new Stroke(StandardColours.Muted, 0.3f));
        });

    /// <summary>Lines at 45° across an area, drawn only where they pass over what is marked.</summary>
    private static SKPath PathOf(SKRect area, Pattern pattern, Func<SKPoint, bool> isMarked)
    {
        var path = new SKPath();
        for (var left = area.Left - area.Height; left < area.Right; left += pattern.Spacing)
        {
            SKPoint? start = null;
            var last = Math.Min(area.Height, area.Right - left);
            for (var along = Math.Max(0, area.Left - left); along <= last; along += Step)
            {
                var at = new SKPoint(left + along, pattern.Rises ? area.Bottom - along : area.Top + along);
                var goesOn = along + Step <= last && isMarked(at);
                if (!goesOn && start is { } from)
                    path.AddPoly([from, at], close: false);
                start = goesOn ? start ?? at : null;
            }
        }

        return path;
    }

    private sealed record Pattern(Stroke Stroke, float Spacing, bool Rises);
}
