using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Trials;

/// <summary>
/// Tells a move to better ground from one that only steps away from a bad reading. The reading still speaks for the new
/// position, unless another of its kind was made nearer.
/// </summary>
internal static class AdverseEvidence
{
    /// <summary>A smaller difference in depth is too little to make a position look better.</summary>
    private const double DeeperMetres = 0.05;

    /// <summary>Whether the new position looks better only for want of a measurement there.</summary>
    public static bool IsLeftBehind(ElementResult before, ElementResult after, TrialAssessor trial) =>
        LeavesVane(before, after) || LeavesMeasurement(before, after, trial) || LeavesDepth(before, after, trial);

    /// <summary>A vane sets a lower floor from off an element's ground than from on it, at the same factor of safety.</summary>
    private static bool LeavesVane(ElementResult before, ElementResult after) =>
        before.Floors.Any(was =>
            was.Vane is { } vane
            && after.Floors.Any(now => now.Vane == vane && now.Rating < was.Rating && now is { Fos: < 1, Metres: null })
        );

    /// <summary>A slope or a strength that was measured at a probe made it fall short.</summary>
    private static bool LeavesMeasurement(ElementResult before, ElementResult after, TrialAssessor trial)
    {
        if (
            before.Setting.Governing is not { StabilityPoint.MeasuredAt: { } adverse } governing
            || !governing.Class.FallsShort()
        )
        {
            return false;
        }

        var alike = ProbesOf(trial)
            .Where(probe =>
                adverse.SlopeDegrees is null
                    ? probe.Parameters != trial.Site.Parameters
                    : probe.SlopeDegrees is not null
            );
        return after.Setting.Governing?.StabilityPoint.MeasuredAt != adverse
            && IsNearest(adverse, alike, after.Element);
    }

    /// <summary>The peat under a structure is shallower only by interpolation, away from the deepest probe at it.</summary>
    private static bool LeavesDepth(ElementResult before, ElementResult after, TrialAssessor trial)
    {
        if (before.Element.IsRoute || before.Ground is not { } ground)
            return false;

        var readings = trial.Assessment.Stability.Readings;
        var deepest = ground.Extent.Readings.Select(i => readings[i].Probe).MaxBy(probe => probe.DepthMetres);
        if (deepest is null || !IsNearest(deepest, ProbesOf(trial), after.Element))
            return false;

        double ShallowerAt(ElementResult result) =>
            deepest.DepthMetres
            - trial.Assessment.Surface.Interpolation.At([ElementMove.CentreOf(result.Element.Geometry!)])[0];
        return ShallowerAt(after) > ShallowerAt(before) + DeeperMetres;
    }

    /// <summary>Whether a probe is the nearest to a structure's centre, or to where a route passes it.</summary>
    private static bool IsNearest(Probe probe, IEnumerable<Probe> among, Element element)
    {
        var at =
            element.Geometry is ILineal
                ? Position.Of(DistanceOp.NearestPoints(element.Geometry, probe.Position.ToPoint())[0])
                : ElementMove.CentreOf(element.Geometry!);
        var metres = probe.Position.DistanceTo(at);
        return !among.Any(other => other.Position.DistanceTo(at) < metres);
    }

    private static IEnumerable<Probe> ProbesOf(TrialAssessor trial) =>
        trial.Assessment.Stability.Readings.Select(reading => reading.Probe);
}
