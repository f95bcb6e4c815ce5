using PeatReport.Core.Checks;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>Something that a check found.</summary>
/// <param name="Reason">The engineer's reason for accepting it, or null.</param>
internal sealed record CheckFindingVariables(string Subject, string Message, string? Reason)
{
    public static CheckFindingVariables Of(CheckFinding checkFinding)
    {
        var parameter = ParameterName.All.FirstOrDefault(name => name.Key == checkFinding.Subject);
        var message = ScaleText.Capitalised(checkFinding.InWords ?? checkFinding.Message);
        return new(
            checkFinding.SubjectInWords ?? parameter?.Words ?? checkFinding.Subject,
            message,
            checkFinding.Reason
        );
    }
}

internal sealed record CheckVariables(
    string Code,
    string Group,
    bool Applies,
    IReadOnlyList<CheckFindingVariables> Open,
    IReadOnlyList<CheckFindingVariables> Accepted
)
{
    public static CheckVariables Of(CheckResult result)
    {
        var checkFindings = result.CheckFindings.Select(CheckFindingVariables.Of).ToList();
        var open = checkFindings.FindAll(checkFinding => checkFinding.Reason is null);
        var accepted = checkFindings.FindAll(checkFinding => checkFinding.Reason is not null);
        return new(result.Code.Name, result.Group.Key(), result.Applies, open, accepted);
    }
}

/// <summary>How many of the points that usual practice would probe have a probe.</summary>
/// <param name="Id">The element's id, or null for the grid over the site.</param>
internal sealed record CoverageVariables(string? Id, int Wanted, int Met, bool IsEnough)
{
    public static CoverageVariables Of(string? id, IEnumerable<WantedProbe> points)
    {
        var wanted = points.Count();
        var met = points.Count(point => point.IsMet);
        return new(id, wanted, met, IsEnough: met >= CoverageChecks.EnoughShare * wanted);
    }
}

/// <summary>A point still to probe, and how near its ground is to another class.</summary>
internal sealed class RankedPointVariables(WantedProbe point, int index, ClassMargin margin)
{
    public string Id => WantedProbe.IdOf(index);

    public string? Element => point.Element?.Id;

    public double Easting => point.Position.Easting;

    public double Northing => point.Position.Northing;

    public double DepthM => margin.DepthMetres;

    public double StandardErrorM => margin.StandardErrorMetres;

    /// <summary>The nearest depth at which the class would change.</summary>
    public double? ChangeM => margin.ChangeMetres;

    public double StandardErrorsAway => margin.StandardErrorsAway;

    public static RankedPointVariables? Of(WantedProbe point, int index) =>
        point.Margin is { StandardErrorsAway: < double.PositiveInfinity } margin ? new(point, index, margin) : null;
}

/// <summary>What was checked, found and accepted.</summary>
internal sealed class ReviewVariables(Review review, IReadOnlyList<Finding> findings)
{
    private const int MaxRanked = 10;

    /// <summary>The codes of the open findings that the summary must state.</summary>
    public IReadOnlyList<string> Caveats { get; } =
    [
        .. findings
            .Where(finding => finding.Effect == Effect.Caveat)
            .Select(finding => finding.Code)
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The elements that have fewer probes than is usual, where the engineer has not accepted that.</summary>
    public IReadOnlyList<CoverageVariables> ThinlyProbed =>
        [
            .. Coverage.IntersectBy(
                review.Open(FindingCodes.ElementCoverage).Select(checkFinding => checkFinding.Subject),
                row => row.Id
            ),
        ];

    public IReadOnlyList<CheckVariables> Checks { get; } = [.. review.Results.Select(CheckVariables.Of)];

    public int OpenCount => Checks.Sum(check => check.Open.Count);

    public int AcceptedCount => Checks.Sum(check => check.Accepted.Count);

    public double EnoughPercent { get; } = 100 * CoverageChecks.EnoughShare;

    public IReadOnlyList<CoverageVariables> Coverage =>
        [.. ByElement.Select(points => CoverageVariables.Of(points.Key?.Id, points))];

    public int ToProbeCount => review.Wanted.Count(point => !point.IsMet);

    /// <summary>
    /// How many of <see cref="ToProbeCount"/> are on ground with no depth or no slope. It is 0 without kriging.
    /// </summary>
    public int UnrankedCount => FirstToProbe.Count == 0 ? 0 : ToProbe.Count(point => point.Margin is null);

    /// <summary>With kriging, the points at which a probe is most likely to change the class of the ground.</summary>
    public IReadOnlyList<RankedPointVariables> FirstToProbe =>
        [.. ToProbe.Select(RankedPointVariables.Of).OfType<RankedPointVariables>().Take(MaxRanked)];

    private IEnumerable<WantedProbe> ToProbe => review.Wanted.Where(point => !point.IsMet);

    /// <summary>The points to probe, grouped by element. The site's own grid comes last.</summary>
    private IEnumerable<IGrouping<Element?, WantedProbe>> ByElement =>
        review
            .Wanted.GroupBy(point => point.Element)
            .OrderBy(points => (points.Key is null, points.Key?.Kind))
            .ThenBy(points => points.Key?.Id ?? "", NaturalOrder.Instance);
}
