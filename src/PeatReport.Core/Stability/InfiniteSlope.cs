using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Stability;

/// <summary>
/// A long, uniform slope that slides at the base of the peat (Skempton and DeLory, 1957).
/// The factors are global ones, and exist only where there is peat and the ground is not level.
/// </summary>
internal readonly record struct InfiniteSlope(double DepthMetres, Angle Slope)
{
    /// <summary>
    /// The steepest slope that is analysed. Past it sin β cos β falls again, and the equations would call a cliff safer
    /// than a bank.
    /// </summary>
    public const double SteepestDegrees = 45;

    /// <summary>
    /// Flatter than any survey can tell from level; it keeps rounding noise from becoming a huge factor.
    /// </summary>
    private const double LevelDegrees = 1e-4;

    /// <summary>The weight of any fill or mineral soil that already lies on the peat.</summary>
    public double OverburdenKpa { get; init; }

    /// <summary>Whether the ground is level, and so has no driving force and no factor of safety.</summary>
    public bool IsLevel => Slope.Degrees < LevelDegrees;

    private bool IsSteep => Slope.Degrees > SteepestDegrees;

    private InfiniteSlope AtSteepest => this with { Slope = Angle.FromDegrees(SteepestDegrees) };

    public static InfiniteSlope At(Probe reading, double slopeDegrees) =>
        new(reading.DepthMetres, Angle.FromDegrees(slopeDegrees)) { OverburdenKpa = reading.OverburdenKpa };

    public FactorsOfSafety Factors(DesignParameters peat) =>
        new(Undrained(peat, 0), Undrained(peat, peat.SurchargeKpa), Drained(peat, 0), Drained(peat, peat.SurchargeKpa));

    public double Undrained(DesignParameters peat, double surchargeKpa) =>
        peat.UndrainedStrengthKpa / StrengthAtFailureKpa(peat, surchargeKpa);

    /// <summary>
    /// The drained factor of safety. Water stays at its original level under a surcharge, so the factor can rise with
    /// one.
    /// </summary>
    public double Drained(DesignParameters peat, double surchargeKpa)
    {
        var fos = DrainedStrengthKpa(peat, surchargeKpa) / ShearStressKpa(peat, surchargeKpa);
        return IsSteep ? Math.Min(fos, AtSteepest.Drained(peat, surchargeKpa)) : fos;
    }

    /// <summary>The undrained strength at which the factor of safety is 1.</summary>
    public double StrengthAtFailureKpa(DesignParameters peat, double surchargeKpa) =>
        (IsSteep ? AtSteepest : this).ShearStressKpa(peat, surchargeKpa);

    /// <summary>
    /// The greatest height of stored peat that keeps both the undrained and the drained factor at the required value.
    /// It is 0 where the ground falls short already, even if a load would raise its drained factor.
    /// </summary>
    public double AllowableStorageMetres(DesignParameters peat)
    {
        if (IsSteep)
            return Math.Min(AtSteepest.AllowableStorageMetres(peat), DrainedSpareKpa(peat) / peat.PeatUnitWeightKnM3);

        return Math.Min(UndrainedSpareKpa(peat), DrainedSpareKpa(peat)) / peat.PeatUnitWeightKnM3;
    }

    private double UndrainedSpareKpa(DesignParameters peat)
    {
        var greatestStressKpa = peat.UndrainedStrengthKpa / (peat.RequiredFos * Slope.Sin * Slope.Cos);
        return Math.Max(0, greatestStressKpa - VerticalStressKpa(peat, 0));
    }

    /// <summary>
    /// The greatest surcharge that keeps the drained factor at the required value. Infinite on a gentle slope, where a
    /// load adds more friction than it calls for.
    /// </summary>
    private double DrainedSpareKpa(DesignParameters peat)
    {
        var spareStrengthKpa = DrainedStrengthKpa(peat, 0) - peat.RequiredFos * ShearStressKpa(peat, 0);
        if (spareStrengthKpa < 0)
            return 0;

        var usedByEachKpa = peat.RequiredFos * Slope.Sin * Slope.Cos - Slope.Cos * Slope.Cos * peat.TanFriction;
        return usedByEachKpa > 0 ? spareStrengthKpa / usedByEachKpa : double.PositiveInfinity;
    }

    private double DrainedStrengthKpa(DesignParameters peat, double surchargeKpa)
    {
        var porePressureKpa = peat.WaterUnitWeightKnM3 * peat.WaterLevel * DepthMetres;
        var effectiveStressKpa = (VerticalStressKpa(peat, surchargeKpa) - porePressureKpa) * Slope.Cos * Slope.Cos;

        // Peat lighter than water is lifted, which can cancel its strength but not reverse it.
        return Math.Max(0, peat.CohesionKpa + effectiveStressKpa * peat.TanFriction);
    }

    private double VerticalStressKpa(DesignParameters peat, double surchargeKpa) =>
        peat.PeatUnitWeightKnM3 * DepthMetres + OverburdenKpa + surchargeKpa;

    private double ShearStressKpa(DesignParameters peat, double surchargeKpa) =>
        VerticalStressKpa(peat, surchargeKpa) * Slope.Sin * Slope.Cos;
}
