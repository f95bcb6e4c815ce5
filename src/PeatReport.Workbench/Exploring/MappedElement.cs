using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Workbench.Exploring;

/// <summary>An element as the map draws it.</summary>
/// <param name="Centre">The element's centre, or null where it has no position.</param>
internal sealed record MappedElement(string Id, string Kind, ShadedValue Rating, Outline Outline, Position? Centre)
{
    /// <summary>The ids of all that would move with it, its own among them. Empty where it cannot be moved.</summary>
    public IReadOnlyList<string> Group { get; init; } = [];

    /// <summary>The point by which a move places it. Null where it has no position.</summary>
    public Position? Centroid { get; init; }

    /// <summary>Whether it stands anywhere but where the layout draws it.</summary>
    public bool IsMoved { get; init; }

    public static MappedElement Of(ElementResult result, ValueWriter values)
    {
        var element = result.Element;
        var footprint = element.IsRoute ? null : values.Assessment.Site.GroundRules.Footprint(element);
        var outline = Outline.Of(footprint ?? element.Geometry);
        Position? centre = element.Geometry is { } shape ? Position.Of(shape.InteriorPoint.Coordinate) : null;
        return new MappedElement(element.Id, element.Kind.Key(), values.RatingOf(result), outline, centre)
        {
            Centroid = element.Geometry is null ? null : ElementMove.CentreOf(element.Geometry),
            IsMoved = element.AsDrawn is not null,
        };
    }
}
