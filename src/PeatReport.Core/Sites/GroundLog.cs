using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>A trial pit, borehole or core. Depths are metres below the ground.</summary>
/// <param name="Strata">The strata from the top down, with no overlap. There may be gaps, or none at all.</param>
internal sealed record GroundLog(string Id, Position? Position, IReadOnlyList<Stratum> Strata, Place Source)
{
    /// <summary>The contractor's code or words for the kind of hole.</summary>
    public string? Kind { get; init; }

    public double? GroundLevel { get; init; }

    /// <summary>The remark on why the hole ended.</summary>
    public string? Remark { get; init; }

    public IReadOnlyList<Sample> Samples { get; init; } = [];

    /// <summary>The laboratory results that came in the same file.</summary>
    public IReadOnlyList<LaboratorySample> Tested { get; init; } = [];

    /// <summary>The vane tests in the hole, in any material.</summary>
    public IReadOnlyList<LoggedVane> Vanes { get; init; } = [];

    public IReadOnlyList<WaterStrike> WaterStrikes { get; init; } = [];

    public double Depth => Strata.Count == 0 ? 0 : Strata[^1].Base;

    public double PeatThickness =>
        Strata.Where(stratum => stratum.Material == GroundMaterial.Peat).Sum(stratum => stratum.Base - stratum.Top);

    /// <summary>The top of rock that goes on to the bottom. Rock with soil below it is a boulder.</summary>
    public double? RockDepth =>
        Strata
            .Reverse()
            .TakeWhile(stratum => stratum.Material is GroundMaterial.WeatheredRock or GroundMaterial.Rock)
            .LastOrDefault()
            ?.Top;

    /// <summary>The stratum at a depth. A test on the line between two strata was pushed into the lower one.</summary>
    public Stratum? StratumAt(double depth) =>
        Strata.LastOrDefault(stratum => depth >= stratum.Top && depth <= stratum.Base);
}

internal enum GroundMaterial
{
    Topsoil,
    MadeGround,
    Peat,
    Clay,
    Silt,
    Sand,
    Gravel,
    Granular,
    Till,
    WeatheredRock,
    Rock,
    Unknown,
}

/// <summary>One layer of a log, between two depths in metres.</summary>
internal sealed record Stratum(double Top, double Base, GroundMaterial Material, Place Source)
{
    /// <summary>Whether it is a mineral soil logged as stiff, hard or dense.</summary>
    public bool IsStiff { get; init; }

    public string? Description { get; init; }

    public string? Remark { get; init; }

    /// <summary>The humification on von Post's scale, from H1 (undecomposed) to H10 (wholly decomposed).</summary>
    public Grade? Humification { get; init; }

    /// <summary>The wetness on von Post's scale, from B1 (dry) to B5 (very wet).</summary>
    public Grade? Wetness { get; init; }
}

/// <summary>A class on a scale, or a range of them such as H4 to H6.</summary>
internal sealed record Grade(int Min, int Max)
{
    public double Middle => (Min + Max) / 2.0;
}

/// <summary>A sample that a log records.</summary>
internal sealed record Sample(double Depth, string Kind);

/// <summary>A vane test that a log records.</summary>
internal sealed record LoggedVane(double Depth, double StrengthKpa, Place Source)
{
    public VaneBound Bound { get; init; }
}

/// <summary>The depth at which a hole met water, and the depth to which that rose.</summary>
internal sealed record WaterStrike(double Depth, double? RoseTo);
