using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>What the templates of the change report see.</summary>
/// <param name="MarkedCount">How many sections of the report differ; null where there was no report to compare.</param>
internal sealed record ChangeReportVariables(
    ChangeVariables Changes,
    bool HasPlan,
    bool HasDetail,
    int? MarkedCount,
    string? Firm,
    NoteVariables Note
) : ITemplateVariables;

internal sealed record VersionVariables(string Name, string Revision, string Date, string Verdict, string? LowestFos);

internal sealed partial class ChangeVariables(ChangeSet changes, Labels labels, VersionNames? names = null)
{
    private readonly ScoreLimits limits = ScoreLimits.Of(changes.Before, changes.After);

    public VersionVariables Before => Version(changes.Before, names?.BeforeRevision);

    public VersionVariables After => Version(changes.After, names?.AfterRevision);

    public bool AffectsResults => changes.AffectsResults;

    /// <summary>The version of this program that made the earlier; null if the same one made both.</summary>
    public string? EarlierProgram => changes.Programs.Before == changes.Programs.After ? null : changes.Programs.Before;

    public string LaterProgram => changes.Programs.After;

    /// <summary>In words, what the later version has less of.</summary>
    public IReadOnlyList<string> LessData => [.. changes.Losses.Kinds.Select(loss => labels[$"less_{loss.Key()}"])];

    /// <summary>Bad news holds however much data has gone.</summary>
    public bool HasLowestFosFallen => LowestFos(changes.After) < LowestFos(changes.Before);

    public PeatChangeVariables Peat => field ??= new PeatChangeVariables(changes, labels);

    public RestrictedChangeVariables Restricted => new(changes, labels);

    public IReadOnlyList<ElementChangeVariables> Elements => [.. changes.Elements.Select(RowOf)];

    /// <summary>The ids that name one element in the earlier version, and another in the later.</summary>
    public IReadOnlyList<string> ReusedIds =>
        [
            .. changes
                .After.Elements.Select(element => element.Id)
                .Where(changes.HasChangedHands)
                .Order(NaturalOrder.Instance),
        ];

    public IReadOnlyList<AreaChangeVariables> Areas => [.. changes.Areas.Select(RowOf)];

    public IReadOnlyList<SettingChangeVariables> Parameters => [.. changes.Settings.Select(RowOf)];

    public IReadOnlyList<ProbeChangeVariables> ProbesAdded => Probes(Change.Added);

    public IReadOnlyList<ProbeChangeVariables> ProbesRemoved => Probes(Change.Removed);

    public IReadOnlyList<ProbeChangeVariables> ProbesCorrected => Probes(Change.Changed);

    /// <summary>Sections, founding depths and volumes, less those that cannot be compared.</summary>
    public IReadOnlyList<QuantityChangeVariables> Quantities
    {
        get
        {
            var rows = changes.Quantities.Where(quantity => quantity.IsComparable).Select(RowOf);
            return [.. rows.Where(row => row.Before != row.After || row.Before is null)];
        }
    }

    /// <summary>Some differ, but are incomplete on one side, or rest on less data.</summary>
    public bool HasUncomparedQuantities => changes.Quantities.Any(quantity => !quantity.IsComparable);

    public IReadOnlyList<FileChangeVariables> Files =>
        [.. changes.Files.Select(file => new FileChangeVariables(file.Path, file.Change.Key()))];

    internal ElementChangeVariables RowOf(ElementChange change) =>
        new()
        {
            Id = change.Id,
            Change = change.Change.Key(),
            RenamedFrom = change.RenamedFrom,
            MovedM = change.Movement?.Metres,
            Direction = change.Movement?.Octant is { } octant ? labels[$"direction_{octant * 45}"] : null,
            Name = labels.NameOf(change, changes),
            Kind = change.Latest.Kind,
            Trend = change.Trend.Key(),
            Avoided = change.Avoided is { } reading ? new(reading.Id, reading.DepthM) : null,
            Before = change.Before is null ? null : State(change.Before),
            After = change.After is null ? null : State(change.After),
        };

    private AreaChangeVariables RowOf(AreaChange change) =>
        new(
            change.Change.Key(),
            (change.After ?? change.Before)!.Kind,
            State(change.Before, id => labels.NameOfEarlier(id, changes)),
            State(change.After, id => labels.NameOfLater(id, changes))
        );

    private static ProbeChangeVariables RowOf(ProbeChange change) =>
        new((change.After ?? change.Before)!.Id, change.Change.Key(), State(change.Before), State(change.After));

