using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;
using PeatReport.Inputs.Yaml;

namespace PeatReport.Inputs.Settings;

/// <summary>The sections of site.yaml that tune the program's own rules.</summary>
internal static class RuleKeys
{
    public static NumberRange Micrositing { get; } = new(1, 500);

    public static GroundRules ReadGroundRules(YamlMap yaml)
    {
        var usual = new GroundRules();
        var sizes = yaml.Map("point_sizes_m");
        var size = new NumberRange(0, 1000);
        return new GroundRules
        {
            ReachMetres = Number(yaml, "reach_m", 1, 1000) ?? usual.ReachMetres,
            NamedReachMetres = Number(yaml, "named_reach_m", 1, 10_000) ?? usual.NamedReachMetres,
            EvidenceMetres = Number(yaml, "evidence_m", 5, 1000) ?? usual.EvidenceMetres,
            ThinSoilMetres = Number(yaml, "thin_soil_m", 0, 2) ?? usual.ThinSoilMetres,
            LocalPatchSquareMetres = Number(yaml, "local_patch_m2", 0, 2500) ?? usual.LocalPatchSquareMetres,
            FallLineMetres = Number(yaml, "fall_line_m", 10, 500) ?? usual.FallLineMetres,
            WaterRiseMetres = Number(yaml, "water_rise_m", 0, 1000) ?? usual.WaterRiseMetres,
            RunoutMetres = Number(yaml, "runout_m", 300, 5000) ?? usual.RunoutMetres,
            RunoutMarginMetres = Number(yaml, "runout_margin_m", 0, 200) ?? usual.RunoutMarginMetres,
            LookAheadMetres = Number(yaml, "look_ahead_m", 0, 500) ?? usual.LookAheadMetres,
            DownstreamMetres = Number(yaml, "downstream_m", 0, 5000) ?? usual.DownstreamMetres,
            VaneReachMetres = Number(yaml, "vane_reach_m", 25, 1000) ?? usual.VaneReachMetres,
            InstabilityReachMetres = Number(yaml, "instability_reach_m", 1, 1000) ?? usual.InstabilityReachMetres,
            OverburdenUnitWeightKnM3 = Number(yaml, "overburden_unit_weight_kn_m3", 1, 30)
                ?? usual.OverburdenUnitWeightKnM3,
            CoarseCellMetres = Number(yaml, "coarse_cell_m", 1, 100) ?? usual.CoarseCellMetres,
            CoarseAllowanceDegrees = Number(yaml, "coarse_allowance_deg", 0, 45) ?? usual.CoarseAllowanceDegrees,
            UntestedAboveKpa = Number(yaml, "untested_above_kpa", 0, 100) ?? usual.UntestedAboveKpa,
            UntestedStrengthKpa = Number(yaml, "untested_strength_kpa", 0.5, 20) ?? usual.UntestedStrengthKpa,
            FloatingDepthMetres = Number(yaml, "floating_depth_m", 0, 10) ?? usual.FloatingDepthMetres,
            FloatingSlopeDegrees = Number(yaml, "floating_slope_deg", 0, 45) ?? usual.FloatingSlopeDegrees,
            StoreSlopeDegrees = Number(yaml, "store_slope_deg", 0, 20) ?? usual.StoreSlopeDegrees,
            BurstDepthMetres = Number(yaml, "burst_depth_m", 0, 10) ?? usual.BurstDepthMetres,
            BurstStrengthKpa = Number(yaml, "burst_strength_kpa", 0.5, 20) ?? usual.BurstStrengthKpa,
            SectionMetres = Number(yaml, "section_m", 10, 10_000) ?? usual.SectionMetres,
            WatercourseBufferMetres = Number(yaml, "watercourse_buffer_m", 1, 1000) ?? usual.WatercourseBufferMetres,
            Siting = ReadSiting(yaml),
            LineWidthMetres = yaml["line_width_m"].Number(size) ?? usual.LineWidthMetres,
            PointSizesMetres = usual.PointSizesMetres.ToDictionary(
                kind => kind.Key,
                kind => sizes[kind.Key.Key()].Number(size) ?? kind.Value
            ),
        };
    }

