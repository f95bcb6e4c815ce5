using System.Text.Json.Serialization;
using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Stability;

/// <summary>
/// The class of some ground, ordered so that the greatest is the worst: an unknown slope never hides behind acceptable
/// ground.
/// </summary>
[JsonConverter(typeof(KeyJsonConverter<StabilityClass>))]
internal enum StabilityClass
{
    NoPeat,
    Level,
    Acceptable,
    NoSlope,
    Marginal,
    Unstable,
}

internal static class StabilityClasses
{
    /// <summary>The class of a factor of safety, which must not have been rounded.</summary>
    public static StabilityClass Of(double fos, double requiredFos) =>
        fos < 1 ? StabilityClass.Unstable
        : fos < requiredFos ? StabilityClass.Marginal
        : StabilityClass.Acceptable;

    public static bool FallsShort(this StabilityClass stability) => stability >= StabilityClass.Marginal;
}
