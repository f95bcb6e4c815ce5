using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using PeatReport.Core.Sites;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>How far an element has gone between two versions.</summary>
internal static class Movements
{
    /// <summary>An element may be nudged this far, as it is renumbered, and still be known by its position.</summary>
    public const double NudgeMetres = 100;

    /// <summary>Less than this is the rounding of a file saved in another format.</summary>
    private const double StillMetres = 0.05;

    /// <summary>A shape whose centre went less than this share of the way was reshaped, and has no bearing.</summary>
    private const double MinCentreShare = 0.25;

    public static Geometry? Shape(this ElementEntry? element) =>
        element?.Geometry is { } text ? new WKTReader().Read(text) : null;

    /// <summary>The movement between two shapes in well-known text. Null where it has not moved, or either place is unknown.</summary>
    public static Movement? Between(string? before, string? after)
    {
        if (before is null || after is null || before == after)
            return null;

        var old = new WKTReader().Read(before);
        var now = new WKTReader().Read(after);
        var metres = ElementMove.MetresBetween(old, now);
        if (metres < StillMetres)
            return null;

        var east = now.Centroid.X - old.Centroid.X;
        var north = now.Centroid.Y - old.Centroid.Y;
        var bearing = (double.RadiansToDegrees(Math.Atan2(east, north)) + 360) % 360;
        return new Movement(metres, double.Hypot(east, north) < metres * MinCentreShare ? null : bearing);
    }

    /// <summary>How far apart two places are; null if that is more than the limit, or either is unknown.</summary>
    public static double? Within(double limitMetres, Geometry? one, Geometry? other)
    {
        // The envelopes rule out most pairs at little cost.
        if (one is null || other is null || one.EnvelopeInternal.Distance(other.EnvelopeInternal) > limitMetres)
            return null;

        var metres = ElementMove.MetresBetween(one, other);
        return metres <= limitMetres ? metres : null;
    }
}
