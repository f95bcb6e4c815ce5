using PeatReport.Core.Diagnostics;

namespace PeatReport.Core.Sites;

/// <summary>Undrained shear strength measured in place. Readings down one hole share an id.</summary>
internal sealed record VaneReading(string Id, Position Position, double DepthMetres, double StrengthKpa, Place Source)
{
    public bool IsWeakerThan(DesignParameters design) => StrengthKpa < design.UndrainedStrengthKpa;
}
