using PeatReport.Core.Measures;

namespace PeatReport.Core.Sites;

/// <summary>The values that the stability analysis takes for the peat, its water and its load.</summary>
internal sealed record DesignParameters(double UndrainedStrengthKpa, double CohesionKpa, double FrictionAngleDegrees)
{
    /// <summary>The required factor of safety that is usual in Scotland.</summary>
    public const double ScottishFos = 1.4;

    /// <summary>The least required factor of safety that is customary, since BS 6031:1981.</summary>
    public const double CustomaryFos = 1.3;

    /// <summary>The greatest published effective cohesion of peat (Warburton et al., 2003).</summary>
    public const double MaxPublishedCohesionKpa = 8.74;

    /// <summary>The greatest published angle of friction of peat (Hanrahan et al., 1967).</summary>
    public const double MaxPublishedFrictionDegrees = 43;

    public double FrictionAngleDegrees
    {
        get;
        init => (field, TanFriction) = (value, Angle.FromDegrees(value).Tan);
    } = FrictionAngleDegrees;

    /// <summary>tan φ′, which is kept beside the angle since every cell of a grid needs it.</summary>
    public double TanFriction { get; private init; } = Angle.FromDegrees(FrictionAngleDegrees).Tan;

    public double PeatUnitWeightKnM3 { get; init; } = 10;

    public double WaterUnitWeightKnM3 { get; init; } = 9.81;

    /// <summary>The notional surcharge. 10 kPa stands for 1 m of stored peat.</summary>
    public double SurchargeKpa { get; init; } = 10;

    /// <summary>Height of the water table above the base of the peat, as a fraction of its depth: 0 to 1.</summary>
    public double WaterLevel { get; init; } = 1;

    /// <summary>
    /// The required factor of safety. The default follows BS 6031:1981; Scottish practice often asks for 1.4.
    /// </summary>
    public double RequiredFos { get; init; } = 1.3;

    /// <summary>The depth of stored peat that the surcharge stands for.</summary>
    public double SurchargePeatMetres => SurchargeKpa / PeatUnitWeightKnM3;

    /// <summary>These parameters with the lesser of each strength, theirs or another set's.</summary>
    public DesignParameters NoStrongerThan(DesignParameters other) =>
        this with
        {
            UndrainedStrengthKpa = Math.Min(UndrainedStrengthKpa, other.UndrainedStrengthKpa),
            CohesionKpa = Math.Min(CohesionKpa, other.CohesionKpa),
            FrictionAngleDegrees = Math.Min(FrictionAngleDegrees, other.FrictionAngleDegrees),
        };

    /// <summary>These parameters with the more cautious of each value, theirs or another set's.</summary>
    public DesignParameters NoLessCautiousThan(DesignParameters other) =>
        NoStrongerThan(other) with
        {
            PeatUnitWeightKnM3 = Math.Max(PeatUnitWeightKnM3, other.PeatUnitWeightKnM3),
            WaterUnitWeightKnM3 = Math.Max(WaterUnitWeightKnM3, other.WaterUnitWeightKnM3),
            SurchargeKpa = Math.Max(SurchargeKpa, other.SurchargeKpa),
            WaterLevel = Math.Max(WaterLevel, other.WaterLevel),
            RequiredFos = Math.Max(RequiredFos, other.RequiredFos),
        };

    /// <summary>Another set of values in place of the site's, but keeping those that a probe overrides.</summary>
    public DesignParameters Rebased(DesignParameters site, DesignParameters other)
    {
        double Kept(Func<DesignParameters, double> value) => value(this) == value(site) ? value(other) : value(this);

        return new DesignParameters(
            Kept(peat => peat.UndrainedStrengthKpa),
            Kept(peat => peat.CohesionKpa),
            Kept(peat => peat.FrictionAngleDegrees)
        )
        {
            PeatUnitWeightKnM3 = Kept(peat => peat.PeatUnitWeightKnM3),
            WaterUnitWeightKnM3 = Kept(peat => peat.WaterUnitWeightKnM3),
            SurchargeKpa = Kept(peat => peat.SurchargeKpa),
            WaterLevel = Kept(peat => peat.WaterLevel),
            RequiredFos = Kept(peat => peat.RequiredFos),
        };
    }
}

/// <summary>Other values to compare with the design ones.</summary>
internal sealed record ParameterSet(string Name, DesignParameters Parameters);
