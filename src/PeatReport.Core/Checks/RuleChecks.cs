using PeatReport.Core.Diagnostics;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Checks for settings that make the assessment less cautious than its usual rules.</summary>
internal static class RuleChecks
{
    private static readonly Rule[] Rules =
    [
        new("reach_m", "the ground taken around each footprint", " m", site => site.GroundRules.ReachMetres, -1),
        new(
            "evidence_m",
            "the greatest distance from a footprint to a probe",
            " m",
            site => site.GroundRules.EvidenceMetres,
            1
        ),
        new(
            "thin_soil_m",
            "the depth of soil on which the surcharge does not govern",
            " m",
            site => site.GroundRules.ThinSoilMetres,
            1
        ),
        new(
            "local_patch_m2",
            "the area that is taken as too small to slide",
            " m²",
            site => site.GroundRules.LocalPatchSquareMetres,
            1
        ),
        new(
            "fall_line_m",
            "the distance searched up and down the slope",
            " m",
            site => site.GroundRules.FallLineMetres,
            -1
        ),
        new(
            "water_rise_m",
            "the height above the works at which water still counts",
            " m",
            site => site.GroundRules.WaterRiseMetres,
            -1
        ),
        new("runout_m", "the distance that a slide is followed", " m", site => site.GroundRules.RunoutMetres, -1),
        new(
            "runout_margin_m",
            "the margin on each side of a slide",
            " m",
            site => site.GroundRules.RunoutMarginMetres,
            -1
        ),
        new(
            "look_ahead_m",
            "the width of level ground that a slide can cross",
            " m",
            site => site.GroundRules.LookAheadMetres,
            -1
        ),
        new(
            "downstream_m",
            "the distance downstream at which a water supply is reached",
            " m",
            site => site.GroundRules.DownstreamMetres,
            -1
        ),
        new(
            "burst_depth_m",
            "the least depth screened for bog bursts",
            " m",
            site => site.GroundRules.BurstDepthMetres,
            1
        ),
        new(
            "burst_strength_kpa",
            "the strength used to screen for bog bursts",
            " kPa",
            site => site.GroundRules.BurstStrengthKpa,
            1
        ),
        new(
            "watercourse_buffer_m",
            "the buffer along watercourses",
            " m",
            site => site.GroundRules.WatercourseBufferMetres,
            -1
        ),
        new(
            "vane_reach_m",
            "the distance over which a vane test counts",
            " m",
            site => site.GroundRules.VaneReachMetres,
            -1
        ),
        new(
            "instability_reach_m",
            "the distance kept from failures and cracks",
            " m",
            site => site.GroundRules.InstabilityReachMetres,
            -1
        ),
        new(
            "overburden_unit_weight_kn_m3",
            "the unit weight of fill above peat",
            " kN/m³",
            site => site.GroundRules.OverburdenUnitWeightKnM3,
            -1
        ),
        new(
            "coarse_cell_m",
            "the size of terrain cell that is taken as fine enough",
            " m",
            site => site.GroundRules.CoarseCellMetres,
            1
        ),
        new(
            "coarse_allowance_deg",
            "the extra slope allowed for on coarse terrain",
            "°",
            site => site.GroundRules.CoarseAllowanceDegrees,
            -1
        ),
        new(
            "untested_above_kpa",
            "the design strength that needs no test",
            " kPa",
            site => site.GroundRules.UntestedAboveKpa,
            1
        ),
        new(
            "untested_strength_kpa",
            "the strength tried where there is no test",
            " kPa",
            site => site.GroundRules.UntestedStrengthKpa,
            1
        ),
        new(
            "floating_depth_m",
            "the depth of peat on which a track may float",
            " m",
            site => site.GroundRules.FloatingDepthMetres,
            1
        ),
        new(
            "floating_slope_deg",
            "the steepest ground on which a track may float",
            "°",
            site => site.GroundRules.FloatingSlopeDegrees,
            -1
        ),
        new("store_slope_deg", "the steepest ground for storage", "°", site => site.GroundRules.StoreSlopeDegrees, 1),
        new(
            "terrain_cell_m",
            "the size of cell that the terrain is averaged to",
            " m",
            site => site.GridSettings.TerrainCellMetres,
            1
        ),
        new("surcharge_kpa", "the surcharge", " kPa", site => site.Parameters.SurchargeKpa, -1),
        new("water_level", "the relative height of the water table", "", site => site.Parameters.WaterLevel, -1),
    ];

    public static IReadOnlyList<Check> All { get; } =
    [new(FindingCodes.RelaxedRule, CheckGroup.Ground, Relaxed, "the summary says so: restore the usual value")];

    private static IEnumerable<CheckFinding> Relaxed(CheckContext context)
    {
        var site = context.Site;
        var usual = site with { GroundRules = new(), GridSettings = new(), Parameters = new DesignParameters(0, 0, 0) };
        return (
            from rule in Rules
            let value = rule.Value(site)
            where Math.Sign(value - rule.Value(usual)) == rule.UnsafeSign
            let fault = $"is {value}{rule.Unit}, which is less cautious than the usual {rule.Value(usual)}{rule.Unit}"
            select new CheckFinding(rule.Key, site.ParametersSource with { Line = null }, $"{rule.Key} {fault}")
            {
                InWords = $"{rule.Words} {fault}",
                SubjectInWords = $"{rule.Words} ({value}{rule.Unit})",
            }
        );
    }

    /// <param name="UnsafeSign">The sign of a change that could improve a result.</param>
    private sealed record Rule(string Key, string Words, string Unit, Func<Site, double> Value, int UnsafeSign);
}
