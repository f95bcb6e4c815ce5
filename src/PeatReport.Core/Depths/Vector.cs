namespace PeatReport.Core.Depths;

/// <summary>A point or a displacement in the plane.</summary>
internal readonly record struct Vector(double X, double Y)
{
    public double SquaredLength => X * X + Y * Y;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y);

    public static Vector operator *(Vector a, double scale) => new(a.X * scale, a.Y * scale);

    public double Cross(Vector other) => X * other.Y - Y * other.X;

    public double Dot(Vector other) => X * other.X + Y * other.Y;

    /// <summary>The centre of the circle through the origin and two points.</summary>
    public static Vector Circumcentre(Vector a, Vector b) =>
        new Vector(b.Y * a.SquaredLength - a.Y * b.SquaredLength, a.X * b.SquaredLength - b.X * a.SquaredLength)
        * (0.5 / a.Cross(b));
}
