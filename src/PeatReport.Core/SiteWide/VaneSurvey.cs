using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.SiteWide;

/// <summary>The site's vane tests, and what each can be taken to show.</summary>
internal sealed class VaneSurvey
{
    /// <summary>A vane may be this much deeper than the peat is thought to be, and still be in it.</summary>
    private const double DepthErrorMetres = 0.3;

    private readonly HashSet<VaneReading> showingDesign;

    public VaneSurvey(Site site, IDepthInterpolation depths)
    {
        var design = site.Parameters;
        var weakPlaces = site.Vanes.Where(vane => IsDoubtful(vane, design)).DistinctBy(vane => vane.Position).Count();

        // An acceptance that names no vane can stand for one disputed test, but not for a survey.
        bool IsSetAside(VaneReading vane) =>
            vane.IsWeakerThan(design)
            && site.Accepted.Any(acceptance =>
                acceptance.Covers(FindingCodes.StrengthAboveVane, vane.Id)
                && (acceptance.Subjects.Count > 0 || weakPlaces == 1)
            );

        bool IsInLowerHalf(VaneReading vane)
        {
            var peatMetres = Math.Round(depths.At([vane.Position])[0], 3);
            return vane.DepthMetres >= peatMetres / 2 && vane.DepthMetres <= peatMetres + DepthErrorMetres;
        }

        Counted = [.. site.Vanes.Where(vane => !IsSetAside(vane))];
        showingDesign =
        [
            .. Counted.Where(vane => vane.Bound == VaneBound.None && !vane.IsWeakerThan(design) && IsInLowerHalf(vane)),
        ];
    }

    /// <summary>The vane readings, less those that the engineer disputes.</summary>
    public IReadOnlyList<VaneReading> Counted { get; }

    /// <summary>
    /// Whether a vane gave a true reading, in the lower half of the peat, of at least the design strength.
    /// </summary>
    public bool ShowsDesignStrength(VaneReading vane) => showingDesign.Contains(vane);

    /// <summary>Whether a vane reads under the design strength, or reads that strength as an upper bound.</summary>
    public static bool IsDoubtful(VaneReading vane, DesignParameters design) =>
        vane.IsWeakerThan(design) || (vane.Bound == VaneBound.Upper && vane.StrengthKpa == design.UndrainedStrengthKpa);
}
