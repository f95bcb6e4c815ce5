using System.Runtime.CompilerServices;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Depths;

/// <summary>
/// Kriges points that lie near one another, from the 24 probes nearest to each. Only the probes that change from one
/// point to the next are swapped in the equations.
/// </summary>
internal sealed class KrigingWindow(DepthPoints points, Variogram variogram, double radiusMetres)
{
    private const int Nearest = KrigingSystem.Places;
    private const double SamePlaceSquared = 1e-12;

    private readonly KrigingSystem system = new(variogram);
    private readonly List<(double SquaredDistance, int Index)> found = [];

    /// <summary>Every probe that could count. The first are those in the equations, each in its own place.</summary>
    private DepthPoint[] candidates = [];
    private double[] squaredDistances = [];
    private int count;

    /// <summary>
    /// The radius that a search starts from. The last search's answer is a good guess at the next one's.
    /// </summary>
    private double searchMetres = radiusMetres / 4;

    /// <summary>Makes ready for points within a spread of this one.</summary>
    public void MoveTo(double x, double y, double spreadMetres, int leftOut = -1)
    {
        count = 0;
        var middle = new Position(points.Origin.Easting + x, points.Origin.Northing + y);
        if (!points.AnyWithin(middle, radiusMetres + spreadMetres))
            return;

        FindCandidates(x, y, spreadMetres, leftOut);
        if (candidates.Length < found.Count)
            (candidates, squaredDistances) = (new DepthPoint[2 * found.Count], new double[2 * found.Count]);
        foreach (var (_, index) in found)
            candidates[count++] = points.All[index];

        system.Clear();
        for (var place = 0; place < Math.Min(Nearest, count); place++)
            system.Add(place, candidates[place]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DepthEstimate At(double x, double y)
    {
        var nearest = 0;
        var min = double.PositiveInfinity;
        for (var i = 0; i < count; i++)
        {
            var squared = squaredDistances[i] = candidates[i].SquaredDistanceTo(x, y);
            if (squared < min)
                (nearest, min) = (i, squared);
        }

        if (min > radiusMetres * radiusMetres)
            return DepthEstimate.Unknown;
        if (min < SamePlaceSquared)
            return new DepthEstimate(candidates[nearest].DepthMetres, 0);

        SwapInNearest();
        return system.At(x, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SwapInNearest()
    {
        var furthest = FurthestHeld();
        for (var other = Nearest; other < count; other++)
        {
            if (!IsBefore(other, furthest))
                continue;

            system.Remove(furthest);
            system.Add(furthest, candidates[other]);
            (candidates[furthest], candidates[other]) = (candidates[other], candidates[furthest]);
            squaredDistances[furthest] = squaredDistances[other];
            furthest = FurthestHeld();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FurthestHeld()
    {
        var furthest = 0;
        for (var place = 1; place < Nearest && place < count; place++)
            furthest = IsBefore(furthest, place) ? place : furthest;
        return furthest;
    }

    /// <summary>
    /// Orders probes by distance. Of two equally far off the deeper comes first, and further ties go by position.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBefore(int first, int second) =>
        squaredDistances[first] == squaredDistances[second]
            ? TieOrder(candidates[first]).CompareTo(TieOrder(candidates[second])) < 0
            : squaredDistances[first] < squaredDistances[second];

    private static (double, double, double) TieOrder(DepthPoint probe) => (-probe.DepthMetres, probe.Y, probe.X);

    /// <summary>
    /// Finds the probes that could count within a spread of a point, the nearest first. The 24th nearest to any place
    /// there cannot be much further off than the point's own 24th nearest.
    /// </summary>
    private void FindCandidates(double x, double y, double spreadMetres, int leftOut)
    {
        var wanted = Math.Min(Nearest, points.All.Length - (leftOut < 0 ? 0 : 1));
        while (true)
        {
            points.Find(x, y, searchMetres, found);
            found.RemoveAll(point => point.Index == leftOut);
            if (found.Count < wanted)
            {
                searchMetres *= 2;
                continue;
            }

            found.Sort();
            var needed = (wanted == 0 ? 0 : Math.Sqrt(found[wanted - 1].SquaredDistance)) + 2 * spreadMetres + 1e-6;
            var isEnough = needed <= searchMetres;
            searchMetres = 1.2 * needed;
            if (isEnough)
            {
                found.RemoveAll(point => point.SquaredDistance > needed * needed);
                return;
            }
        }
    }
}
