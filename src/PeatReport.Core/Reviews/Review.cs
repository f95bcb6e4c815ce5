using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Reviews;

/// <summary>What the checks found on one site.</summary>
/// <param name="Wanted">The points that usual practice would probe.</param>
internal sealed record Review(IReadOnlyList<CheckResult> Results, IReadOnlyList<WantedProbe> Wanted)
{
    /// <summary>What one check found, and the engineer has not accepted.</summary>
    public IEnumerable<CheckFinding> Open(FindingCode code) =>
        Results
            .Where(result => result.Code == code)
            .SelectMany(result => result.CheckFindings)
            .Where(finding => finding.Reason is null);
}

/// <summary>The heading under which a check is listed.</summary>
internal enum CheckGroup
{
    Data,
    Judgement,
    Ground,
    Coverage,
    Completeness,
}

/// <summary>What one check found.</summary>
/// <param name="Applies">False where the site has nothing that the check could look at.</param>
internal sealed record CheckResult(
    FindingCode Code,
    CheckGroup Group,
    bool Applies,
    IReadOnlyList<CheckFinding> CheckFindings
);

/// <summary>A point that usual practice would probe.</summary>
/// <param name="Element">The element that it is for, or null for the grid over the site.</param>
/// <param name="IsMet">Whether a probe lies near enough to stand for the point.</param>
internal sealed record WantedProbe(Position Position, Element? Element, bool IsMet)
{
    /// <summary>
    /// How near the ground is to another class. Null unless the depths were kriged, and this is still to probe on
    /// ground that has a depth and a slope.
    /// </summary>
    public ClassMargin? Margin { get; init; }

    /// <summary>What the point is called in the field, by its place in the list of those still to probe.</summary>
    public static string IdOf(int index) => $"N{index + 1:0000}";
}

/// <summary>How near a kriged depth is to one at which the ground would be in another class.</summary>
/// <param name="ChangeMetres">
/// The nearest depth at which the class would change, or null where no depth of peat would change it.
/// </param>
internal sealed record ClassMargin(double DepthMetres, double StandardErrorMetres, double? ChangeMetres)
{
    public double StandardErrorsAway =>
        ChangeMetres is { } change && StandardErrorMetres > 0
            ? Math.Abs(change - DepthMetres) / StandardErrorMetres
            : double.PositiveInfinity;
}
