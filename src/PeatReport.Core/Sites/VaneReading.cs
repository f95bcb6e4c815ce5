using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>Undrained shear strength measured in place. Readings down one hole share an id.</summary>
internal sealed record VaneReading(string Id, Position Position, double DepthMetres, double StrengthKpa, Place Source)
{
    public VaneBound Bound { get; init; }

    public bool IsWeakerThan(DesignParameters design) => StrengthKpa < design.UndrainedStrengthKpa;
}

/// <summary>Whether a vane's strength is a true reading, or the end of the instrument's scale.</summary>
internal enum VaneBound
{
    None,

    /// <summary>The peat is weaker than the strength given.</summary>
    Upper,

    /// <summary>The peat is stronger than the strength given.</summary>
    Lower,
}
