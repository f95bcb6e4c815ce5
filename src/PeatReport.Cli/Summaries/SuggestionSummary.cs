using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Measures;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Cli.Summaries;

/// <summary>The few lines that say what suggest found.</summary>
internal static class SuggestionSummary
{
    private const int MaxNamed = 6;

    public static void Print(SuggestionSet set, Terminal terminal)
    {
        var project = set.Before.Site.Project;
        var changes = set.Proposals.Count(proposal => proposal.Gain is not null);
        terminal.Say(
            $"{project.Name}, revision {project.CurrentRevision.Id}: {changes} suggestion{(changes == 1 ? "" : "s")}"
        );

        var inOrder = set.Elements.OrderBy(element => element.Id, NaturalOrder.Instance).ToList();
        if (inOrder.FindAll(element => element.IsUnresolved && !element.IsChanged) is { Count: > 0 } stuck)
            terminal.Say($"  nothing found for: {Named(stuck)}");
        if (inOrder.FindAll(element => element.IsUnresolved && element.IsChanged) is { Count: > 0 } remaining)
            terminal.Say($"  changed, but still with a problem: {Named(remaining)}");
        foreach (var proposal in set.Proposals.Where(proposal => proposal.Gain is not null))
            terminal.Say($"  {Describe(proposal, set)}");

        var leftAlone = inOrder.Where(element =>
            !element.IsChanged && !(element.Proposal?.Ids ?? [element.Id]).Any(id => set[id].IsUnresolved)
        );
        foreach (var alike in leftAlone.GroupBy(element => element.Outcome).OrderBy(alike => alike.Key))
            terminal.Say($"  left alone, {alike.Key.Key().Replace('_', ' ')}: {Named([.. alike])}");

        var (before, after) = (set.Before, set.After);
        var dug = $"{Volume(before.Volumes)} → {Volume(after.Volumes)} m³";
        if (changes > 0)
            terminal.Say($"  with all of them: {before.Verdict.Key()} → {after.Verdict.Key()}; peat to dig {dug}");
    }

    private static string Describe(Proposal proposal, SuggestionSet set)
    {
        var elements = proposal.Ids.Select(id => set[id]).ToList();
        var action = proposal is Move move
            ? $"move {move.Offset.Metres:0} m on a bearing of {move.Offset.BearingDegrees:0}°"
            : "reroute";
        var purpose = proposal.Gain switch
        {
            Gain.Evidence => "to ground that can be fully assessed",
            Gain.Rating => $"from {Worst(elements, each => each.Before)} to {Worst(elements, each => each.After)}",
            Gain.Stability => "to meet the required factor of safety",
            Gain.Constraint => "away from a constraint",
            Gain.Crossing => "to cross fewer watercourses",
            Gain.Peat => "to dig less peat",
            _ => "to shorten it",
        };
        var avoided = elements
            .SelectMany(element => element.Avoids)
            .Select(each => each.Kind.Replace('_', ' ') + (each.Name is null ? "" : $" ({each.Name})"))
            .Distinct()
            .ToList();
        var avoiding = avoided.Count == 0 ? "" : $"; avoids: {string.Join(", ", avoided)}";
        return $"{proposal.Ids[0]}: {action}, {purpose}{avoiding}";
    }

    private static string Worst(List<SuggestedElement> elements, Func<SuggestedElement, ElementResult> resultOf) =>
        elements.Max(element => SitingScore.RatingOf(resultOf(element)))?.ToString() ?? "no peat";

    private static string Volume(PeatVolumes volumes) =>
        $"{(volumes.IsComplete ? "" : "at least ")}{volumes.Volume:N0}";

    private static string Named(List<SuggestedElement> elements)
    {
        var named = string.Join(", ", elements.Take(MaxNamed).Select(element => element.Id));
        return elements.Count > MaxNamed ? $"{named} and {elements.Count - MaxNamed} more" : named;
    }
}