    private SettingChangeVariables RowOf(SettingChange setting) =>
        new(setting.Name, setting.Before, setting.After)
        {
            Title = InWords(setting.Name),
            BeforeInWords = setting.Before is null ? null : InWords(setting.Before),
            AfterInWords = setting.After is null ? null : InWords(setting.After),
        };

    private QuantityChangeVariables RowOf(QuantityChange change)
    {
        string? Print(double? value) =>
            change.Quantity switch
            {
                Quantity.SectionFos => Fos(value),
                Quantity.FoundingDepthM => value?.ToString("0.0#"),
                _ => value?.ToString("N0"),
            };
        var name = change is { Id: { } id, Quantity: not Quantity.SectionFos }
            ? labels.NameOfLater(id, changes)
            : change.Id;
        return new(labels[$"quantity_{change.Quantity.Key()}"], name, Print(change.Before), Print(change.After))
        {
            Key = change.Quantity.Key(),
        };
    }

    private string InWords(string keys) =>
        SettingKey()
            .Replace(keys, key => labels.Keys.Contains($"setting_{key}") ? labels[$"setting_{key}"] : key.Value);

    [GeneratedRegex("[a-z][a-z0-9_]+")]
    private static partial Regex SettingKey();

    private List<ProbeChangeVariables> Probes(Change kind) =>
        [.. changes.Probes.Where(change => change.Change == kind).Select(RowOf)];

    private VersionVariables Version(ResultsFile results, string? revision) =>
        new(
            results.Site.Name,
            revision ?? results.Site.Revision,
            Numbers.Date(results.Site.Date),
            results.Verdict.Key(),
            Fos(LowestFos(results))
        );

    private static double? LowestFos(ResultsFile results)
    {
        var atProbes = results.Probes.Min(probe => Lowest(probe.Fos));
        var inSections = results.SlopeSections?.Min(section => section.Fos);
        return new[] { atProbes, Lowest(results.Grid?.Fos), inSections }.Min();
    }

    private static double? Lowest(CasesEntry? cases) => cases?.ToArray().Min();

    /// <summary>Where its ground is in doubt, a figure is given only if it is bad news, which more data cannot undo.</summary>
    private ElementStateVariables State(ElementEntry element)
    {
        var isInDoubt = element.IsGroundInDoubt();
        var isIncomplete = element.IsIncomplete();
        string? AtLeast(string? value) =>
            isIncomplete && value is not null ? labels.Fill("at_least", ("value", value)) : value;
        string? FosIn(StabilityClass? stability, double? fos) =>
            Fos(fos) switch
            {
                var printed when printed is null || !isInDoubt => printed,
                var printed when stability?.FallsShort() == true => labels.Fill(
                    "where_known",
                    ("value", printed ?? "")
                ),
                _ => labels["not_known"],
            };

        var looksSound = element.Stability < StabilityClass.NoSlope;
        string? Print(ElementField number) => number.Print(element, limits, labels);
        return new()
        {
            Class = isInDoubt && looksSound ? "not_established" : element.Stability?.Key() ?? element.Status.Key(),
            Status = element.Status.Key(),
            DepthM =
                element.DepthM is not null && element.IsDepthInDoubt()
                    ? labels["not_known"]
                    : Print(ElementFields.MaxDepth),
            Fos = FosIn(element.Stability, element.GoverningFos ?? Lowest(element.Fos)),
            Watercourse = Print(ElementFields.Watercourse),
            Rating = element.Rating == RiskRating.High ? $"{element.Rating}" : AtLeast(element.Rating?.ToString()),
            Shade = element.Rating?.Key() ?? (isIncomplete ? "unknown" : null),
            Risk = AtLeast(Print(ElementFields.Risk)),
            FloatingFos = FosIn(element.Floating?.Stability, element.Floating?.Fos),
        };
    }

    private AreaStateVariables? State(RestrictedAreaEntry? area, Func<string, string> nameOf) =>
        area is null
            ? null
            : new(
                area.Id,
                area.AreaM2 / GridVariables.SquareMetresInHectare,
                Fos(area.LowestFos),
                [.. area.Elements.Select(nameOf)]
            );

    private static ProbeStateVariables? State(ProbeEntry? probe) =>
        probe is null
            ? null
            : new(
                probe.Easting,
                probe.Northing,
                (probe.DepthIsLowerBound ? "> " : "") + Numbers.Plain(probe.DepthM),
                probe.SlopeSource == "measured" ? probe.SlopeDeg : null,
                probe.Parameters is not null
            );

    private string? Fos(double? fos) => fos is { } value ? Numbers.Within(value, 2, limits.Fos) : null;
}
