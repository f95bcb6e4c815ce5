using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using PeatReport.Core.Grids;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>Finds the probes and logs near a place.</summary>
internal sealed class ReadingIndex
{
    /// <summary>Positions this close are one place, and this much over a limit is within it.</summary>
    private const double RoundingMetres = 0.01;

    private readonly IReadOnlyList<ProbeResult> readings;
    private readonly STRtree<int> tree = new();

    public ReadingIndex(IReadOnlyList<ProbeResult> readings)
    {
        this.readings = readings;
        foreach (var (i, reading) in readings.Index())
            tree.Insert(new Envelope(reading.Probe.Position.ToCoordinate()), i);
        tree.Build();
    }

    /// <summary>The indexes of the readings within a distance of a geometry, in no particular order.</summary>
    public IEnumerable<int> Near(Geometry geometry, double metres)
    {
        var window = geometry.EnvelopeInternal.Copy();
        window.ExpandBy(metres);
        return tree.Query(window).Where(i => geometry.IsWithin(readings[i].Probe.Position.ToPoint(), metres));
    }

    /// <summary>The readings within a distance of a point, the nearest first.</summary>
    public IEnumerable<ProbeResult> Near(Position at, double metres)
    {
        var window = new Envelope(at.ToCoordinate());
        window.ExpandBy(metres);
        return (
            from i in tree.Query(window)
            let distance = readings[i].Probe.Position.DistanceTo(at)
            where distance <= metres
            orderby distance, readings[i].Probe.IsLowerBound descending
            select readings[i]
        );
    }

    /// <summary>
    /// Whether readings that reached the base and do not fall short lie on every side of this one, so that the ground
    /// which falls short is shown to end.
    /// </summary>
    public bool IsSurrounded(ProbeResult reading, double metres, Func<ProbeResult, bool> fallsShort)
    {
        var centre = reading.Probe.Position;
        var sound = Near(centre, metres + RoundingMetres)
            .Where(other => other.Class != StabilityClass.NoSlope && !other.Probe.IsLowerBound && !fallsShort(other))
            .Select(other => other.Probe.Position)
            .Where(position => position.DistanceTo(centre) > RoundingMetres);
        List<double> bearings = [.. sound.Select(centre.BearingTo).Order()];
        if (bearings.Count == 0)
            return false;

        // Two readings in line with it leave a whole side open, however their positions were rounded.
        const double openSideDegrees = 179;
        bearings.Add(bearings[0] + 360);
        return bearings.Zip(bearings.Skip(1), (from, to) => to - from).Max() < openSideDegrees;
    }
}
