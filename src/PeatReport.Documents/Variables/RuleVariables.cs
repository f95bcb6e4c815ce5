using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Documents.Variables;

/// <summary>The rules that tie ground to elements, named as in site.yaml.</summary>
internal sealed class RuleVariables(Site site)
{
    /// <summary>The usual minimum factor of safety.</summary>
    public double CustomaryFos { get; } = DesignParameters.CustomaryFos;

    public double ScottishFos { get; } = DesignParameters.ScottishFos;

    public double MaxPublishedCohesionKpa { get; } = DesignParameters.MaxPublishedCohesionKpa;

    public double MaxPublishedFrictionDeg { get; } = DesignParameters.MaxPublishedFrictionDegrees;

    public double ReachM => site.GroundRules.ReachMetres;

    public double NamedReachM => site.GroundRules.NamedReachMetres;

    public double EvidenceM => site.GroundRules.EvidenceMetres;

    public double ThinSoilM => site.GroundRules.ThinSoilMetres;

    public double LocalPatchM2 => site.GroundRules.LocalPatchSquareMetres;

    public double FallLineM => site.GroundRules.FallLineMetres;

    public double WaterRiseM => site.GroundRules.WaterRiseMetres;

    public double RunoutM => site.GroundRules.RunoutMetres;

    public double RunoutMarginM => site.GroundRules.RunoutMarginMetres;

    public double DownstreamM => site.GroundRules.DownstreamMetres;

    public double VaneReachM => site.GroundRules.VaneReachMetres;

    public double InstabilityReachM => site.GroundRules.InstabilityReachMetres;

    public double OverburdenUnitWeightKnM3 => site.GroundRules.OverburdenUnitWeightKnM3;

    public double CoarseAllowanceDeg => site.GroundRules.CoarseAllowanceDegrees;

    public double UntestedStrengthKpa => site.GroundRules.UntestedStrengthKpa;

    public double StoreSlopeDeg => site.GroundRules.StoreSlopeDegrees;

    public double BearingFactor { get; } = PrandtlBearing.Factor;

    /// <summary>The undrained strength of peat that has been dug and stored.</summary>
    public double RetainedStrengthKpa => StoredPeat.Of(site).Retained.UndrainedStrengthKpa;

    public double BurstDepthM => site.GroundRules.BurstDepthMetres;

    public double BurstStrengthKpa => site.GroundRules.BurstStrengthKpa;

    public double LocalFos { get; } = GoverningFos.LocalFos;

    public double SectionM => site.GroundRules.SectionMetres;

    public double WatercourseBufferM => site.GroundRules.WatercourseBufferMetres;

    public double DeepPeatM => site.GroundRules.Siting.DeepPeatMetres;

    public double MicrositingM => site.GroundRules.Siting.MicrositingMetres;

    public double MaxGradePercent => site.GroundRules.Siting.MaxGradePercent;

    public double LeastSavingPercent => site.GroundRules.Siting.LeastSavingPercent;

    public double LineWidthM => site.GroundRules.LineWidthMetres;

    public double MaxDistanceM => site.GridSettings.MaxDistanceMetres;

    /// <summary>The size assumed for each kind that this layout gives as points with no width.</summary>
    public IReadOnlyList<PointSizeVariables> PointSizes =>
        [
            .. site
                .Elements.Where(element => element is { Geometry.Dimension: Dimension.Point, WidthMetres: null })
                .Select(element => element.Kind)
                .Distinct()
                .Order()
                .Select(kind => new PointSizeVariables(kind.Key(), site.GroundRules.PointSizesMetres[kind])),
        ];
}

internal sealed record PointSizeVariables(string Kind, double SizeM);
