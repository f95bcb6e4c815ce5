using PeatReport.Core.Measures;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Documents.Variables;

/// <summary>An element whose observations or typed distance to water were made where it no longer stands.</summary>
internal sealed record StaleVariables(string Id, double MovedM, bool Observations, bool Watercourse) : INamed
{
    /// <summary>The element that stands where they were made, as when two ids have changed places; or null.</summary>
    public string? RecordedAt { get; init; }

    public static IReadOnlyList<StaleVariables> Of(ResultsFile results)
    {
        var stale = results.Elements.Select(element => OrNull(element, results)).OfType<StaleVariables>();
        return [.. stale.OrderBy(element => element.Id, NaturalOrder.Instance)];
    }

    private static StaleVariables? OrNull(ElementEntry element, ResultsFile results)
    {
        var sinceObserved = element.Observations?.StaleM;
        var sinceTyped = element.TypedWatercourse?.StaleM;
        if (sinceObserved is null && sinceTyped is null)
            return null;

        var movedMetres = Math.Max(sinceObserved ?? 0, sinceTyped ?? 0);
        return new(
            element.Id,
            movedMetres,
            Observations: sinceObserved is not null,
            Watercourse: sinceTyped is not null
        )
        {
            RecordedAt = element.InWhosePlaceRecorded(results.Elements)?.Id,
        };
    }
}
