using PeatReport.Core.Stability;

namespace PeatReport.Core.Elements;

/// <summary>The factor of safety that an element is judged by.</summary>
/// <param name="Case">The governing load case, or null where the element's own load governs.</param>
/// <param name="Calculated">The factor before any allowance for a local patch.</param>
internal sealed record GoverningFos(double Calculated, LoadCase? Case, bool IsLocal, StabilityPoint StabilityPoint)
{
    /// <summary>
    /// The least that a local patch counts as. It is just over 1, since the methods score 1 itself as failing.
    /// </summary>
    public const double LocalFos = 1.01;

    public double Value => IsLocal ? Math.Max(LocalFos, Calculated) : Calculated;

    public StabilityClass Class =>
        IsLocal ? StabilityClass.Marginal : StabilityClasses.Of(Calculated, StabilityPoint.Peat.RequiredFos);

    /// <summary>
    /// The governing factor among some points. Ties go by position, so that the order of the rows changes nothing.
    /// </summary>
    public static GoverningFos? Among(IEnumerable<StabilityPoint> points) =>
        points
            .Select(At)
            .OfType<GoverningFos>()
            .MinBy(found =>
                (
                    -(int)found.Class,
                    found.Value,
                    found.Calculated,
                    found.StabilityPoint.At.Northing,
                    found.StabilityPoint.At.Easting
                )
            );

    /// <summary>The governing factor at one point, or null where none of its factors counts.</summary>
    public static GoverningFos? At(StabilityPoint point)
    {
        var fos = point.Fos;
        var role = point.Role;
        GoverningFos? lowest = null;
        void Consider(double? factor, LoadCase? loadCase, Contribution contribution)
        {
            if (contribution == Contribution.None || factor is not { } calculated)
                return;

            var isLocal = contribution == Contribution.Local && calculated < point.Peat.RequiredFos;
            var found = new GoverningFos(calculated, loadCase, isLocal, point);
            if (lowest is null || found.IsBelow(lowest))
                lowest = found;
        }

        Consider(point.LoadedFos, null, role.Loaded);
        Consider(fos.Undrained, LoadCase.Undrained, role.Unloaded);
        Consider(fos.UndrainedSurcharged, LoadCase.UndrainedSurcharged, role.Surcharged);
        Consider(fos.Drained, LoadCase.Drained, role.Unloaded);
        Consider(fos.DrainedSurcharged, LoadCase.DrainedSurcharged, role.Surcharged);
        return lowest;
    }

    /// <summary>
    /// Whether this factor is lower than another. Of two local patches that count the same, the weaker is lower.
    /// </summary>
    private bool IsBelow(GoverningFos other) =>
        Value < other.Value || (IsLocal && other.IsLocal && Calculated < other.Calculated);
}