    public static EarthworkSettings ReadEarthworks(YamlMap yaml)
    {
        var usual = new EarthworkSettings();
        return new EarthworkSettings
        {
            PitReachMetres = Number(yaml, "pit_reach_m", 1, 1000) ?? usual.PitReachMetres,
            AcrotelmMetres = Number(yaml, "acrotelm_m", 0, 2) ?? usual.AcrotelmMetres,
            Bulking = Number(yaml, "bulking", 0.5, 2) ?? usual.Bulking,
            StorageDepthMetres = Number(yaml, "storage_depth_m", 0.1, 10) ?? usual.StorageDepthMetres,
            SideSlope = Number(yaml, "side_slope", 0, 20) ?? usual.SideSlope,
            CutSlope = Number(yaml, "cut_slope", 0, 10) ?? usual.CutSlope,
            TrenchWidthMetres = Number(yaml, "trench_width_m", 0.1, 10) ?? usual.TrenchWidthMetres,
            TrenchDepthMetres = Number(yaml, "trench_depth_m", 0.1, 10),
        };
    }

    public static GridSettings ReadGrid(YamlMap yaml)
    {
        var usual = new GridSettings();
        var variogram = yaml.Map("variogram");
        var model = variogram["model"].Choice<VariogramModel>();
        return new GridSettings(
            yaml["interpolation"].Choice<Interpolation>() ?? usual.Interpolation,
            Number(yaml, "max_distance_m", 1, 5000) ?? usual.MaxDistanceMetres,
            Number(yaml, "cell_m", 0.1, 500)
        )
        {
            TerrainCellMetres = Number(yaml, "terrain_cell_m", 0.5, 50) ?? usual.TerrainCellMetres,
            ModelToFit = model,
            Variogram = ReadVariogram(variogram, model ?? VariogramModel.Spherical),
        };
    }

    /// <summary>Reads a stated variogram. Null where it is to be fitted.</summary>
    private static Variogram? ReadVariogram(YamlMap yaml, VariogramModel model)
    {
        const string hint = "give both partial_sill_m2 and range_m, or only the model to have them fitted";
        var isGiven = yaml.Has("nugget_m2") || yaml.Has("partial_sill_m2") || yaml.Has("range_m");
        double? Needed(string key, double min, double max) =>
            (isGiven ? yaml.Required(key, hint) : yaml[key]).Number(new NumberRange(min, max));

        var nugget = Number(yaml, "nugget_m2", 0, 100) ?? 0;
        var partialSill = Needed("partial_sill_m2", 0.0001, 100);
        var range = Needed("range_m", 1, 100_000);
        return (partialSill, range) is ({ } sill, { } metres) ? new Variogram(model, nugget, sill, metres) : null;
    }

    private static SitingRules ReadSiting(YamlMap yaml)
    {
        var usual = new SitingRules();
        return new SitingRules
        {
            DeepPeatMetres = Number(yaml, "deep_peat_m", 0.1, 10) ?? usual.DeepPeatMetres,
            MicrositingMetres = yaml["micrositing_m"].Number(Micrositing) ?? usual.MicrositingMetres,
            MaxGradePercent = Number(yaml, "max_grade_percent", 1, 100) ?? usual.MaxGradePercent,
            MinBendRadiusMetres = Number(yaml, "least_bend_radius_m", 5, 500) ?? usual.MinBendRadiusMetres,
            MaxSpacingLossPercent = Number(yaml, "max_spacing_loss_percent", 0, 100) ?? usual.MaxSpacingLossPercent,
            LeastSavingPercent = Number(yaml, "least_saving_percent", 0, 90) ?? usual.LeastSavingPercent,
        };
    }

    private static double? Number(YamlMap yaml, string key, double min, double max) =>
        yaml[key].Number(new NumberRange(min, max));
}
