using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>
/// A weak vane or a deep probe that an element has moved away from. Nothing shows that the ground changes in between,
/// so a better result there is only less well known.
/// </summary>
/// <param name="Id">Null for a vane that the results do not name.</param>
/// <param name="DepthM">The depth that a probe found. Null for a vane.</param>
internal sealed record AvoidedReading(string? Id, double? DepthM)
{
    /// <summary>A vane speaks for ground 150 m away, so a move must be longer than that to leave its peat.</summary>
    private const double SamePeatMetres = 200;

    /// <summary>A probe that is further than this from an element says little about its depth.</summary>
    private const double SameDepthReachMetres = 100;

    /// <summary>Probing cannot tell apart depths that are closer than this.</summary>
    private const double SameDepthMetres = 0.1;

    /// <summary>
    /// The reading that a move only steps away from. Null where there is none, or the ground is shown to differ.
    /// </summary>
    public static AvoidedReading? By(ElementChange change, ResultsFile before, ResultsFile after)
    {
        if (change is not { Movement.Metres: <= SamePeatMetres, Before: { } old, After: { } now })
            return null;

        var hasNewVanes = after.Survey.VaneStrengthKpa?.Count > before.Survey.VaneStrengthKpa?.Count;
        var isRetested = hasNewVanes && now.Margins?.LowestVaneKpa is not null;
        return (isRetested ? null : WeakVane(old, now)) ?? DeepProbe(old, now, after);
    }

    /// <summary>A vane counts only if the new position would still fall short at its strength.</summary>
    private static AvoidedReading? WeakVane(ElementEntry old, ElementEntry now)
    {
        static FloorEntry? FloorOf(ElementEntry element) =>
            element.Floors?.FirstOrDefault(floor => floor.Code == "weak_vane");

        if (FloorOf(old) is not { } floor || FloorOf(now)?.Rating >= floor.Rating)
            return null;

        // An undrained factor is in proportion to strength, which gives that of a vane off the element's ground.
        var kpa = old.Margins?.LowestVaneKpa ?? floor.Fos * old.Margins?.StrengthAtFailureKpa;
        return kpa < now.Margins?.StrengthAtRequiredKpa ? new AvoidedReading(floor.Subject, DepthM: null) : null;
    }

    /// <summary>A deep probe counts unless a shallow one lies between it and the new position, or is newly in reach.</summary>
    private static AvoidedReading? DeepProbe(ElementEntry old, ElementEntry now, ResultsFile after)
    {
        if ((old.DepthM, now.DepthM, old.Shape(), now.Shape()) is not ({ } was, { } depth, { } left, { } shape))
            return null;

        static Point PlaceOf(ProbeEntry probe) => new(probe.Easting, probe.Northing);
        bool IsInReach(ProbeEntry probe, Geometry of) => of.IsWithinDistance(PlaceOf(probe), after.Rules.ReachM);

        var near = after.Probes.Where(probe => shape.IsWithinDistance(PlaceOf(probe), SameDepthReachMetres)).ToList();
        var deepMetres = was.Max - SameDepthMetres;
        var shallow = near.FindAll(probe => probe.DepthM < deepMetres && !probe.DepthIsLowerBound);
        if (depth.Max >= deepMetres || shallow.Exists(probe => IsInReach(probe, shape) && !IsInReach(probe, left)))
            return null;

        // A place is between two others if it is within the circle that has them at the ends of a diameter.
        bool IsCutOff(Point deep)
        {
            var line = new LineSegment(deep.Coordinate, DistanceOp.NearestPoints(shape, deep)[0]);
            return shallow.Exists(probe => line.MidPoint.Distance(PlaceOf(probe).Coordinate) < line.Length / 2);
        }

        bool IsAvoided(Point deep) => shape.Distance(deep) > left.Distance(deep) && !IsCutOff(deep);
        var deepest = near.Where(probe => probe.DepthM >= deepMetres && IsAvoided(PlaceOf(probe)))
            .MaxBy(probe => probe.DepthM);
        return deepest is null ? null : new AvoidedReading(deepest.Id, deepest.DepthM);
    }
}
