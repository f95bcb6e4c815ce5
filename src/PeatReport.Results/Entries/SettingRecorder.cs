using PeatReport.Core.Sites;

namespace PeatReport.Results.Entries;

/// <summary>Records the settings of site.yaml in results.json.</summary>
internal static class SettingRecorder
{
    public static SiteEntry Of(Project project, string method)
    {
        var revision = project.CurrentRevision;
        return new SiteEntry(
            project.Name,
            revision.Id,
            revision.Date,
            method,
            project.Crs.ToString(),
            revision.Confirmed
        );
    }

    public static RulesEntry Of(GroundRules rules, GridSettings grid) =>
        new(
            rules.ReachMetres,
            rules.NamedReachMetres,
            rules.SectionMetres,
            rules.LineWidthMetres,
            grid.MaxDistanceMetres
        )
        {
            EvidenceM = rules.EvidenceMetres,
            ThinSoilM = rules.ThinSoilMetres,
            LocalPatchM2 = rules.LocalPatchSquareMetres,
            FallLineM = rules.FallLineMetres,
            WaterRiseM = rules.WaterRiseMetres,
            RunoutM = rules.RunoutMetres,
            RunoutMarginM = rules.RunoutMarginMetres,
            LookAheadM = rules.LookAheadMetres,
            BurstDepthM = rules.BurstDepthMetres,
            BurstStrengthKpa = rules.BurstStrengthKpa,
        };

    public static ParametersEntry Of(DesignParameters peat) =>
        new()
        {
            UndrainedStrengthKpa = peat.UndrainedStrengthKpa,
            CohesionKpa = peat.CohesionKpa,
            FrictionAngleDeg = peat.FrictionAngleDegrees,
            PeatUnitWeightKnM3 = peat.PeatUnitWeightKnM3,
            WaterUnitWeightKnM3 = peat.WaterUnitWeightKnM3,
            SurchargeKpa = peat.SurchargeKpa,
            WaterLevel = peat.WaterLevel,
            RequiredFos = peat.RequiredFos,
        };
}
