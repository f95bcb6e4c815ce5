using NetTopologySuite.Geometries;

namespace PeatReport.Benchmarks.Synthetic;

/// <summary>
/// An invented hill: a broad ridge, burns that run off it, and blanket peat that thins as the ground steepens.
/// Metres, from its south-west corner.
/// </summary>
internal sealed class Upland(double width, double height, uint seed)
{
    private const double BurnSpacing = 900;
    private const double ValleyDepth = 13;
    private const double ValleyHalfWidth = 130;

    private readonly Noise relief = new(seed);
    private readonly Noise peat = new(seed + 1);

    /// <summary>Where deep peat lies on a slope, and so is marginal.</summary>
    public List<(Coordinate Centre, double Radius)> Pockets { get; } = [];

    /// <summary>Whether the blanket is broken by thin and bare ground.</summary>
    public bool IsPatchy { get; init; }

    public double RidgeAt(double x) => height * (0.46 + 0.1 * x / width);

    /// <summary>Each rises below the ridge, and flows north or south.</summary>
    public IEnumerable<Coordinate[]> Burns =>
        from burn in Enumerable.Range(0, (int)Math.Round(width / BurnSpacing))
        from side in new[] { -1, 1 }
        let source = RidgeAt(BurnSpacing * (burn + 0.5)) + side * 0.2 * height
        select Course(burn, side, source);

    public double ElevationAt(double x, double y)
    {
        var across = (y - RidgeAt(x)) / height;
        var along = x / width - 0.55;
        var ridge = 0.055 * height / (1 + 9 * across * across) - 0.035 * width * along * along;
        var side = across < 0 ? -1 : 1;
        var nearestBurns = Enumerable.Range((int)(x / BurnSpacing) - 1, 3);
        var valleys = nearestBurns.Sum(burn => ValleyAt(x - BurnAt(burn, side, y)));
        return 300
            + ridge
            - valleys * Noise.Eased((Math.Abs(across) - 0.08) / 0.25)
            + 7 * relief.Smooth(x, y, 520)
            + 1.8 * relief.Smooth(x, y, 190)
            + 0.35 * relief.Smooth(x, y, 60);
    }

    /// <summary>The rise for each metre, over 20 m.</summary>
    public double GradientAt(double x, double y)
    {
        var east = ElevationAt(x + 10, y) - ElevationAt(x - 10, y);
        var north = ElevationAt(x, y + 10) - ElevationAt(x, y - 10);
        return Math.Sqrt(east * east + north * north) / 20;
    }

    public double DepthAt(double x, double y)
    {
        var gradient = GradientAt(x, y);
        var blanket =
            (2.7 / (1 + 170 * gradient * gradient) - 0.35) * (1 + 0.5 * peat.Smooth(x, y, 350))
            + 0.2 * peat.Smooth(x, y, 90)
            + 0.08 * peat.At((int)x, (int)y);
        if (IsPatchy)
            blanket *= Noise.Eased(1.4 * (peat.Smooth(x + 9000, y, 230) + 0.62));
        var pocket = Pockets
            .Select(deep => 1 - Noise.Eased((deep.Centre.Distance(new Coordinate(x, y)) - deep.Radius) / 70))
            .DefaultIfEmpty()
            .Max();

        // Depth × gradient of about 0.33 gives a drained factor of safety near 1.3.
        return Math.Max(0, blanket + pocket * (Math.Min(4, 0.34 / gradient) - blanket));
    }

    private Coordinate[] Course(int burn, int side, double sourceY) =>
        [
            .. Enumerable
                .Range(0, 1000)
                .Select(step => sourceY + side * 25 * step)
                .TakeWhile(y => y >= 0 && y <= height)
                .Select(y => new Coordinate(BurnAt(burn, side, y), y)),
        ];

    /// <summary>How far a burn has cut down, at this distance from it.</summary>
    private static double ValleyAt(double metresOff)
    {
        var off = metresOff / ValleyHalfWidth;
        return ValleyDepth / (1 + off * off);
    }

    private double BurnAt(int burn, int side, double y) =>
        BurnSpacing * (burn + 0.5 + 0.12 * side)
        + 90 * relief.Smooth(5000 * burn, y, 420)
        + 14 * relief.Smooth(5000 * burn, y, 90);
}
