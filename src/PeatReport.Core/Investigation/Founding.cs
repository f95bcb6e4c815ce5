using System.Text.RegularExpressions;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Investigation;

/// <summary>What a founding depth rests on, or why there is none.</summary>
internal enum FoundingBasis
{
    NoPit,
    NothingFirm,
    Rock,
    Refusal,
    StiffSoil,
    Engineer,
}

/// <summary>An indicative founding depth for a turbine or a structure, and the log that it rests on.</summary>
/// <param name="DepthMetres">The founding depth, or null where it is not determined.</param>
/// <param name="IsInPeat">
/// Whether a probe at the element found peat below this depth, so that the log does not describe it.
/// </param>
internal sealed partial record Founding(
    Element Element,
    FoundingBasis Basis,
    double? DepthMetres,
    GroundLog? Log,
    double? DistanceMetres,
    bool IsInPeat
)
{
    private const double StepMetres = 0.5;
    private const double MinForTurbineMetres = 2;
    private const double MinMetres = 1;
    private const double Rounding = 1e-9;

    /// <summary>
    /// The founding of each structure. Empty unless the site has logs, or the engineer has given a depth.
    /// </summary>
    public static IReadOnlyList<Founding> For(Site site, IEnumerable<ElementResult> elements)
    {
        var hasLogs = site.Logs.Any(log => log.Strata.Count > 0);
        var hasGivenDepth = site.Elements.Any(element => element.FoundingDepthMetres is not null);
        if (!hasLogs && !hasGivenDepth)
            return [];

        return [.. elements.Where(result => HasFoundation(result.Element)).Select(result => Of(site, result))];
    }

    private static bool HasFoundation(Element element) =>
        element.Kind is ElementKind.Turbine or ElementKind.Substation or ElementKind.MetMast
        || element.FoundingDepthMetres is not null;

    private static Founding Of(Site site, ElementResult result)
    {
        var element = result.Element;
        var (log, metres) = LogFor(element, site);
        var (basis, firmMetres) = log is null ? (FoundingBasis.NoPit, null) : FirmGround(log);
        var depth = element.FoundingDepthMetres ?? RoundedUp(firmMetres, element.Kind);
        var isInPeat = result.Ground?.Probes.Any(probe => probe.Probe.DepthMetres > depth) == true;
        return new Founding(
            element,
            element.FoundingDepthMetres is null ? basis : FoundingBasis.Engineer,
            depth,
            log,
            metres,
            isInPeat
        );
    }

    /// <summary>The deepest of the logs at the element; with none there, the nearest within reach.</summary>
    private static (GroundLog? Log, double? Metres) LogFor(Element element, Site site)
    {
        var nearestFirst = site
            .Logs.Where(log => log.Strata.Count > 0)
            .Select(log => (Log: log, Metres: log.Position is { } at ? element.Geometry?.Distance(at.ToPoint()) : null))
            .Where(pit => pit.Metres <= site.Earthworks.PitReachMetres)
            .OrderBy(pit => pit.Metres)
            .ThenBy(pit => pit.Log.Id, NaturalOrder.Instance)
            .ToList();
        if (nearestFirst.Count == 0)
            return (null, null);

        var atElementMetres = Math.Max(site.GroundRules.ReachMetres, site.GroundRules.MarginMetres(element));
        var candidates = nearestFirst.Where((pit, i) => i == 0 || pit.Metres <= atElementMetres);

        // A log that went deeper than the others without finding anything firm overrules them.
        return candidates.MaxBy(pit => FirmGround(pit.Log).Depth ?? pit.Log.Depth - Rounding);
    }

    private static double? RoundedUp(double? firmMetres, ElementKind kind)
    {
        var minMetres = kind == ElementKind.Turbine ? MinForTurbineMetres : MinMetres;
        return firmMetres is { } top
            ? Math.Max(minMetres, Math.Ceiling(top / StepMetres - Rounding) * StepMetres)
            : null;
    }

    private static (FoundingBasis Basis, double? Depth) FirmGround(GroundLog log)
    {
        if (log.RockDepth is { } rock)
            return (FoundingBasis.Rock, rock);

        var remark = $"{log.Strata[^1].Remark} {log.Remark}";
        if (RefusalOnRock().IsMatch(remark) && !Uncertainty().IsMatch(remark))
            return (FoundingBasis.Refusal, log.Depth);

        return log.Strata[^1].IsStiff ? (FoundingBasis.StiffSoil, log.Depth) : (FoundingBasis.NothingFirm, null);
    }

    [GeneratedRegex(@"\b(refus\w+|terminated) (on|at|in) (\w+ )?(bed)?rock(head)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex RefusalOnRock();

    [GeneratedRegex(
        @"\b(no|not|possibl\w*|probabl\w*|presumed|assumed|suspected|boulders?|obstruction|fill)\b|\?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Uncertainty();
}
