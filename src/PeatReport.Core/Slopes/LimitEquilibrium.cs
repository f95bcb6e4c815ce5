namespace PeatReport.Core.Slopes;

/// <summary>The limit equilibrium methods of slices.</summary>
internal enum SliceMethod
{
    Bishop,
    Spencer,
}

/// <summary>
/// The factor of safety of a sliced circle. Each method gives null where it does not converge to a solution that can be
/// trusted.
/// </summary>
internal static class LimitEquilibrium
{
    private const int MaxIterations = 100;
    private const double Precision = 1e-7;

    /// <summary>
    /// Below this, the normal force on a rising slice grows without bound (Whitman and Bailey, 1967).
    /// </summary>
    private const double MinM = 0.2;

    public static double? Solve(SliceMethod method, ReadOnlySpan<Slice> slices) =>
        method == SliceMethod.Bishop ? Bishop(slices) : Spencer(slices);

    /// <summary>
    /// The simplified method (Bishop, 1955): moments balance, and the forces between slices are level.
    /// </summary>
    private static double? Bishop(ReadOnlySpan<Slice> slices)
    {
        var driving = 0.0;
        foreach (var slice in slices)
            driving += slice.Weight * slice.Sin;

        // The iteration starts high, so that no slice starts on the wrong side of its pole.
        var fos = 100.0;
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var resisting = 0.0;
            var isSound = true;
            foreach (var slice in slices)
            {
                var m = slice.Cos + slice.Sin * slice.TanFriction / fos;
                isSound &= m >= MinM || slice.Sin * slice.TanFriction >= 0;
                resisting += (slice.Cohesion + (slice.Weight - slice.Uplift) * slice.TanFriction) / m;
            }

            var next = resisting / driving;
            if (next == 0)
                return 0;
            if (!(next > 0))
                return null;
            if (Math.Abs(next - fos) < Precision * next)
                return isSound ? next : null;
            fos = next;
        }

        return null;
    }

    /// <summary>
    /// Spencer (1967): forces and moments both balance, with the forces between slices all at one angle θ. Newton's
    /// method finds F and θ.
    /// </summary>
    private static double? Spencer(ReadOnlySpan<Slice> slices)
    {
        var weight = 0.0;
        var driving = 0.0;
        foreach (var slice in slices)
        {
            weight += slice.Weight;
            driving += slice.Weight * slice.Sin;
        }

        // θ is usually a little less than the mean slope of the base.
        var fos = Bishop(slices) ?? 2;
        var theta = 0.7 * Math.Asin(driving / weight);
        for (var iteration = 0; iteration < MaxIterations / 4 && fos > 0; iteration++)
        {
            var (force, moment, isSound) = Imbalances(slices, fos, theta);
            if (Math.Abs(force.Value) + Math.Abs(moment.Value) < Precision * weight)
                return isSound && Math.Abs(theta) < Math.PI / 2 ? fos : null;

            var determinant = force.ByFos * moment.ByTheta - force.ByTheta * moment.ByFos;
            var fosStep = (force.ByTheta * moment.Value - moment.ByTheta * force.Value) / determinant;
            var thetaStep = (moment.ByFos * force.Value - force.ByFos * moment.Value) / determinant;

            // No step changes F by more than three tenths, or θ by more than 0.15 radians.
            var damping = Math.Max(1, Math.Max(Math.Abs(fosStep) / (0.3 * fos), Math.Abs(thetaStep) / 0.15));
            fos += fosStep / damping;
            theta += thetaStep / damping;
        }

        return null;
    }

    /// <summary>How far the forces and the moments are from balance, at a trial F and θ.</summary>
    private static (Imbalance Force, Imbalance Moment, bool IsSound) Imbalances(
        ReadOnlySpan<Slice> slices,
        double fos,
        double theta
    )
    {
        var (sinTheta, cosTheta) = Math.SinCos(theta);
        Imbalance force = default;
        Imbalance moment = default;
        var isSound = true;
        foreach (var slice in slices)
        {
            // The sine and cosine of the angle between the slice's base and the forces on its sides.
            var sin = slice.Sin * cosTheta - slice.Cos * sinTheta;
            var cos = slice.Cos * cosTheta + slice.Sin * sinTheta;
            var strength =
                (slice.Cohesion - slice.Uplift * slice.TanFriction) / slice.Cos
                + slice.Weight * slice.Cos * slice.TanFriction;
            var divisor = fos * cos + slice.TanFriction * sin;
            isSound &= divisor > (slice.Sin * slice.TanFriction < 0 ? MinM * fos : 0);

            // The net force that the slice's neighbours must put on it.
            var q = (strength - fos * slice.Weight * slice.Sin) / divisor;
            var qByFos = (-slice.Weight * slice.Sin - q * cos) / divisor;
            var qByTheta = -q * (fos * sin - slice.TanFriction * cos) / divisor;
            force = new(force.Value + q, force.ByFos + qByFos, force.ByTheta + qByTheta);
            moment = new(
                moment.Value + q * cos,
                moment.ByFos + qByFos * cos,
                moment.ByTheta + qByTheta * cos + q * sin
            );
        }

        return (force, moment, isSound);
    }

    /// <summary>An out-of-balance force or moment, with its derivatives by F and by θ.</summary>
    private readonly record struct Imbalance(double Value, double ByFos, double ByTheta);
}
