namespace PeatReport.Core.Sites;

/// <summary>A design parameter by its key in site.yaml, and in words.</summary>
/// <param name="UnsafeSign">The sign of a change that raises the factor of safety, or eases its limit.</param>
internal sealed record ParameterName(
    string Key,
    string Words,
    string Unit,
    Func<DesignParameters, double> Value,
    int UnsafeSign
)
{
    public static ParameterName Cohesion { get; } =
        new("cohesion_kpa", "effective cohesion", " kPa", peat => peat.CohesionKpa, 1);

    public static ParameterName Friction { get; } =
        new("friction_angle_deg", "angle of friction", "°", peat => peat.FrictionAngleDegrees, 1);

    public static IReadOnlyList<ParameterName> All { get; } =
    [
        new("undrained_strength_kpa", "undrained strength", " kPa", peat => peat.UndrainedStrengthKpa, 1),
        Cohesion,
        Friction,
        new("peat_unit_weight_kn_m3", "unit weight of peat", " kN/m³", peat => peat.PeatUnitWeightKnM3, -1),
        new("water_unit_weight_kn_m3", "unit weight of water", " kN/m³", peat => peat.WaterUnitWeightKnM3, -1),
        new("surcharge_kpa", "surcharge", " kPa", peat => peat.SurchargeKpa, -1),
        new("water_level", "water level", "", peat => peat.WaterLevel, -1),
        new("required_fos", "required factor of safety", "", peat => peat.RequiredFos, -1),
    ];

    public string Print(double value) => $"{value:0.###}{Unit}";
}
