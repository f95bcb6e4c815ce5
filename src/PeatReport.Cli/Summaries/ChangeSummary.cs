using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;
using PeatReport.Results.Changes;
using PeatReport.Results.Fields;

namespace PeatReport.Cli.Summaries;

/// <summary>A screenful on what changed: red for worse, and green only for what is known to be better.</summary>
internal sealed class ChangeSummary(ChangeAnalysis account, VersionNames names, Labels labels, Terminal terminal)
{
    private const int MaxListed = 15;
    private const int MaxFiles = 8;

    private static readonly (string Name, Func<ElementStateVariables, string?> Value)[] Measures =
    [
        ("", state => state.Class),
        ("F ", state => state.Fos),
        ("floating F ", state => state.FloatingFos),
        ("depth ", state => state.DepthM),
        ("water ", state => state.Watercourse),
        ("risk ", state => state.Risk),
        ("rating ", state => state.Rating),
    ];

    private readonly ChangeSet set = account.OfSite;
    private readonly ChangeVariables changes = new(account.OfSite, labels);

    /// <param name="markedSections">Null where the reports were not compared.</param>
    public void Print(string headline, int? markedSections)
    {
        terminal.Say($"{changes.After.Name}: {names.Before} → {names.After}");
        terminal.Say(headline);
        PrintVerdict(account.Whole.Before.Verdict, account.Whole.After.Verdict);
        PrintElements(set);
        foreach (var setting in changes.Parameters)
            terminal.Say($"  {setting.Name}: {Arrow(setting.Before, setting.After)}", ConsoleColor.Yellow);
        PrintQuantities();
        Tally("Restricted areas", set.Areas.Select(area => area.Change));
        Tally("Probes", set.Probes.Select(probe => probe.Change));
        PrintDoubts();
        if (!set.ListsChanges && set.OtherResults.Count > 0)
            terminal.Say($"Results that differ: {string.Join(", ", set.OtherResults)}", ConsoleColor.Yellow);
        PrintProgram();
        if (changes.Files.Count > 0)
            terminal.Say($"Files: {labels.Join([.. changes.Files.Select(file => file.Id)], MaxFiles)}");
        if (!account.Whole.AffectsResults)
            terminal.Say("No result differs.");
        terminal.Say(OfReports(markedSections));
    }

    private static string OfReports(int? markedSections) =>
        markedSections switch
        {
            null => "The reports were not compared, since one has no report.html.",
            0 => "The report says the same.",
            _ => $"Sections of the report that differ: {markedSections}",
        };

    private static string Arrow(string? before, string? after) => $"{before ?? "none"} → {after ?? "none"}";

    private static string WhatHappened(ElementChangeVariables element) =>
        element switch
        {
            { MovedM: { } metres } => $"moved {Numbers.Fixed(metres, 0)} m {element.Direction}".TrimEnd(),
            { RenamedFrom: { } old } => element.Name == element.Id ? $"renamed from {old}" : "renamed",
            _ => element.Change,
        };

    private static IEnumerable<string> ChangedMeasures(ElementChangeVariables element)
    {
        if (element.After is not { } after)
            yield break;

        foreach (var (name, valueIn) in Measures)
        {
            var was = element.Before is { } before ? valueIn(before) : null;
            var now = valueIn(after);
            if (was != now)
                yield return name + (element.Before is null ? now : Arrow(was, now));
        }
    }

    /// <summary>The other results that differ, where both versions recorded them.</summary>
    private IEnumerable<string> ChangedOthers(ElementChange change, ChangeSet changes)
    {
        var limits = ScoreLimits.Of(changes.Before, changes.After);
        return (
            from number in ElementFields.Others
            where change.Paths.Contains(number.JsonPath)
            let was = number.Print(change.Before!, limits, labels)
            let now = number.Print(change.After!, limits, labels)
            where was != now
            select $"{number.Title(labels).ToLowerInvariant()} {Arrow(was, now)}"
        );
    }

