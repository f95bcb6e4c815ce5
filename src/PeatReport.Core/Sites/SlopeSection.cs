using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>A cross-section through layered ground, with x to the right and y up.</summary>
/// <param name="Layers">
/// The top of the first is the ground. Each runs down to the top of a later one, which outranks it.
/// </param>
/// <param name="BaseLevel">No slip surface goes below it.</param>
internal sealed record SlopeSection(string Id, IReadOnlyList<SoilLayer> Layers, double BaseLevel, Place Source)
{
    public Profile Ground => Layers[0].Top;

    /// <summary>Pore pressure is the unit weight of water times the depth below it.</summary>
    public Profile? Water { get; init; }

    public double WaterUnitWeight { get; init; } = 9.81;

    public IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    /// <summary>Null to search for the critical one.</summary>
    public Circle? Circle { get; init; }

    /// <summary>A search leaves out shallower surfaces, which in cohesionless soil tend to a skin slide.</summary>
    public double LeastDepth { get; init; } = 1;

    public string? ElementId { get; init; }

    /// <summary>What it was drawn from, if it is a berm.</summary>
    public Berm? Berm { get; init; }

    /// <summary>The layer at a point in the ground.</summary>
    public SoilLayer LayerAt(double x, double y) => Layers.LastOrDefault(layer => layer.Top.At(x) >= y) ?? Layers[0];
}

/// <param name="UndrainedStrength">Null for a material that drains as it is loaded.</param>
internal sealed record SoilMaterial(
    string Key,
    string Title,
    double UnitWeight,
    double? UndrainedStrength,
    double Cohesion,
    double FrictionDegrees
)
{
    /// <summary>Peat that has been dug and stored, as at Knocknamork (Fehily Timoney, 2022).</summary>
    public static SoilMaterial RetainedPeat { get; } = new("retained_peat", "Retained, disturbed peat", 10.5, 2, 2, 5);

    public (double Cohesion, double TanFriction, bool FeelsWater) StrengthIn(Drainage drainage) =>
        drainage == Drainage.Undrained && UndrainedStrength is { } undrained
            ? (undrained, 0, false)
            : (Cohesion, Math.Tan(double.DegreesToRadians(FrictionDegrees)), true);
}

internal enum Drainage
{
    Undrained,
    Drained,
}

internal sealed record SoilLayer(SoilMaterial Material, Profile Top);

/// <summary>A vertical pressure on the ground between two values of x.</summary>
internal readonly record struct Surcharge(double From, double To, double Pressure);

internal readonly record struct Circle(double X, double Y, double Radius)
{
    /// <summary>The level of its lower half.</summary>
    public double At(double x) => Y - Math.Sqrt(Math.Max(0, Radius * Radius - (x - X) * (x - X)));
}

/// <summary>A line from left to right. It may step vertically, but never turns back.</summary>
internal sealed record Profile((double X, double Y)[] Points)
{
    public double Left => Points[0].X;

    public double Right => Points[^1].X;

    /// <summary>NaN beyond its ends.</summary>
    public double At(double x)
    {
        var points = Points;
        if (points.Length == 0 || !(x >= points[0].X))
            return double.NaN;

        for (var i = 1; i < points.Length; i++)
        {
            ref readonly var from = ref points[i - 1];
            ref readonly var to = ref points[i];
            if (x <= to.X && to.X > from.X)
                return from.Y + (x - from.X) / (to.X - from.X) * (to.Y - from.Y);
        }

        return double.NaN;
    }
}
