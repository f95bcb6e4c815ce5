using PeatReport.Core.Diagnostics;
using PeatReport.Core.Investigation;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>The depth at which a structure can be founded, and the log that shows it.</summary>
internal sealed class FoundingVariables(Founding founding) : INamed
{
    public string Id => founding.Element.Id;

    public string Kind => founding.Element.Kind.Key();

    public double? DepthM => founding.DepthMetres;

    /// <summary>
    /// What the depth rests on: rock, refusal, stiff_soil or engineer; no_pit or nothing_firm where it is not
    /// determined.
    /// </summary>
    public string Basis => founding.Basis.Key();

    /// <summary>The engineer's own words for its type, if any.</summary>
    public string? Foundation => founding.Element.Foundation;

    public string? Log => founding.Log?.Id;

    public double? DistanceM => founding.DistanceMetres;

    public double? LogDepthM => founding.Log?.Depth;

    public double? RockAtM => founding.Log?.RockDepth;

    public bool IsInPeat => founding.IsInPeat;
}
