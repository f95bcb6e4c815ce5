using System.Text.RegularExpressions;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.History;

/// <summary>
/// Warns of the engineer's own text, captions and controls that name an element which has been renamed, removed or
/// moved since their file was last edited. Issuing does not clear it, since the whole history is searched.
/// </summary>
internal sealed class OutdatedText(Site site, IssueStatus standing, FindingList findings)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    public void Warn(ReportSources sources)
    {
        foreach (var text in sources.Prose)
        {
            var lines = text.Text.Split('\n').Select((line, i) => (new Place(text.Path, i + 1), line));
            Check([text.Path], "the text", [.. lines]);
        }

        foreach (var picture in sources.Photos.Concat(sources.Figures))
        {
            var table = $"{picture.Path.Split('/')[0]}/captions.csv";
            Check([picture.Path, table], "its caption", [(new Place(picture.Path), WithoutFollowedId(picture))]);
        }

        var read = standing.Results.FilesRead ?? [];
        if (read.Where(file => file.Role == "controls").Select(file => file.Path).ToList() is [var first, ..] tables)
            CheckControls(tables, new Place(first));
    }

    /// <summary>An id that starts a photograph's name and caption follows a renaming by itself, so it is up to date.</summary>
    private string WithoutFollowedId(SourceImage picture)
    {
        var caption = picture.Caption ?? "";
        if (picture.RenamedPath is null || picture.RenamedPath == picture.Path)
            return caption;

        var starts = site.Elements.Where(element => caption.StartsWith(element.Id, StringComparison.Ordinal));
        return caption[starts.Select(element => element.Id.Length).DefaultIfEmpty().Max()..];
    }

    /// <summary>A control's row follows a renaming, but not a move, and its words follow neither.</summary>
    private void CheckControls(List<string> tables, Place place)
    {
        var measures = site.Elements.SelectMany(element => element.Controls).Distinct();
        Check(tables, "a control", [.. measures.Select(measure => (place, measure))]);

        var steps = StepsSinceEditing(tables);
        foreach (var old in steps.FirstOrDefault()?.Before.Elements ?? [])
        {
            // A measure that every element has describes no one place.
            var element = site.Elements.FirstOrDefault(element => element.Id == PresentId(old, steps));
            var hasOwn = element?.Controls.Any(measure => !IsForAll(measure)) == true;
            if (hasOwn && MetresMoved(old, steps) is { } metres && element is not null)
            {
                Raise(
                    place,
                    $"the controls for \"{element.Id}\" were written before it moved {metres:0} m",
                    element.Id
                );
            }
        }
    }

    private bool IsForAll(string measure) =>
        site.Elements.Count > 1 && site.Elements.All(element => element.Controls.Contains(measure));

    /// <param name="files">Editing any of these counts as revising the passages.</param>
    private void Check(List<string> files, string what, List<(Place Place, string Words)> passages)
    {
        if (StepsSinceEditing(files) is not [var first, ..] steps)
            return;

        // An id that is only a number cannot be told from any other number.
        var written = first.Before.Elements.Where(old => old.Id.Any(char.IsLetter)).ToDictionary(old => old.Id);
        if (written.Count == 0)
            return;

        var ids = written.Keys.OrderByDescending(id => id.Length).Select(Regex.Escape);
        var anyId = $@"(?<![\p{{L}}\p{{N}}])(?:{string.Join('|', ids)})(?![\p{{L}}\p{{N}}])";
        var mentions = passages.SelectMany(
            passage => Regex.Matches(passage.Words, anyId),
            (passage, id) => (passage.Place, Old: written[id.Value])
        );
        foreach (var (place, old) in mentions.DistinctBy(mention => mention.Old.Id))
        {
            if (FateOf(old, steps) is { } fate)
                Raise(place, $"{what} names \"{old.Id}\", {fate}", PresentId(old, steps) == old.Id ? old.Id : null);
        }
    }

    /// <summary>What has become of an element, as a clause. Null where what was written of it still holds.</summary>
    private string? FateOf(ElementEntry old, List<ChangeSet> steps)
    {
        var since = $"since revision {steps[0].Before.Site.Revision}";
        var id = PresentId(old, steps);
        if (id == old.Id)
            return MetresMoved(old, steps) is { } metres ? $"which has moved {metres:0} m {since}" : null;

        var fate = id is null ? $"which has been removed {since}" : $"which has become \"{id}\" {since}";
        return site.Elements.Any(element => element.Id == old.Id) ? $"{fate}; another element has that id now" : fate;
    }

    /// <summary>How far an element has moved. Null for a short move, or one that the engineer has confirmed.</summary>
    private static double? MetresMoved(ElementEntry old, List<ChangeSet> steps)
    {
        var (id, describedAt, standsAt) = ((string?)old.Id, old.Geometry, old.Geometry);
        foreach (var step in steps)
        {
            id = id is null ? null : step.LaterId(id);
            standsAt = step.After.Elements.FirstOrDefault(element => element.Id == id)?.Geometry;
            if (step.Before.Site.Crs != step.After.Site.Crs || ConfirmedIn(step).Contains(id, AnyCase))
                describedAt = standsAt;
        }

        return Movements.Between(describedAt, standsAt) is { Metres: > ElementMove.StaleMetres } move
            ? move.Metres
            : null;
    }

    /// <summary>A draft inherits the confirmations of the revision that it departs from, which are spent.</summary>
    private static IEnumerable<string?> ConfirmedIn(ChangeSet step) =>
        step.After.Site.Revision == step.Before.Site.Revision
            ? step.After.Site.Confirmed.Except(step.Before.Site.Confirmed, AnyCase)
            : step.After.Site.Confirmed;

    private List<ChangeSet> StepsSinceEditing(List<string> files)
    {
        bool Leaves(ChangeSet step) => !step.Files.Any(file => files.Contains(file.Path, AnyCase));
        return [.. standing.History.Reverse().TakeWhile(Leaves).Reverse()];
    }

    private static string? PresentId(ElementEntry old, List<ChangeSet> steps) =>
        steps.Aggregate((string?)old.Id, (id, step) => id is null ? null : step.LaterId(id));

    /// <param name="movedId">The element that the engineer can confirm instead; null where its id is at fault.</param>
    private void Raise(Place place, string message, string? movedId)
    {
        var revision = site.Project.CurrentRevision.Id;
        var hint = movedId is null
            ? "revise the wording for today's layout"
            : $"revise the wording; or, if it still holds, add confirmed: [{IdHistory.AsYaml(movedId)}] to revision {revision} in site.yaml";
        findings.Warning(FindingCodes.OutdatedText, place, message, hint);
    }
}
