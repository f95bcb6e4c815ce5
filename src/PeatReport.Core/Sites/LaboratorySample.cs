using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>What a laboratory measures in a sample. Each key is the name of its column.</summary>
internal enum LaboratoryTest
{
    MoisturePercent,
    LossOnIgnitionPercent,
    BulkDensityGCm3,
    DryDensityGCm3,
    CarbonPercent,
    Ph,
}

/// <summary>The results for one depth of one log.</summary>
internal sealed record LaboratorySample(string Log, double DepthMetres, Place Source)
{
    public required IReadOnlyDictionary<LaboratoryTest, double> Results { get; init; }

    /// <summary>The material that is logged at its depth, or null where no log shows it.</summary>
    public GroundMaterial? Material { get; init; }

    /// <summary>Whether it is logged as peat; or is not logged, and has no result that only a mineral soil gives.</summary>
    public bool IsPeat =>
        Material is { } material and not GroundMaterial.Unknown
            ? material == GroundMaterial.Peat
            : !(
                this[LaboratoryTest.MoisturePercent] < 50
                || this[LaboratoryTest.LossOnIgnitionPercent] < 20
                || this[LaboratoryTest.DryDensityGCm3] > 0.8
                || this[LaboratoryTest.BulkDensityGCm3] > 1.5
            );

    public double? this[LaboratoryTest test] => Results.TryGetValue(test, out var value) ? value : null;
}
