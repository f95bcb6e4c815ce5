using System.Text.Json.Serialization;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Suggestions;

/// <summary>The shape of suggestions.json, by these names in snake case. Scripts rely on them.</summary>
internal sealed record SuggestionsFile
{
    public const string FileName = "suggestions.json";

    public int Format { get; } = 1;

    public required double WithinM { get; init; }

    public required bool SavePeat { get; init; }

    public required SuggestedVerdictEntry Verdict { get; init; }

    public required SuggestedVolumeEntry PeatVolume { get; init; }

    public required IReadOnlyList<SuggestionEntry> Elements { get; init; }

    public required IReadOnlyList<StorePlaceEntry> Stores { get; init; }

    /// <param name="before">As a build of the site would write it; and likewise <paramref name="after"/>.</param>
    public static SuggestionsFile Of(SuggestionSet set, ResultsFile before, ResultsFile after)
    {
        SuggestionEntry EntryOf(SuggestedElement element, int i) =>
            new(
                element.Id,
                element.Outcome.Key(),
                element.Proposal?.Gain?.Key(),
                element.MovedMetres,
                element.BearingDegrees
            )
            {
                Avoids = [.. element.Avoids.Select(each => new AvoidedEntry(each.Kind, each.Name))],
                IsUnresolved = element.IsUnresolved,
                Before = before.Elements[i],
                After = after.Elements[i],
            };

        var (was, now) = (set.Before.Volumes, set.After.Volumes);
        return new SuggestionsFile
        {
            WithinM = set.Before.Site.GroundRules.Siting.MicrositingMetres,
            SavePeat = set.Before.Site.GroundRules.Siting.SavesPeat,
            Verdict = new(before.Verdict, after.Verdict),
            PeatVolume = new(was.Volume, now.Volume, IsComparable: was.IsComplete && now.IsComplete),
            Elements = [.. set.Elements.Select(EntryOf)],
            Stores = [.. set.Stores.Select(StorePlaceEntry.Of)],
        };
    }

    public OutputFile ToFile() => JsonFiles.Of(FileName, this, () => SuggestionsContext.Default.SuggestionsFile);
}

internal sealed record SuggestedVerdictEntry(Verdict Before, Verdict After);

internal sealed record SuggestedVolumeEntry(double BeforeM3, double AfterM3, bool IsComparable);

internal sealed record AvoidedEntry(string Kind, string? Name);

internal sealed record SuggestionEntry(string Id, string Outcome, string? Gain, double MovedM, double? BearingDeg)
{
    public required IReadOnlyList<AvoidedEntry> Avoids { get; init; }

    public required bool IsUnresolved { get; init; }

    public required ElementEntry Before { get; init; }

    public required ElementEntry After { get; init; }
}

/// <param name="Geometry">Well-known text.</param>
internal sealed record StorePlaceEntry(
    string Id,
    string Geometry,
    double AreaM2,
    double DepthM,
    double CapacityM3,
    double HaulM
)
{
    public static StorePlaceEntry Of(StorePlace place)
    {
        var (element, area, depth, capacity) = place.Store;
        return new(element.Id, element.Geometry!.AsText(), area, depth, capacity, place.HaulMetres);
    }
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(SuggestionsFile))]
internal sealed partial class SuggestionsContext : JsonSerializerContext;
