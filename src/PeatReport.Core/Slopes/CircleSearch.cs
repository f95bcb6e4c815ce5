using PeatReport.Core.Concurrency;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Slopes;

/// <summary>A slip surface and its factor of safety, from a solution that converged.</summary>
/// <param name="IsAtEdge">
/// Whether the surface ends at a side of the section, so that a wider section might hold a worse one.
/// </param>
internal sealed record SlipResult(double Fos, SlipSurface Surface, double Depth, bool IsAtEdge);

/// <summary>
/// Finds the circle with the lowest factor of safety, by a grid search and then a local search from the best. A trial
/// is its two ends, as shares of the length of the ground line, and how deep it bows between the shallowest and the
/// deepest arc that fits.
/// </summary>
internal sealed class CircleSearch(SlopeSection section, Drainage drainage)
{
    private const int Stations = 32;
    private const int Bows = 21;
    private const int Starts = 6;
    private const int TrialSlices = 40;
    private const int WalkSlices = 80;
    private const int FinalSlices = 400;
    private const int MaxSteps = 150;

    private static readonly (int A, int B, int C)[] Moves =
    [
        .. from a in Enumerable.Range(-1, 3)
        from b in Enumerable.Range(-1, 3)
        from c in Enumerable.Range(-1, 3)
        where (a, b, c) != (0, 0, 0)
        select (a, b, c),
    ];

    private readonly Slicer slicer = new(section, drainage);
    private readonly double[] lengths = Lengths(section.Ground.Points);

    /// <summary>How many circles the lattice has.</summary>
    public static int LatticeSize => Stations * (Stations - 1) / 2 * Bows;

    /// <summary>The critical circle, or the section's own if it gives one. Null where no solution converges.</summary>
    public SlipResult? Critical(SliceMethod method)
    {
        if (section.Circle is { } given)
            return Slicer.Through(section, given) is { } surface ? Final(method, surface) : null;

        Trial[] lattice =
        [
            .. from left in Enumerable.Range(0, Stations)
            from right in Enumerable.Range(left + 1, Stations - left - 1)
            from bow in Enumerable.Range(1, Bows)
            select new Trial(left / (Stations - 1.0), right / (Stations - 1.0), (double)bow / Bows),
        ];
        var factors = new double[lattice.Length];
        ParallelWork.For(lattice.Length, i => factors[i] = FosOf(method, lattice[i], TrialSlices));

        // The best bow for each pair of ends, so that the walks do not all start in one hollow.
        var starts = Enumerable
            .Range(0, lattice.Length)
            .Where(i => double.IsFinite(factors[i]))
            .OrderBy(i => factors[i])
            .Select(i => lattice[i])
            .DistinctBy(trial => (trial.Left, trial.Right))
            .Take(Starts)
            .ToList();
        var ends = ParallelWork.Select(starts, start => Walk(method, start));
        return ends.Concat(starts)
            .Select(SurfaceOf)
            .Select(surface => Final(method, surface.GetValueOrDefault()))
            .OfType<SlipResult>()
            .MinBy(result => result.Fos);
    }

    private SlipResult? Final(SliceMethod method, SlipSurface surface)
    {
        var slices = new Slice[FinalSlices];
        var depth = slicer.Cut(surface, slices);
        var ground = section.Ground;
        var isAtEdge =
            Math.Min(surface.Left - ground.Left, ground.Right - surface.Right) < 1e-3 * (ground.Right - ground.Left);
        return !double.IsNaN(depth) && LimitEquilibrium.Solve(method, slices) is { } fos
            ? new SlipResult(fos, surface, depth, isAtEdge && section.Circle is null)
            : null;
    }

    private Trial Walk(SliceMethod method, Trial best)
    {
        var lowest = FosOf(method, best, WalkSlices);
        var step = 0.5 / Stations;
        for (var i = 0; i < MaxSteps && step > 1e-4; i++)
        {
            var from = best;
            foreach (var (a, b, c) in Moves)
            {
                var next = new Trial(
                    Math.Clamp(from.Left + a * step, 0, 1),
                    Math.Clamp(from.Right + b * step, 0, 1),
                    Math.Clamp(from.Bow + 2 * c * step, 0.01, 1)
                );
                var fos = FosOf(method, next, WalkSlices);
                if (fos < lowest - 1e-6)
                    (best, lowest) = (next, fos);
            }

            if (best == from)
                step /= 2;
        }

        return best;
    }

    private double FosOf(SliceMethod method, Trial trial, int count)
    {
        Span<Slice> slices = stackalloc Slice[count];
        var isDeepEnough = SurfaceOf(trial) is { } surface && slicer.Cut(surface, slices) >= section.MinDepth;
        var fos = isDeepEnough ? LimitEquilibrium.Solve(method, slices) : null;
        return fos ?? double.PositiveInfinity;
    }

    private SlipSurface? SurfaceOf(Trial trial)
    {
        var left = PointAt(trial.Left);
        var right = PointAt(trial.Right);
        var run = right.X - left.X;
        var rise = right.Y - left.Y;
        if (run <= 1e-6 * lengths[^1])
            return null;

        // With half the chord h, at a tilt β, an arc that subtends 2θ has its centre h / tan θ from the chord's middle.
        var half = double.Hypot(run, rise) / 2;
        var tilt = Math.Atan2(rise, run);
        var clearance = (left.Y + right.Y) / 2 - section.BaseLevel;

        // It is upright at its higher end when θ + |β| is a right angle, and touches the base when h (1 − cos θ cos β)
        // / sin θ is the clearance.
        var reach = double.Hypot(clearance, half * Math.Cos(tilt));
        var touching = Math.PI - Math.Asin(Math.Min(1, half / reach)) - Math.Atan2(half * Math.Cos(tilt), clearance);
        var theta = trial.Bow * Math.Min(Math.PI / 2 - Math.Abs(tilt), touching);
        var offset = half / Math.Tan(theta);
        var centreX = (left.X + right.X) / 2 - offset * Math.Sin(tilt);
        var centreY = (left.Y + right.Y) / 2 + offset * Math.Cos(tilt);
        return theta > 0
            ? new SlipSurface(new Circle(centreX, centreY, half / Math.Sin(theta)), left.X, right.X)
            : null;
    }

    private (double X, double Y) PointAt(double share)
    {
        var points = section.Ground.Points;
        var along = share * lengths[^1];
        var i = 1;
        while (i < points.Length - 1 && lengths[i] <= along)
            i++;
        var t = lengths[i] > lengths[i - 1] ? (along - lengths[i - 1]) / (lengths[i] - lengths[i - 1]) : 0;
        return (double.Lerp(points[i - 1].X, points[i].X, t), double.Lerp(points[i - 1].Y, points[i].Y, t));
    }

    /// <summary>
    /// The distance along the ground line to each of its points. Height counts threefold, which crowds the trials on to
    /// the faces, where circles are most sensitive.
    /// </summary>
    private static double[] Lengths((double X, double Y)[] points)
    {
        var lengths = new double[points.Length];
        for (var i = 1; i < points.Length; i++)
        {
            lengths[i] =
                lengths[i - 1] + double.Hypot(points[i].X - points[i - 1].X, 3 * (points[i].Y - points[i - 1].Y));
        }

        return lengths;
    }

    private readonly record struct Trial(double Left, double Right, double Bow);
}
