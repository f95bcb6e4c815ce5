using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Checks;

/// <summary>One thing that a second engineer would look for.</summary>
/// <param name="Run">Runs the check. It returns null where the site has nothing that the check could look at.</param>
internal sealed record Check(
    FindingCode Code,
    CheckGroup Group,
    Func<CheckContext, IEnumerable<CheckFinding>?> Run,
    string Hint
);

/// <summary>All that a check may look at.</summary>
/// <param name="Texts">The names of the engineer's own texts.</param>
internal sealed record CheckContext(
    LayoutAssessment Assessment,
    IReadOnlyList<WantedProbe> Wanted,
    IReadOnlyCollection<string> Texts
)
{
    public Site Site => Assessment.Site;
}

/// <summary>Helpers that word what the checks find.</summary>
internal static class CheckFindings
{
    public static CheckFinding At(Probe probe, string fault) => new(probe.Id, probe.Source, $"{NameOf(probe)} {fault}");

    public static string NameOf(Probe probe) => $"{(probe.IsLogged ? "log" : "probe")} \"{probe.Id}\"";

    /// <summary>The problems found among some elements, or null where there are no elements to look at.</summary>
    /// <param name="fault">Describes an element's fault, or returns null if it has none.</param>
    public static IEnumerable<CheckFinding>? Among(
        IReadOnlyList<ElementResult> elements,
        Func<ElementResult, string?> fault
    )
    {
        var found =
            from result in elements
            let words = fault(result)
            where words is not null
            select new CheckFinding(result.Element.Id, result.Element.Source, $"\"{result.Element.Id}\" {words}");
        return elements.Count == 0 ? null : found;
    }
}
