using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Results.Changes;
using PeatReport.Results.Comparing;
using PeatReport.Results.Entries;

namespace PeatReport.Application.History;

/// <summary>
/// Finds observations and typed distances that were made where an element no longer stands. Each carries its
/// place from one revision to the next, so neither issuing unconfirmed nor moving in small steps clears it.
/// </summary>
/// <param name="issued">The revision that this build is compared with.</param>
/// <param name="stated">What the revisions since then say of ids.</param>
internal sealed class StaleJudgement(Site site, ResultsFile? issued, IdHistory stated, FindingList findings)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private Project Project => site.Project;

    public IReadOnlySet<string> Confirmed => field ??= ConfirmedSinceIssue();

    /// <summary>The site, with the place where each element's records were made, so that the verdict can allow for it.</summary>
    public Site Traced()
    {
        Element Observed(Element element, ElementEntry entry)
        {
            JudgementEntry?[] records = [entry.Observations, entry.TypedWatercourse];
            var stalest = records.Where(record => record?.MadeAt is not null).MaxBy(record => record?.StaleM ?? 0);
            return element with { ObservedAt = (entry with { Geometry = stalest?.MadeAt }).Shape() };
        }

        return site with
        {
            Elements = [.. site.Elements.Zip(Traced([.. site.Elements.Select(ElementRecorder.Placed)]), Observed)],
        };
    }

    public ResultsFile AddTo(ResultsFile results)
    {
        WarnOfUnknownConfirmations();
        var traced = Traced(results.Elements);
        foreach (var (element, entry) in site.Elements.Zip(traced))
        {
            // One that has taken another's records has not moved, and has a warning of its own.
            if (
                entry.InWhosePlaceRecorded(traced) is null
                && site.AcceptanceOf(FindingCodes.StaleJudgement, entry.Id) is null
            )
            {
                Warn(entry, element.Source);
            }
        }
        return results with { Elements = traced };
    }

    private List<ElementEntry> Traced(IReadOnlyList<ElementEntry> entries)
    {
        var earlier = EarlierEntries(entries);
        ElementEntry Traced(Element element, ElementEntry entry)
        {
            var isConfirmed = Confirmed.Contains(entry.Id);
            var was = isConfirmed ? null : earlier.GetValueOrDefault(entry.Id);
            List<ElementEntry> itself = was is null ? [] : [was];
            var origins = isConfirmed || earlier.Count == 0 ? [] : itself.Concat(SharingAnId(entry));

            // Until an element has been issued, only the moves table shows where it stood.
            var beforeMoves = was is null && !IsEverConfirmed(element) ? element.AsDrawn?.AsText() : null;

            // A judgement that has not changed keeps the place where it was made.
            JudgementEntry? Carried(
                string? digest,
                IEnumerable<ElementEntry> from,
                Func<ElementEntry, JudgementEntry?> judgementOf
            )
            {
                var origin = from.FirstOrDefault(old => judgementOf(old)?.Digest == digest);
                var madeAt = origin is null ? beforeMoves : judgementOf(origin)?.MadeAt ?? origin.Geometry;
                var moved = Movements.Between(madeAt, entry.Geometry)?.Metres;
                return digest is null
                    ? null
                    : new(digest, moved is null ? null : madeAt, moved > ElementMove.StaleMetres ? moved : null);
            }

            // What was recorded for the whole site holds wherever an element is put.
            var observations = Carried(ObservationsDigest(element), origins, old => old.Observations);
            return entry with
            {
                Observations =
                    observations is not null && element.Observations.All(seen => seen.IsGeneral)
                        ? observations with
                        {
                            MadeAt = null,
                            StaleM = null,
                        }
                        : observations,
                TypedWatercourse = Carried(TypedDigest(element), itself, old => old.TypedWatercourse),
            };
        }

        return [.. site.Elements.Zip(entries, Traced)];
    }

    private bool IsEverConfirmed(Element element) =>
        Project.Revisions.Any(revision => revision.Confirmed.Contains(element.Id, AnyCase));

    /// <summary>
    /// The issued elements whose rows it may have taken: when ids change places, or when tables are rewritten while a
    /// revision still renames them.
    /// </summary>
    private IEnumerable<ElementEntry> SharingAnId(ElementEntry entry)
    {
        var renamings = Project.IdChanges.Where(change => AnyCase.Equals(change.To, entry.Id));
        var ids = renamings.Select(change => change.From).Append(entry.Id).ToHashSet(AnyCase);
        return issued?.Elements.Where(old => ids.Contains(old.Id)) ?? [];
    }

    /// <summary>Each element as it was issued, by today's id. Places on another grid cannot be compared.</summary>
    private Dictionary<string, ElementEntry?> EarlierEntries(IEnumerable<ElementEntry> entries)
    {
        if (issued is null || issued.Site.Crs != Project.Crs.ToString())
            return [];

        return new ElementMatcher(issued.Elements, entries, stated, isSameGrid: true)
            .Pairs.Where(pair => pair.After is not null)
            .ToDictionary(pair => Pair.Latest(pair).Id, pair => pair.Before);
    }

    /// <summary>A confirmation that went into the issue is spent.</summary>
    private HashSet<string> ConfirmedSinceIssue()
    {
        var revisions = Project.Revisions.ToList();
        var index = revisions.FindIndex(revision => AnyCase.Equals(revision.Id, issued?.Site.Revision));
        var inLater = revisions.Skip(index + 1).SelectMany(revision => revision.Confirmed);
        var addedToIssued = index < 0 ? [] : revisions[index].Confirmed.Except(issued?.Site.Confirmed ?? [], AnyCase);
        return new HashSet<string>(inLater.Concat(addedToIssued), AnyCase);
    }

    private void WarnOfUnknownConfirmations()
    {
        var ids = site.Elements.Select(element => element.Id).ToList();
        foreach (var unknown in Project.CurrentRevision.Confirmed.Except(ids, AnyCase))
        {
            findings.Warning(
                FindingCodes.UnknownConfirmation,
                new Place("site.yaml"),
                $"\"{unknown}\" is confirmed, but is not in the layout",
                Spelling.Hint(unknown, ids)
            );
        }
    }

    private static string? ObservationsDigest(Element element)
    {
        var rows = element.Observations.Select(seen =>
            $"{seen.Factor}|{seen.Value}|{seen.Score}|{seen.ResidualScore}|{seen.Comment}"
        );
        return element.Observations.Count == 0 ? null : Digest(string.Join('\n', rows.Order(StringComparer.Ordinal)));
    }

    /// <summary>The digest of a typed distance to water. Null where mapped water gives the distance anew.</summary>
    private string? TypedDigest(Element element) =>
        element.Watercourse is { } typed && (site.Watercourses.Count == 0 || element.Geometry is null)
            ? Digest(typed.Band ?? $"{typed.NearestMetres}")
            : null;

    private static string Digest(string text) => FileDigest.Of("", Encoding.UTF8.GetBytes(text)).Sha256[..16];

    private void Warn(ElementEntry element, Place place)
    {
        var what = (element.Observations?.StaleM, element.TypedWatercourse?.StaleM) switch
        {
            (not null, not null) => "its walkover observations and typed distance to water have not changed, and need",
            (not null, null) => "its walkover observations have not changed, and need",
            (null, not null) => "its typed distance to water has not changed, and needs",
            _ => null,
        };
        if (what is null)
            return;

        var metres = Math.Max(element.Observations?.StaleM ?? 0, element.TypedWatercourse?.StaleM ?? 0);
        var revision = Project.CurrentRevision.Id;
        findings.Warning(
            FindingCodes.StaleJudgement,
            place,
            $"\"{element.Id}\" has moved {metres:0.#} m, but {what} confirming",
            $"revise them for the new position, or add confirmed: [{element.Id}] to revision {revision} in site.yaml"
        );
    }
}
