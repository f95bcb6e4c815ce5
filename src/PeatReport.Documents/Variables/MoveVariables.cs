using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Documents.Variables;

/// <summary>An element that the moves table has taken from where the layout draws it.</summary>
/// <param name="MovedM">For a route, the furthest that its two lines lie apart.</param>
/// <param name="Direction">Null for a route.</param>
/// <param name="Easting">The easting of its centre, as assessed.</param>
internal sealed record MoveVariables(string Id, double MovedM, string? Direction, double Easting, double Northing)
{
    internal static List<MoveVariables> AllOf(Site site, Labels labels)
    {
        var moved = site.Elements.Where(element => element.AsDrawn is not null);
        var moves = moved.Select(element => Of(element, element.AsDrawn!, labels));
        return [.. moves.Where(move => move.MovedM > 0.01).OrderBy(move => move.Id, NaturalOrder.Instance)];
    }

    /// <summary>The move from an earlier geometry to where the element now stands.</summary>
    internal static MoveVariables Of(Element element, Geometry before, Labels labels)
    {
        var from = ElementMove.CentreOf(before);
        var to = ElementMove.CentreOf(element.Geometry!);
        var metres = element.IsRoute ? Distances.FurthestApart(before, element.Geometry!) : from.DistanceTo(to);
        var direction = element.IsRoute ? null : labels.Direction(from.BearingTo(to));
        return new MoveVariables(element.Id, metres, direction, to.Easting, to.Northing);
    }
}
