using NetTopologySuite.Geometries;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>A point or a direction. The vectors of System.Numerics are too coarse for grid coordinates.</summary>
internal readonly record struct Xyz(double X, double Y, double Z = 0)
{
    public double Length => Math.Sqrt(X * X + Y * Y + Z * Z);

    public static Xyz operator +(Xyz a, Xyz b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Xyz operator -(Xyz a, Xyz b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Xyz operator *(double factor, Xyz a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public Xyz Unit() => 1 / Length * this;

    public Xyz Cross(Xyz other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}

/// <summary>An affine frame: where a block's axes lie in the drawing, or a flat entity's in its block.</summary>
internal sealed record Placement(Xyz XAxis, Xyz YAxis, Xyz ZAxis, Xyz Origin = default)
{
    private static readonly Xyz North = new(0, 1);
    private static readonly Xyz Up = new(0, 0, 1);

    public static Placement Identity { get; } = new(new Xyz(1, 0), North, Up);

    public static Xyz NormalOf(DxfEntity entity)
    {
        var normal = new Xyz(entity.Number(210), entity.Number(220), entity.Number(230, absent: 1));
        return normal.Length > 0 ? normal.Unit() : Up;
    }

    /// <summary>
    /// The plane of a flat entity, by AutoCAD's arbitrary axis algorithm. A mirrored entity's faces down.
    /// </summary>
    public Placement InPlaneOf(DxfEntity entity)
    {
        const double nearlyLevel = 1.0 / 64;
        var normal = NormalOf(entity);
        var isLevel = Math.Abs(normal.X) < nearlyLevel && Math.Abs(normal.Y) < nearlyLevel;
        var across = (isLevel ? North : Up).Cross(normal).Unit();
        return new Placement(Along(across), Along(normal.Cross(across)), Along(normal), Origin);
    }

    public Placement MovedBy(Xyz offset) => this with { Origin = Origin + Along(offset) };

    public Placement Scaled(double x, double y, double z) => new(x * XAxis, y * YAxis, z * ZAxis, Origin);

    public Placement Rotated(double radians)
    {
        var (sin, cos) = Math.SinCos(radians);
        return this with { XAxis = Along(new Xyz(cos, sin)), YAxis = Along(new Xyz(-sin, cos)) };
    }

    public Coordinate InPlan(Xyz point)
    {
        var placed = Origin + Along(point);
        return Shapes.Vertex(placed.X, placed.Y);
    }

    /// <summary>Places a curve's vertex in plan, to the millimetre, so that it is the same on every machine.</summary>
    public Coordinate OnCurve(Xyz point)
    {
        var exact = InPlan(point);
        return new Coordinate(Math.Round(exact.X, 3), Math.Round(exact.Y, 3));
    }

    private Xyz Along(Xyz vector) => vector.X * XAxis + vector.Y * YAxis + vector.Z * ZAxis;
}
