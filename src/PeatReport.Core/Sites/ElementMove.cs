using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Precision;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Sites;

/// <summary>A change to where one element stands, kept apart from the layout file that drew it.</summary>
/// <param name="From">Its centre before the move.</param>
/// <param name="To">Its centre afterwards.</param>
internal sealed record ElementMove(string Id, Position From, Position To)
{
    /// <summary>Centres this close are one place, so that exporting a drawing again changes nothing.</summary>
    public const double SamePlaceMetres = 0.1;

    /// <summary>After a longer move, what was observed at an element needs confirming.</summary>
    public const double StaleMetres = 25;

    private static readonly PrecisionModel Millimetres = new(1000);

    /// <summary>The new geometry of a route that was redrawn. Null where the element keeps its shape.</summary>
    public Geometry? Line { get; init; }

    /// <summary>The route that <see cref="Line"/> is based on. Null where that is the drawn one.</summary>
    public ChosenRoute? ChosenRoute { get; init; }

    /// <summary>Whether it leaves the element just as it was.</summary>
    public bool IsNone => From == To && Line is null;

    public static Position CentreOf(Geometry geometry) => Position.Of(geometry.Centroid.Coordinate);

    /// <summary>How far a shape has gone. A point that has become an outline has gone as far as its centre has.</summary>
    public static double MetresBetween(Geometry before, Geometry after) =>
        before is Point || after is Point
            ? before.Centroid.Distance(after.Centroid)
            : Distances.FurthestApart(before, after);

    /// <summary>
    /// The one move that takes an element from where it is drawn to a new geometry. It is rounded, so that a table
    /// holds it exactly.
    /// </summary>
    public static ElementMove FromDrawn(Element element, Geometry after)
    {
        var drawn = element.Unmoved().Geometry!;
        var (start, end) = (CentreOf(drawn), CentreOf(after));
        var from = Rounded(start);
        var shift = Rounded(new Position(end.Easting - start.Easting, end.Northing - start.Northing));
        var to = Rounded(new Position(from.Easting + shift.Easting, from.Northing + shift.Northing));
        var move = new ElementMove(element.Id, from, to);
        var keepsShape = element.IsRoute
            ? drawn.EqualsExact(after)
            : move.Shifted(drawn).EqualsExact(after, SamePlaceMetres);
        return keepsShape ? move : move with { Line = GeometryPrecisionReducer.ReducePointwise(after, Millimetres) };
    }

    public bool StartsAt(Geometry geometry) => From.DistanceTo(CentreOf(geometry)) <= SamePlaceMetres;

    public bool EndsAt(Geometry geometry) => To.DistanceTo(CentreOf(geometry)) <= SamePlaceMetres;

    public Element AppliedTo(Element element)
    {
        var drawn = element.AsDrawn ?? element.Geometry!;
        var moved = Line ?? Shifted(element.Geometry!);

        // Rounding must not leave an element that was moved back a hair from where it is drawn.
        var isBack = moved.EqualsExact(drawn, 0.005);
        return element with
        {
            Geometry = isBack ? drawn : moved,
            AsDrawn = isBack ? null : drawn,
            ChosenRoute = isBack ? null : ChosenRoute,
            ObservedAt = element.ObservedAt ?? element.Geometry,
        };
    }

    private Geometry Shifted(Geometry shape) =>
        AffineTransformation
            .TranslationInstance(To.Easting - From.Easting, To.Northing - From.Northing)
            .Transform(shape);

    private static Position Rounded(Position at) => new(Math.Round(at.Easting, 2), Math.Round(at.Northing, 2));
}
