using NetTopologySuite.Geometries;

namespace PeatReport.Core.Sites;

/// <summary>What is ruled out on ground that falls short of the required factor of safety.</summary>
internal enum Restriction
{
    /// <summary>Below the required factor only with the surcharge: nothing may be stored.</summary>
    Stockpile,

    /// <summary>Below it with no surcharge: no works and no storage.</summary>
    SafetyBuffer,
}

/// <summary>Ground that the engineer has ruled out, whatever its factor of safety.</summary>
internal sealed record DrawnRestriction(Geometry Geometry, Restriction Kind, string? Name);
