using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Templating;

/// <summary>Deals out the engineer's own chapters, as the templates reach the places that they ask for.</summary>
internal sealed class OwnChapters(IReadOnlyList<OwnPart> chapters)
{
    private readonly List<OwnPart> waiting = [.. chapters];
    private readonly List<string> places = [];

    /// <summary>The chapters that go after a place, each followed by any that ask to follow it.</summary>
    /// <param name="place">The label of the chapter just written; null for those that ask for no place.</param>
    public List<OwnPart> After(string? place)
    {
        if (place is not null)
            places.Add(place);

        bool Asks(OwnPart chapter) =>
            chapter.After is { } after
                ? place is not null && Spelling.Fold(after.Chapter) == Spelling.Fold(place)
                : place is null;

        var next = waiting.FindAll(Asks);
        waiting.RemoveAll(Asks);
        return [.. next.SelectMany(chapter => After(chapter.Label).Prepend(chapter))];
    }

    /// <summary>
    /// Reports each chapter that found no place, so that none drops out of a submission for a mistake in its front
    /// matter.
    /// </summary>
    public void RejectUnplaced(FindingList findings)
    {
        // A document with no places for chapters is not the one that they are for.
        foreach (
            var (chapter, place) in places.Count == 0 ? [] : waiting.Select(each => each.After.GetValueOrDefault())
        )
        {
            findings.Error(
                "unknown-choice",
                place,
                $"there is no chapter \"{chapter}\" for this one to follow",
                Spelling.Hint(chapter ?? "", places)
            );
        }
    }
}
