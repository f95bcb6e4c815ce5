using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Susceptibility;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Susceptibility;

/// <summary>One zone of a runout.</summary>
/// <param name="Thickness">
/// The debris's thickness in metres, printed so that it never rounds across the thickness at which debris stalls.
/// </param>
/// <param name="IsReached">False beyond the zone in which the debris stalls.</param>
internal sealed record ZoneVariables(double ToM, double AreaM2, string Thickness, bool IsStalled, bool IsReached);

/// <summary>A receptor that a runout touches.</summary>
/// <param name="Consequence">
/// The consequence, which is 1 where the receptor is spared because the debris has stalled.
/// </param>
internal sealed record HitVariables(
    string Id,
    double WithinM,
    string Thickness,
    int Consequence,
    bool IsSpared,
    string Phrase
) : INamed;

/// <summary>
/// A source zone and its runout. Consequence, risk and rating are null where the runout leaves the terrain.
/// </summary>
internal sealed class SourceVariables(SourceResult result, Labels labels) : INamed
{
    public string Id => result.Id;

    public string Element => result.Source.Element.Id;

    /// <summary>The chainage of its section, on a route.</summary>
    public double? FromM => result.Source.Section?.FromMetres;

    public double? ToM => result.Source.Section?.ToMetres;

    public double AreaM2 => result.Source.Area.Area;

    public double DepthM => result.Runout.Zones[0].ThicknessMetres;

    public double WidthM => result.Runout.WidthMetres;

    public double VolumeM3 => result.Runout.Volume;

    public int Likelihood => result.Source.Likelihood;

    public string LikelihoodName => result.Scales.Likelihoods[Likelihood - 1].Name;

    public bool FallsShort => result.Source.FallsShort;

    /// <summary>Whether it is deep peat of untested strength.</summary>
    public bool MayBurst => result.Source.MayBurst;

    public bool IsDrawn => result.Runout.IsDrawn;

    /// <summary>Why the runout ends: full_length, watercourse, barrier, hollow, level, off_terrain or drawn.</summary>
    public string EndsAt => result.Runout.End.Key();

    public double LengthM => result.Runout.Zones[^1].ToMetres;

    public double? StallsWithinM => result.Runout.Stall?.ToMetres;

    public bool IsUnknown => result.Runout.IsUnknown;

    public IReadOnlyList<ZoneVariables> Zones =>
        [
            .. result.Runout.Zones.Select(zone => new ZoneVariables(
                zone.ToMetres,
                zone.Area.Area,
                Print(zone),
                zone.IsStalled,
                result.Runout.Reached.Contains(zone)
            )),
        ];

    /// <summary>
    /// The receptors that it reaches, the worst first. A stream mapped in several pieces is listed once.
    /// </summary>
    public IReadOnlyList<HitVariables> Receptors =>
        [
            .. result
                .Runout.Hits.Select(HitOf)
                .OrderByDescending(hit => hit.Consequence)
                .ThenBy(hit => hit.WithinM)
                .ThenBy(hit => hit.Id, StringComparer.Ordinal)
                .DistinctBy(hit => hit.Id),
        ];

    public int? Consequence => result.Consequence;

    public int? Risk => result.Risk;

    /// <summary>The risk without the barriers that are yet to be built.</summary>
    public int RiskBeforeControls => result.RiskBeforeControls;

    public int RiskAtLeast => result.MinRisk;

    public string? Rating => result.Rating?.ToString();

    internal bool IsSerious => result.Rating >= RiskRating.Medium;

    public IReadOnlyList<string> Works => result.WorksReached;

    public int WorksRisk => result.WorksRisk;

    public string WorksRating => $"{result.Scales.Ratings.RatingOf(WorksRisk)}";

    private HitVariables HitOf(ReceptorHit hit) =>
        new(
            ReceptorNames.NameOf(hit.Receptor, labels),
            hit.Zone.ToMetres,
            Print(hit.Zone),
            hit.Consequence,
            hit.IsSpared,
            ReceptorNames.PhraseOf(hit.Receptor, labels)
        );

    private string Print(RunoutZone zone)
    {
        Limit[] limits = [new(result.Scales.StallMetres, Inclusive: false), new(0, Inclusive: false)];
        return Numbers.Within(Math.Round(zone.ThicknessMetres, 6), 2, limits);
    }
}

/// <summary>One element's results by the susceptibility method.</summary>
/// <param name="Likelihood">
/// The highest likelihood under the footprint; null where no cell there has peat and a score.
/// </param>
internal sealed record ElementLikelihoodVariables(int? Likelihood, int? Risk, IReadOnlyList<string> Sources)
    : IPluginValues;

/// <param name="Sources">The sources whose debris reaches the receptor.</param>
internal sealed record ReceptorVariables(
    string Id,
    string? Kind,
    int Consequence,
    IReadOnlyList<string> Sources,
    string Phrase
) : INamed;
