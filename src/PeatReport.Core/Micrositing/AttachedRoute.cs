using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>A route that must follow a group of structures, while a search tries positions for that group.</summary>
internal sealed class AttachedRoute
{
    private const double SampleMetres = 5;

    private readonly Alignment alignment;
    private readonly List<string> ids;
    private readonly Dictionary<string, Geometry> positions;
    private readonly TrialAssessor trial;
    private readonly double dugCubicMetres;

    private AttachedRoute(
        PlacedElement route,
        Alignment alignment,
        List<string> ids,
        Layout layout,
        TrialAssessor trial
    )
    {
        Route = route;
        this.alignment = alignment;
        this.ids = ids;
        positions = layout.All.ToDictionary(works => works.Id, works => works.Geometry);
        this.trial = trial;
        dugCubicMetres = RoughlyDug(route.Geometry);
    }

    public PlacedElement Route { get; }

    /// <summary>The route as it follows a structure. Null for one that only passes by, or may not be redrawn.</summary>
    public static AttachedRoute? Of(
        PlacedElement route,
        IReadOnlyList<PlacedElement> group,
        Layout layout,
        TrialAssessor trial
    )
    {
        if (!route.Element.IsRoute)
            return null;

        var alignment = Alignment.Of(route, trial.Site, layout);
        List<string> ids = [.. group.Select(member => member.Id)];
        return alignment.Follows(ids) ? new AttachedRoute(route, alignment, ids, layout, trial) : null;
    }

    /// <summary>The route once the group has moved by an offset from where the layout now has it.</summary>
    public PlacedElement After(Offset offset) =>
        PlacedElement.Of(
            Route.Element with
            {
                Geometry = LineAfter(offset),
                ChosenRoute = alignment.ChosenRoute,
            },
            trial.Rules
        );

    /// <summary>How much more peat the route would dig after that move. Negative where it would dig less.</summary>
    public double ExtraCubicMetres(Offset offset) =>
        Route.Element.IsDug ? RoughlyDug(LineAfter(offset)) - dugCubicMetres : 0;

    private Geometry LineAfter(Offset offset) =>
        alignment.LineFor(id => ids.Contains(id) ? offset.From(positions[id]) : positions[id]);

    /// <summary>
    /// The peat that a route would dig, from the depths along its middle. It serves only to rank positions.
    /// </summary>
    private double RoughlyDug(Geometry route)
    {
        var depths = trial.Grids.Stability.DepthMetres;
        var squareMetres = 0.0;
        foreach (var segment in Outlines.Segments(route))
        {
            var pieces = Math.Ceiling(segment.Length / SampleMetres);
            for (var i = 0; i < pieces; i++)
            {
                var middle = Position.Of(segment.PointAlong((i + 0.5) / pieces));
                squareMetres += segment.Length / pieces * (depths.At(middle) ?? 0);
            }
        }

        return squareMetres * 2 * trial.Rules.MarginMetres(Route.Element);
    }
}
