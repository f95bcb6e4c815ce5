using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Results.Entries;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>All the reasons for the verdict that have one code.</summary>
/// <param name="Subjects">The ids of the elements, sections, areas or probes.</param>
/// <param name="Causes">Why the elements have their ratings, where those are Medium or High.</param>
internal sealed record ReasonVariables(
    string Verdict,
    string Code,
    IReadOnlyList<string> Subjects,
    IReadOnlyList<CauseVariables> Causes
)
{
    /// <summary>The reasons for a site's verdict, the gravest first.</summary>
    public static IReadOnlyList<ReasonVariables> Of(
        Assessment assessment,
        IReadOnlyList<ElementVariables> elements,
        Labels labels
    )
    {
        var results = assessment.Elements.ToDictionary(result => result.Element.Id);
        ReasonVariables Grouped(IGrouping<(Verdict Verdict, string Code), string> alike)
        {
            var isRating = alike.Key.Code is VerdictRules.RatedHigh or VerdictRules.RatedMedium;
            var rated =
                from element in elements
                where isRating && alike.Contains(element.Id)
                select (element, results[element.Id]);
            return new(alike.Key.Verdict.Key(), alike.Key.Code, [.. alike], CauseVariables.Of(rated, labels));
        }

        var groups = assessment.VerdictReasons.GroupBy(
            reason => (reason.Verdict, reason.Code),
            reason => reason.Subject
        );
        return [.. groups.Select(Grouped)];
    }
}

/// <summary>Why some elements have their rating.</summary>
/// <param name="Key">A floor's key, which may end in _floating, _storage or _local; or method.</param>
/// <param name="Lowest">The factor of safety that sets the floor, at the worst of them.</param>
/// <param name="Threatened">The receptors that the method's rating rests on, for the middle of a sentence.</param>
internal sealed record CauseVariables(
    string Key,
    IReadOnlyList<ElementVariables> Elements,
    FosVariable? Lowest,
    IReadOnlyList<string> Threatened
)
{
    private const string Method = "method";

    /// <summary>The ids of the failures, cracks or other elements that set the floor, where they have any.</summary>
    public IReadOnlyList<string> Subjects { get; private init; } = [];

    public static IReadOnlyList<CauseVariables> Of(
        IEnumerable<(ElementVariables Element, ElementResult Result)> rated,
        Labels labels
    )
    {
        var causes = rated.SelectMany(entry => CausesAt(entry.Element, entry.Result));
        var floorsFirst = causes.GroupBy(cause => cause.Key).OrderBy(alike => alike.Key == Method);
        return [.. floorsFirst.Select(alike => Together(alike, labels))];
    }

    private static CauseVariables Together(IGrouping<string, Cause> alike, Labels labels)
    {
        var threatened = alike
            .SelectMany(cause => cause.Result.Risk.Threatened)
            .OrderByDescending(receptor => receptor.Consequence)
            .Select(receptor => ReceptorNames.PhraseOf(receptor, labels));
        var lowest = alike.Select(cause => cause.Fos).MinBy(fos => fos?.Value);
        return new(alike.Key, [.. alike.Select(cause => cause.Element)], lowest, [.. threatened.Distinct()])
        {
            Subjects = [.. alike.Select(cause => cause.Subject).OfType<string>().Distinct()],
        };
    }

    private static IEnumerable<Cause> CausesAt(ElementVariables element, ElementResult result)
    {
        var source = element.Governing switch
        {
            { IsLocal: true } => "_local",
            { Case: GoverningEntry.OwnLoad } => $"_{element.Loaded?.Kind}",
            _ => "",
        };
        foreach (var floor in element.Floors.Where(floor => floor.Rating == element.OverallRating))
        {
            var key = floor.Key switch
            {
                "unstable" or "marginal" => floor.Key + source,
                "bearing" => $"bearing_{result.Ground?.Load?.Kind.Key()}",
                _ => floor.Key,
            };
            yield return new Cause(key, element, result, floor.Fos, floor.Subject);
        }

        if (result.MethodRating == result.Rating)
            yield return new Cause(Method, element, result, Fos: null, Subject: null);
    }

    private sealed record Cause(
        string Key,
        ElementVariables Element,
        ElementResult Result,
        FosVariable? Fos,
        string? Subject
    );
}
