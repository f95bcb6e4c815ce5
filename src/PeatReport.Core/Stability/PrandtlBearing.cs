using PeatReport.Core.Sites;

namespace PeatReport.Core.Stability;

/// <summary>
/// The undrained bearing capacity of peat under a wide, even load (Prandtl, 1920). It takes no credit for a stronger
/// crust, or for reinforcement.
/// </summary>
internal static class PrandtlBearing
{
    /// <summary>The bearing capacity factor Nc: 2 + π, as it is usually rounded.</summary>
    public const double Factor = 5.14;

    public static double Fos(DesignParameters peat, double loadKpa) => Factor * peat.UndrainedStrengthKpa / loadKpa;

    /// <summary>The undrained strength at which the factor of safety is 1.</summary>
    public static double StrengthAtFailureKpa(double loadKpa) => loadKpa / Factor;

    /// <summary>The greatest load that keeps the factor of safety at the required value.</summary>
    public static double AllowableKpa(DesignParameters peat) => Factor * peat.UndrainedStrengthKpa / peat.RequiredFos;
}
