using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Application.Methods;
using PeatReport.Application.Outputs;
using PeatReport.Application.Watching;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Intake;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Values;
using PeatReport.Results.Changes;
using PeatReport.Results.Comparing;
using PeatReport.Results.Entries;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Workbench.Receiving;

/// <summary>Adds dropped files to a site that exists, in the place of any that they replace.</summary>
/// <param name="current">The site as it was last read without errors, if it ever was.</param>
internal sealed class SiteIntake(SortedUploads sorted, DiskFolder disk, Analysis? current, DateTime now)
{
    /// <summary>The inputs of which a site has many files, so that only one of the same name is offered for replacing.</summary>
    private static readonly string[] Collections = ["photos", "figures", "chapters", "appendices"];

    private readonly IReadOnlyList<HeldFile> held = HeldFile.AllOf(disk, current?.Folder.FilesRead ?? []);

    private IReadOnlyList<Element> OldLayout => field ??= SiteReader.ReadLayout(disk, RiskMethods.Readers);

    /// <param name="earlier">The findings that the site has already, which are not repeated.</param>
    public IntakeReview Review(IEnumerable<Finding> earlier)
    {
        var (change, effects) = Plan();
        var findings = new FindingList();
        var after = sorted.Roles.Count == 0 ? null : new Pipeline(change.Result, findings, Progress.None).Calculate();
        var known = earlier
            .Where(finding => finding.Severity != Severity.Error)
            .Select(finding => finding.Message)
            .ToHashSet();
        var grid = CoordinateSystems.Read(new Field("crs", $"{change.Settings["crs"]}", default, new FindingList()));
        return sorted.Review(
            grid,
            [.. sorted.Unreadable],
            findings.Sorted().Where(finding => !known.Contains(finding.Message))
        ) with
        {
            Effects = after is null || current is null ? effects : Compared(effects, current, after),
        };
    }

    public void Take()
    {
        List<string> names =
        [
            .. sorted.Received.Where(file => file.Used.Any()).Select(file => Path.GetFileName(file.Path)),
        ];
        if (names.Count == 0 || sorted.Unreadable.Any())
        {
            throw new RefusalException("Nothing was added.")
            {
                Details = [.. sorted.Unreadable.DefaultIfEmpty("No file has a role.")],
            };
        }

        Plan()
            .Change.Save(
                $"Added {string.Join(", ", names.Take(3))}{(names.Count > 3 ? $" and {names.Count - 3} more" : "")}",
                now
            );
    }

    private static SiteEffects Compared(SiteEffects effects, Analysis current, ResultsFile after)
    {
        var (before, labels) = (current.Calculation.Results, new Labels(current.Folder.Sources.Labels));
        ValuePair Pair(string label, Func<ResultsFile, string> value) =>
            new(label, new(value(before)), new(value(after)));
        string Dug(ResultsFile results) =>
            results.Volumes is { } volumes
                ? $"{(volumes.IsComplete ? "" : "At least ")}{volumes.TotalM3:N0} m³"
                : "None";

        var stated = new IdHistory([
            .. effects.Questions.Select(each => new IdChange("", each.Id, each.Answer.Length > 0 ? each.Answer : null)),
        ]);
        return effects with
        {
            Figures =
            [
                Pair("Verdict", results => labels[$"verdict_{results.Verdict.Key()}"]),
                Pair("Probes", results => $"{results.Probes.Count:N0}"),
                Pair("Elements", results => $"{results.Elements.Count}"),
                Pair("Peat dug", Dug),
            ],
            Changes = [.. ElementComparison.Of(before, after, stated).Select(Describe).OfType<string>()],
        };
    }

    private static string? Describe(ElementChange change)
    {
        static string RatingOf(ElementEntry element) => element.Rating?.ToString() ?? "not rated";

        string?[] phrases = change is { Before: { } before, After: { } after }
            ?
            [
                change.RenamedFrom is { } old ? $"was {old}" : null,
                change.Movement is { Metres: >= 0.5 and var metres } ? $"moved {metres:N0} m" : null,
                before.Rating != after.Rating ? $"{RatingOf(before)} becomes {RatingOf(after)}" : null,
            ]
            : [change.After is { } added ? $"added, {RatingOf(added)}" : "removed"];
        return phrases.Any(phrase => phrase is not null)
            ? $"{change.Id}: {string.Join("; ", phrases.OfType<string>())}"
            : null;
    }

