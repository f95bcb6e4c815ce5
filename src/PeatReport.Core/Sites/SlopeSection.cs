using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>A cross-section through layered ground, with x to the right and y up.</summary>
/// <param name="Layers">
/// The layers. The top of the first is the ground, and each runs down to the top of a later one, which outranks it.
/// </param>
/// <param name="BaseLevel">The level below which no slip surface goes.</param>
internal sealed record SlopeSection(string Id, IReadOnlyList<SoilLayer> Layers, double BaseLevel, Place Source)
{
    public Profile Ground => Layers[0].Top;

    /// <summary>The water table. Pore pressure is the unit weight of water times the depth below it.</summary>
    public Profile? Water { get; init; }

    public double WaterUnitWeight { get; init; } = 9.81;

    public IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    /// <summary>The slip circle to analyse, or null to search for the critical one.</summary>
    public Circle? Circle { get; init; }

    /// <summary>
    /// The least depth of a slip surface. A search leaves out shallower ones, which in cohesionless soil tend to a skin
    /// slide.
    /// </summary>
    public double MinDepth { get; init; } = 1;

    public string? ElementId { get; init; }

    /// <summary>The berm that the section was drawn from, if any.</summary>
    public Berm? Berm { get; init; }

    /// <summary>The layer at a point in the ground.</summary>
    public SoilLayer LayerAt(double x, double y) => Layers.LastOrDefault(layer => layer.Top.At(x) >= y) ?? Layers[0];
}

/// <summary>The unit weight and strengths of a soil or rock in a slope section.</summary>
/// <param name="UndrainedStrength">The undrained strength, or null for a material that drains as it is loaded.</param>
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

/// <summary>One material in a slope section, below a line.</summary>
internal sealed record SoilLayer(SoilMaterial Material, Profile Top);

/// <summary>A vertical pressure on the ground between two values of x.</summary>
internal readonly record struct Surcharge(double From, double To, double Pressure);

/// <summary>A slip circle in a slope section.</summary>
internal readonly record struct Circle(double X, double Y, double Radius)
{
    /// <summary>The level of the circle's lower half at some x.</summary>
    public double At(double x) => Y - Math.Sqrt(Math.Max(0, Radius * Radius - (x - X) * (x - X)));
}

/// <summary>A line from left to right. It may step vertically, but never turns back.</summary>
internal sealed record Profile((double X, double Y)[] Points)
{
    public double Left => Points[0].X;

    public double Right => Points[^1].X;

    /// <summary>The level at some x, or NaN beyond the line's ends.</summary>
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
