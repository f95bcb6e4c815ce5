using NetTopologySuite.Algorithm.Distance;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Precision;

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

    private static readonly PrecisionModel Centimetres = new(100);

    /// <summary>For a route that was redrawn. Anything else keeps its shape.</summary>
    public Geometry? Line { get; init; }

    public static Position CentreOf(Geometry geometry) => Position.Of(geometry.Centroid.Coordinate);

    /// <summary>How far a shape has gone. A point that has become an outline has gone as far as its centre has.</summary>
    public static double MetresBetween(Geometry before, Geometry after) =>
        before is Point || after is Point
            ? before.Centroid.Distance(after.Centroid)
            : DiscreteHausdorffDistance.Distance(before, after, 0.1);

    /// <summary>To the centimetre, so that a table holds it exactly.</summary>
    public static ElementMove Between(Element element, Geometry before, Geometry after) =>
        new(element.Id, Rounded(CentreOf(before)), Rounded(CentreOf(after)))
        {
            Line = element.IsRoute ? GeometryPrecisionReducer.ReducePointwise(after, Centimetres) : null,
        };

    public bool StartsAt(Geometry geometry) => From.DistanceTo(CentreOf(geometry)) <= SamePlaceMetres;

    public bool EndsAt(Geometry geometry) => To.DistanceTo(CentreOf(geometry)) <= SamePlaceMetres;

    public Element AppliedTo(Element element)
    {
        var shift = AffineTransformation.TranslationInstance(To.Easting - From.Easting, To.Northing - From.Northing);
        return element with
        {
            Geometry = Line ?? shift.Transform(element.Geometry),
            AsDrawn = element.AsDrawn ?? element.Geometry,
            ObservedAt = element.ObservedAt ?? element.Geometry,
        };
    }

    private static Position Rounded(Position at) => new(Math.Round(at.Easting, 2), Math.Round(at.Northing, 2));
}
