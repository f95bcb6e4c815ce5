using PeatReport.Core.Sites;

namespace PeatReport.Core.Slopes;

/// <summary>
/// One vertical slice of a sliding mass. The sine of its base is positive where that falls the way that the mass
/// slides.
/// </summary>
/// <param name="Weight">The slice's weight, with any surcharge on it.</param>
/// <param name="Uplift">The pore pressure times the slice's width, and no more than its weight.</param>
/// <param name="Cohesion">The cohesion times the slice's width.</param>
internal readonly record struct Slice(
    double Sin,
    double Cos,
    double Weight,
    double Uplift,
    double Cohesion,
    double TanFriction
);

/// <summary>A circle's arc between the two points where it meets the ground.</summary>
internal readonly record struct SlipSurface(Circle Circle, double Left, double Right);

/// <summary>Cuts the ground above a slip surface into vertical slices of equal width.</summary>
internal sealed class Slicer(SlopeSection section, Drainage drainage)
{
    private const double Tolerance = 1e-6;

    private readonly SoilLayer[] layers = [.. section.Layers];
    private readonly Surcharge[] surcharges = [.. section.Surcharges];
    private readonly (double Cohesion, double TanFriction, bool FeelsWater)[] strengths =
    [
        .. section.Layers.Select(layer => layer.Material.StrengthIn(drainage)),
    ];

    /// <summary>
    /// The longest stretch over which a circle is under the ground; null unless it comes out at both ends, within the
    /// section.
    /// </summary>
    public static SlipSurface? Through(SlopeSection section, Circle circle)
    {
        const int steps = 4000;
        var from = Math.Max(section.Ground.Left, circle.X - circle.Radius);
        var to = Math.Min(section.Ground.Right, circle.X + circle.Radius);
        double X(double step) => double.Lerp(from, to, step / steps);
        bool IsUnder(double step) => circle.At(X(step)) < section.Ground.At(X(step)) - Tolerance;

        double Edge(double outside, double inside)
        {
            for (var i = 0; i < 40; i++)
            {
                var middle = (outside + inside) / 2;
                if (IsUnder(middle))
                    inside = middle;
                else
                    outside = middle;
            }

            return X(inside);
        }

        var first = 0;
        var last = -1;
        var start = 0;
        for (var step = 0; step <= steps && from < to; step++)
        {
            if (!IsUnder(step))
                start = step + 1;
            else if (step - start > last - first)
                (first, last) = (start, step);
        }

        var isAboveBase =
            circle.At(Math.Clamp(circle.X, X(first), X(Math.Max(first, last)))) >= section.BaseLevel - Tolerance;
        return first > 0 && last < steps && last > first && isAboveBase
            ? new SlipSurface(circle, Edge(first - 1, first), Edge(last + 1, last))
            : null;
    }

    /// <summary>
    /// Fills in the slices, and returns the greatest depth of the mass; NaN where the arc leaves the ground, or nothing
    /// drives it.
    /// </summary>
    public double Cut(SlipSurface surface, Span<Slice> slices)
    {
        var circle = surface.Circle;
        var width = (surface.Right - surface.Left) / slices.Length;
        var deepest = 0.0;
        var driving = 0.0;
        var total = 0.0;
        for (var i = 0; i < slices.Length; i++)
        {
            var x = surface.Left + (i + 0.5) * width;
            var ground = layers[0].Top.At(x);
            var foot = circle.At(x);
            if (!(ground - foot > -Tolerance))
                return double.NaN;

            var (stress, atBase) = Overburden(x, ground, foot);
            var weight = stress * width;
            foreach (var (from, to, pressure) in surcharges)
                weight += pressure * Math.Max(0, Math.Min(to, x + width / 2) - Math.Max(from, x - width / 2));

            var (cohesion, tanFriction, feelsWater) = strengths[atBase];
            var head = feelsWater ? section.Water?.At(x) - foot ?? 0 : 0;
            var uplift = head > 0 ? Math.Min(weight, section.WaterUnitWeight * head * width) : 0;
            slices[i] = new Slice(
                (x - circle.X) / circle.Radius,
                (circle.Y - foot) / circle.Radius,
                weight,
                uplift,
                cohesion * width,
                tanFriction
            );
            deepest = Math.Max(deepest, ground - foot);
            driving = driving + weight * slices[i].Sin;
            total = total + weight;
        }

        for (var i = 0; i < slices.Length && driving < 0; i++)
            slices[i] = slices[i] with { Sin = -slices[i].Sin };
        return Math.Abs(driving) > Tolerance * total ? deepest : double.NaN;
    }

    /// <summary>The weight of a column of ground on a unit of area, and the layer at its foot.</summary>
    private (double Stress, int LayerAtFoot) Overburden(double x, double ground, double foot)
    {
        var stress = 0.0;
        var level = foot;
        int? atFoot = null;

        // From the lowest layer up, since a later layer outranks an earlier one.
        for (var layer = layers.Length - 1; layer >= 0; layer--)
        {
            var top = layer == 0 ? ground : Math.Min(ground, layers[layer].Top.At(x));
            if (top > level + Tolerance)
            {
                stress += (top - level) * layers[layer].Material.UnitWeight;
                level = top;
                atFoot ??= layer;
            }
        }

        return (stress, atFoot ?? 0);
    }
}
