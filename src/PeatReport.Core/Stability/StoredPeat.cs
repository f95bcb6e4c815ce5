using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Stability;

/// <summary>The three checks on a heap of peat: sliding of the ground under it, bearing, and the heap itself.</summary>
/// <param name="Retained">The design values, with the strength of peat that has been dug and moved.</param>
/// <param name="ThinSoilMetres">Bearing is checked only on deeper peat.</param>
internal sealed record StoredPeat(DesignParameters Retained, double ThinSoilMetres)
{
    public static StoredPeat Of(Site site)
    {
        var usual = SoilMaterial.RetainedPeat;
        var material = site.Materials.FirstOrDefault(each => each.Key == usual.Key) ?? usual;
        var retained = site.Parameters with
        {
            UndrainedStrengthKpa = material.UndrainedStrength ?? site.Parameters.UndrainedStrengthKpa,
            CohesionKpa = material.Cohesion,
            FrictionAngleDegrees = material.FrictionDegrees,
            WaterLevel = 1,
        };
        return new StoredPeat(retained, site.GroundRules.ThinSoilMetres);
    }

    /// <summary>
    /// The lower of the undrained and drained factors for sliding within the heap. Null on level ground.
    /// </summary>
    public double? HeapFos(double heightMetres, Angle slope) =>
        new InfiniteSlope(heightMetres, slope) is { IsLevel: false } heap
            ? heap.Factors(Retained).LowestUnloaded
            : null;

    /// <summary>
    /// The greatest height that keeps every check at the required value. Infinite where none sets a limit.
    /// </summary>
    public double AllowableMetres(InfiniteSlope ground, DesignParameters peat)
    {
        var unlimited = double.PositiveInfinity;
        var bearing =
            ground.DepthMetres > ThinSoilMetres
                ? PrandtlBearing.AllowableKpa(peat) / peat.PeatUnitWeightKnM3
                : unlimited;
        if (ground.IsLevel)
            return bearing;

        var sliding = ground.DepthMetres > 0 ? ground.AllowableStorageMetres(peat) : unlimited;
        return Math.Min(Math.Min(sliding, bearing), AllowableHeapMetres(ground.Slope, peat.RequiredFos));
    }

    private double AllowableHeapMetres(Angle slope, double requiredFos)
    {
        // Each factor is a + b / height, so two heights give the one at which it is the required value.
        var atOne = new InfiniteSlope(1, slope).Factors(Retained);
        var atHalf = new InfiniteSlope(0.5, slope).Factors(Retained);
        var cohesive = atHalf.Drained - atOne.Drained;
        var frictional = atOne.Drained - cohesive;
        var drained = frictional < requiredFos ? cohesive / (requiredFos - frictional) : double.PositiveInfinity;
        return Math.Min(atOne.Undrained / requiredFos, drained);
    }
}
