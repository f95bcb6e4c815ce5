using PeatReport.Core.Sites;

namespace PeatReport.Documents.Variables;

/// <summary>The design parameters, named as in site.yaml.</summary>
internal sealed class ParameterVariables(DesignParameters parameters)
{
    public double UndrainedStrengthKpa => parameters.UndrainedStrengthKpa;

    public double CohesionKpa => parameters.CohesionKpa;

    public double FrictionAngleDeg => parameters.FrictionAngleDegrees;

    public double PeatUnitWeightKnM3 => parameters.PeatUnitWeightKnM3;

    public double WaterUnitWeightKnM3 => parameters.WaterUnitWeightKnM3;

    public double SurchargeKpa => parameters.SurchargeKpa;

    public double WaterLevel => parameters.WaterLevel;

    public double RequiredFos => parameters.RequiredFos;

    /// <summary>The depth of stored peat that the surcharge stands for.</summary>
    public double SurchargePeatM => parameters.SurchargePeatMetres;
}