    private void PrintVerdict(Verdict before, Verdict after)
    {
        if (before == after)
        {
            terminal.Say($"Verdict: {after.Key()}, as before");
            return;
        }

        var isWorse = after < before;
        var isLessKnown = after == Verdict.Incomplete || changes.LessData.Count > 0;
        var ifNotWorse = isLessKnown ? ConsoleColor.Yellow : ConsoleColor.Green;
        terminal.Say($"Verdict: {before.Key()} → {after.Key()}", isWorse ? ConsoleColor.Red : ifNotWorse);
    }

    private void PrintQuantities()
    {
        foreach (var quantity in changes.Quantities.Take(MaxListed))
        {
            var subject = quantity.Id ?? "whole site";
            terminal.Say(
                $"  {quantity.Name}, {subject}: {Arrow(quantity.Before, quantity.After)}",
                ConsoleColor.Yellow
            );
        }

        if (changes.HasUncomparedQuantities)
        {
            terminal.Say(
                "  Volumes and depths that are incomplete, or rest on less data, are not compared",
                ConsoleColor.Yellow
            );
        }
    }

    private void PrintDoubts()
    {
        if (changes.LessData.Count > 0)
            terminal.Say($"Less data: {labels.Join(changes.LessData)}", ConsoleColor.Red);
        if (new OutstandingVariables(set, account.After, labels).Exchanged is { Count: > 0 } exchanged)
        {
            var ids = labels.Join(exchanged, MaxListed);
            terminal.Say(
                $"Ids have changed places, so observations may be on the wrong element: {ids}",
                ConsoleColor.Red
            );
        }
    }

    private void PrintProgram()
    {
        var (before, after) = account.Whole.Programs;
        if (account.IsProgramMixedIn)
            terminal.Say($"PeatReport {before} → {after}: its own changes cannot be told from those to the site");
        if (account.OfProgram is not { } ofProgram)
            return;

        var verdict =
            ofProgram.Before.Verdict == ofProgram.After.Verdict
                ? $"{ofProgram.After.Verdict.Key()}, as issued"
                : Arrow(ofProgram.Before.Verdict.Key(), ofProgram.After.Verdict.Key());
        terminal.Say($"PeatReport {before} → {after}, on the files of {names.Before}: {verdict}");
        PrintElements(ofProgram);
    }

    private void PrintElements(ChangeSet set)
    {
        var elements = new ChangeVariables(set, labels).Elements;
        foreach (var (element, change) in elements.Zip(set.Elements).Take(MaxListed))
        {
            List<string> parts = [WhatHappened(element), .. ChangedMeasures(element), .. ChangedOthers(change, set)];
            if (parts.Count == 1 && change is { Change: Change.Changed, RenamedFrom: null })
                parts.Add(string.Join(", ", change.Keys));

            if (change.ProvenCauses is { } proven)
                parts.Add($"because of {labels.Join([.. proven.Select(cause => labels[$"because_{cause.Key()}"])])}");
            if (change is { Trend: Trend.Unknown, Before: not null })
                parts.Add("less is known of it");

            var colour = change.Trend switch
            {
                Trend.Worse => ConsoleColor.Red,
                Trend.Better => ConsoleColor.Green,
                _ => ConsoleColor.Yellow,
            };
            terminal.Say($"  {element.Name}: {string.Join("; ", parts)}", colour);
        }

        if (set.Elements.Count > MaxListed)
            terminal.Say($"  and {set.Elements.Count - MaxListed} more elements");
    }

    private void Tally(string what, IEnumerable<Change> all)
    {
        var counts = all.CountBy(change => change).OrderBy(tally => tally.Key);
        var text = string.Join(", ", counts.Select(tally => $"{tally.Value} {tally.Key.Key()}"));
        if (text.Length > 0)
            terminal.Say($"{what}: {text}");
    }
}
