using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Checks;

/// <summary>One thing that a second engineer would look for.</summary>
/// <param name="Run">Null where the site has nothing that it could look at.</param>
internal sealed record Check(
    FindingCode Code,
    CheckGroup Group,
    Func<CheckContext, IEnumerable<Doubt>?> Run,
    string Hint
);

/// <param name="Texts">The names of the engineer's own texts.</param>
internal sealed record CheckContext(
    LayoutAssessment Assessment,
    IReadOnlyList<WantedProbe> Wanted,
    IReadOnlyCollection<string> Texts
)
{
    public Site Site => Assessment.Site;
}

internal static class Doubts
{
    public static Doubt At(Probe probe, string fault) => new(probe.Id, probe.Source, $"{NameOf(probe)} {fault}");

    public static string NameOf(Probe probe) => $"{(probe.IsLogged ? "log" : "probe")} \"{probe.Id}\"";

    /// <summary>Null where there are no elements to look at.</summary>
    /// <param name="fault">Null for an element that has none.</param>
    public static IEnumerable<Doubt>? Among(IReadOnlyList<ElementResult> elements, Func<ElementResult, string?> fault)
    {
        var found =
            from result in elements
            let words = fault(result)
            where words is not null
            select new Doubt(result.Element.Id, result.Element.Source, $"\"{result.Element.Id}\" {words}");
        return elements.Count == 0 ? null : found;
    }
}
