using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Workbench.Exploring;

/// <summary>A finding, with the ways to follow it up.</summary>
internal sealed record ListedFinding(string Severity, string Code, string File, int? Line, string Message, string? Hint)
{
    /// <summary>The element that it is about.</summary>
    public string? Element { get; private init; }

    /// <summary>Where the probe that it is about lies.</summary>
    public Position? At { get; private init; }

    /// <summary>What it may be accepted for. Empty where it cannot be accepted.</summary>
    public IReadOnlyList<string> Subjects { get; private init; } = [];

    public Remedy? Remedy { get; init; }

    public static ListedFinding Of(Finding finding) =>
        new(
            finding.Severity.Key(),
            finding.Code,
            finding.Place.File,
            finding.Place.Line,
            finding.Message,
            Remedies.ForSite(finding.Hint)
        );

    /// <param name="assessment">The assessment of the same files as the finding.</param>
    public static ListedFinding Of(Finding finding, Assessment assessment)
    {
        var site = assessment.Site;
        var probe = finding.Place.Line is null
            ? null
            : site.Probes.FirstOrDefault(each => each.Source == finding.Place);
        var element = probe is null ? ElementNamedIn(finding, site) : null;
        string Worded(string text, RiskFactor factor) =>
            factor.Key.Contains('_') ? text.Replace(factor.Key, factor.Title.ToLowerInvariant()) : text;
        return Of(finding) with
        {
            Message = assessment.Method.Factors.Aggregate(finding.Message, Worded),
            Element = element?.Id,
            At = probe?.Position,
            Subjects = [.. SubjectsOf(finding, element, assessment).Distinct()],
        };
    }

    /// <summary>The first element that the message quotes; or else the one whose row it points to.</summary>
    private static Element? ElementNamedIn(Finding finding, Site site)
    {
        int QuotedAt(Element element) => finding.Message.IndexOf($"\"{element.Id}\"", StringComparison.Ordinal);
        var quoted = site.Elements.Where(element => QuotedAt(element) >= 0).MinBy(QuotedAt);
        return quoted
            ?? site.Elements.FirstOrDefault(element => element.Source == finding.Place && finding.Place.Line > 0);
    }

    private static IEnumerable<string> SubjectsOf(Finding finding, Element? element, Assessment assessment)
    {
        if (assessment.Review.Results.FirstOrDefault(check => check.Code.Name == finding.Code) is { } check)
        {
            var open = check.CheckFindings.Where(checkFinding =>
                checkFinding.Reason is null && checkFinding.Place.File == finding.Place.File
            );
            return open.Select(checkFinding => checkFinding.Subject);
        }

        var lifted = assessment.Elements.Where(result =>
            result.Gaps.Any(gap => gap.LiftedBy().Any(code => code.Name == finding.Code))
        );
        return lifted.Select(result => result.Element.Id).Where(id => element is null || id == element.Id);
    }
}
