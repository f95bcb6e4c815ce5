using PeatReport.Core.Diagnostics;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>What templates see of one probe or log.</summary>
internal sealed class ProbeVariables(
    ProbeResult result,
    SiteStability stability,
    IReadOnlyList<string> elementIds,
    FosPrinter printer,
    PlaceDescriber placeDescriber
) : INamed
{
    public string Id => result.Probe.Id;

    public double Easting => result.Probe.Position.Easting;

    public double Northing => result.Probe.Position.Northing;

    public double DepthM => result.Probe.DepthMetres;

    public double? SlopeDeg => result.SlopeDegrees;

    /// <summary>Whether the rod did not reach the base of the peat.</summary>
    public bool IsLowerBound => result.Probe.IsLowerBound;

    public bool HasTerrainSlope => result.HasTerrainSlope;

    public string? Substrate => result.Probe.Substrate;

    public string? Comment => result.Probe.Comment;

    /// <summary>The elements whose ground this probe is part of.</summary>
    public IReadOnlyList<string> Elements => elementIds;

    public string Class => result.Class.Key();

    public FosCaseVariables? Fos { get; } = printer.Cases(result.Fos, result.ClassIn);

    public ParameterVariables Parameters { get; } = new(result.Probe.Parameters);

    public bool HasOverrides => result.Probe.Parameters != stability.Design;

    /// <summary>Where the probe is, such as "at T1" or "120 m north of T2".</summary>
    public string Place => placeDescriber.Of(result);

    /// <summary>Whether it falls short, but in a patch too small to slide.</summary>
    public bool IsLocal => result.Class.FallsShort() && stability.RestrictionOf(result) is null;

    /// <summary>The restriction that it calls for: safety_buffer, stockpile or null.</summary>
    public string? Restriction => stability.RestrictionOf(result)?.Key();
}