    private (FolderChange Change, SiteEffects Effects) Plan()
    {
        var kinds = sorted.Roles.Contains("layout")
            ? LayoutWithout(held.Where(file => file.Roles.Contains("layout")))
                .Select(element => element.Kind)
                .ToHashSet()
            : [];
        var offered = held.Where(file =>
                file.Roles.Any(sorted.Roles.Contains)
                && (NamesakesOf(file).Any() || !file.Roles.Any(Collections.Contains))
            )
            .ToList();
        var replaced = offered.FindAll(file =>
            sorted.Form.Replaced.TryGetValue(file.Path, out var said) ? said : IsSuperseded(file, kinds)
        );
        var change = ChangeWithout(replaced);
        var layout = sorted.Roles.Contains("layout") ? SiteReader.ReadLayout(change.Result, RiskMethods.Readers) : [];
        var questions = layout.Count == 0 ? [] : QuestionsOf(layout);
        RevisionList.Record(
            change.Settings,
            questions.Where(each => each.Answer != each.Id).ToDictionary(each => each.Id, each => each.Answer),
            disk,
            DateOnly.FromDateTime(now)
        );
        return (
            change,
            new SiteEffects(
                [.. offered.Select(file => new Replaceable(file.Path, replaced.Contains(file)))],
                questions,
                [.. layout.Select(element => element.Id).Order(NaturalOrder.Instance)]
            )
        );
    }

    private IEnumerable<ReceivedFile> NamesakesOf(HeldFile file) =>
        sorted.Received.Where(received =>
            received.Used.Any()
            && Path.GetFileName(received.Path).Equals(Path.GetFileName(file.Path), StringComparison.OrdinalIgnoreCase)
        );

    /// <param name="kinds">The kinds of element in the dropped layout, if it can be read.</param>
    private bool IsSuperseded(HeldFile file, HashSet<ElementKind> kinds)
    {
        if (file.Roles.Contains("layout") && sorted.Roles.Contains("layout"))
        {
            return kinds.Count == 0
                || NamesakesOf(file).Any()
                || OldLayout.Any(element =>
                    HeldFile.DiskPathOf(element.Source.File) == file.Path && kinds.Contains(element.Kind)
                );
        }

        var site = new InputFiles(disk, new FindingList());
        return file.Roles is ["boundary"]
            || NamesakesOf(file).Any(received => FileVersions.Replaces(sorted.Files, received.Path, site, file.Path));
    }

    private IReadOnlyList<Element> LayoutWithout(IEnumerable<HeldFile> replaced) =>
        SiteReader.ReadLayout(ChangeWithout([.. replaced]).Result, RiskMethods.Readers);

    private FolderChange ChangeWithout(List<HeldFile> replaced)
    {
        var change = new FolderChange(new FolderEditor(disk));
        replaced.ForEach(file => change.Withdraw(file, [.. sorted.Roles]));
        change.Add(sorted.Received, sorted.Uploads);
        return change;
    }

    private List<IdQuestion> QuestionsOf(IReadOnlyList<Element> layout)
    {
        var pairs = new ElementMatcher(
            OldLayout.Select(ElementRecorder.Placed),
            layout.Select(ElementRecorder.Placed),
            IdHistory.None,
            isSameGrid: true
        ).Pairs;
        var changed = pairs
            .Where(pair => pair.Before is not null && pair.Before.Id != pair.After?.Id)
            .Select(pair => (pair.Before!.Id, Guess: pair.After?.Id ?? ""));
        return
        [
            .. changed
                .Select(each => new IdQuestion(each.Id, sorted.Form.Ids.GetValueOrDefault(each.Id, each.Guess)))
                .OrderBy(question => question.Id, NaturalOrder.Instance),
        ];
    }
}
