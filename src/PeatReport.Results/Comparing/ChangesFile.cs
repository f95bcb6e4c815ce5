using System.Text.Json.Serialization;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Comparing;

/// <summary>
/// The shape of changes.json, by these names in snake case. Scripts rely on them: add, but never rename.
/// </summary>
internal sealed class ChangesFile(ChangeAnalysis account, string headline, IReadOnlyList<string>? sections)
{
    private readonly ChangeSet changes = account.Whole;

    public int Format { get; } = 1;

    public string Headline => headline;

    public bool IsDraft => account.IsDraft;

    public bool AreOptions => account.AreOptions;

    public TextPair Revision => new(changes.Before.Site.Revision, changes.After.Site.Revision);

    public TextPair Verdict => new(changes.Before.Verdict.Key(), changes.After.Verdict.Key());

    /// <summary>The peat to be dug, as the note gives it: where the program's version differs, by today's rules on both sides.</summary>
    public PeatVolumeEntry PeatVolume
    {
        get
        {
            var peat = new PeatComparison(account.OfSite.Before, account.OfSite.After, account.OfSite.Losses);
            return new PeatVolumeEntry(peat.BeforeM3, peat.AfterM3, peat.IsComparable);
        }
    }

    public IEnumerable<string> LessData => account.OfSite.Losses.Kinds.Select(loss => loss.Key());

    public ProgramEntry Program =>
        new(
            changes.Programs.Before,
            changes.Programs.After,
            account.OfProgram?.After.Verdict.Key(),
            account.OfProgram?.Elements.Select(change => change.Id)
        );

    public IEnumerable<ElementChangeEntry> Elements => changes.Elements.Select(Entry);

    public IEnumerable<AreaChangeEntry> RestrictedAreas =>
        changes.Areas.Select(change => new AreaChangeEntry(change.Change.Key(), change.Before, change.After));

    public IEnumerable<SettingChange> Parameters => changes.Settings;

    public IEnumerable<ProbeChangeEntry> Probes => changes.Probes.Select(Entry);

    public IEnumerable<QuantityChangeEntry> Quantities => changes.Quantities.Select(Entry);

    public IEnumerable<string> OtherResults => changes.OtherResults;

    public IEnumerable<FileChangeEntry> Files =>
        changes.Files.Select(change => new FileChangeEntry(change.Path, change.Change.Key()));

    /// <summary>
    /// The titles of those whose text, tables or figures differ. Null where a report could not be read.
    /// </summary>
    public IEnumerable<string>? ReportSections => sections;

    public OutputFile ToFile() => JsonFiles.Of("changes.json", this, () => ChangesContext.Default.ChangesFile);

    private static ElementChangeEntry Entry(ElementChange change) =>
        new(
            change.Id,
            change.Change.Key(),
            change.Movement?.Metres,
            change.Movement?.BearingDegrees,
            change.RenamedFrom
        )
        {
            Trend = change.Trend.Key(),
            Keys = change.Keys,
            Before = change.Before,
            After = change.After,
        };

    private static ProbeChangeEntry Entry(ProbeChange change) =>
        new(Pair.Latest((change.Before, change.After)).Id, change.Change.Key(), change.Before, change.After);

    private static QuantityChangeEntry Entry(QuantityChange change) =>
        new(change.Quantity.Key(), change.Id, change.Before, change.After, change.IsComparable);
}

internal sealed record TextPair(string Before, string After);

internal sealed record ElementChangeEntry(
    string Id,
    string Change,
    double? MovedM,
    double? BearingDeg,
    string? RenamedFrom
)
{
    public required string Trend { get; init; }

    public required IReadOnlyList<string> Keys { get; init; }

    public required ElementEntry? Before { get; init; }

    public required ElementEntry? After { get; init; }
}

internal sealed record AreaChangeEntry(string Change, RestrictedAreaEntry? Before, RestrictedAreaEntry? After);

internal sealed record ProbeChangeEntry(string Id, string Change, ProbeEntry? Before, ProbeEntry? After);

internal sealed record QuantityChangeEntry(
    string Quantity,
    string? Id,
    double? Before,
    double? After,
    bool IsComparable
);

/// <summary>A total is null where it is incomplete.</summary>
internal sealed record PeatVolumeEntry(double? BeforeM3, double? AfterM3, bool IsComparable);

/// <summary>The program's two versions, and what the later makes of the earlier files, where that was found.</summary>
/// <param name="Elements">Those whose results it alters.</param>
internal sealed record ProgramEntry(string Before, string After, string? Verdict, IEnumerable<string>? Elements);

internal sealed record FileChangeEntry(string Path, string Change);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(ChangesFile))]
internal sealed partial class ChangesContext : JsonSerializerContext;
