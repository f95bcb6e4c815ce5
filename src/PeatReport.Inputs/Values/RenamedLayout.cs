using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;

namespace PeatReport.Inputs.Values;

/// <summary>The element that a name stands for today, or that it has been removed.</summary>
/// <param name="Element">The element; null where it was removed, or was never known.</param>
internal readonly record struct ResolvedElement(Element? Element, bool IsRemoved = false);

/// <summary>
/// Today's layout, as seen from files that still use the ids of earlier revisions. A hardstand or track that is named
/// after its turbine is renamed or removed with it.
/// </summary>
internal sealed class RenamedLayout(IReadOnlyList<Element> elements, Project project)
{
    /// <summary>A probe no further than this from the element that it names can only mean that one.</summary>
    private const double BesideMetres = 100;

    private readonly IdHistory history = new(project.IdChanges);

    private readonly Dictionary<string, Element> byId = elements
        .DistinctBy(element => element.Id, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(element => element.Id, StringComparer.OrdinalIgnoreCase);

    public string CurrentRevision => project.Revisions is [.., var last] ? last.Id : "";

    /// <summary>Whether a revision has renamed or removed an element by this exact name.</summary>
    public bool Mentions(string name) => history.Mentions(name);

    /// <param name="at">
    /// The position of the row that uses the name, which tells an id in today's use from an earlier one.
    /// </param>
    public ResolvedElement Resolve(string name, Point? at = null)
    {
        var earlier = ResolveEarlierId(name);
        if (at is null || Find(name) is not { Geometry: { } shape } namesake || namesake == earlier.Element)
            return earlier;

        var nearestOther = Math.Min(BesideMetres, earlier.Element?.Geometry?.Distance(at) ?? BesideMetres);
        return shape.Distance(at) < nearestOther ? new ResolvedElement(namesake) : earlier;
    }

    /// <summary>Checks the revisions' renamings and removals against the layout.</summary>
    public void Check(FindingList findings)
    {
        foreach (var (index, revision) in project.Revisions.Index())
        {
            var later = new IdHistory([.. project.Revisions.Skip(index + 1).SelectMany(next => next.IdChanges)]);
            foreach (var change in revision.IdChanges)
            {
                if (change.To is null)
                    WarnIfPresent(change.From, revision, findings);
                else if (later.Follow(change.To) is { } latest && Find(latest) is null)
                    RefuseAbsent(change.From, latest, revision, findings);
            }
        }
    }

    private ResolvedElement ResolveEarlierId(string name)
    {
        if (history.Mentions(name))
        {
            return history.Follow(name) is { } latest
                ? new ResolvedElement(Find(latest))
                : new ResolvedElement(null, IsRemoved: true);
        }
        return history.StemOf(name) is { } stem ? ResolvePart(name, stem) : new ResolvedElement(Find(name));
    }

    private ResolvedElement ResolvePart(string name, string stem)
    {
        var namesake = Find(name);
        if (history.Follow(stem) is not { } latest)
        {
            // A track may outlast its turbine. But if another turbine has taken the id, the name may be that one's.
            var survives = namesake is not null && !IsNearestOwner(namesake, Find(stem));
            return survives ? new ResolvedElement(namesake) : new ResolvedElement(null, IsRemoved: true);
        }

        var renamed = Find(latest + name[stem.Length..]);
        return new ResolvedElement(renamed is not null && IsNearestOwner(renamed, Find(latest)) ? renamed : namesake);
    }

    /// <summary>Whether the owner is the nearest element of its kind to a part, as far as can be told.</summary>
    private bool IsNearestOwner(Element part, Element? owner)
    {
        if (owner?.Geometry is null || part.Geometry is not { } shape)
            return owner is not null;

        var metres = shape.Distance(owner.Geometry);
        var rivals = elements.Where(other => other.Kind == owner.Kind && other != part);
        return !rivals.Any(other => other.Geometry?.Distance(shape) < metres);
    }

    private static void RefuseAbsent(string from, string to, Revision revision, FindingList findings) =>
        findings.Error(
            "unknown-element",
            revision.Source,
            $"\"{from}\" is renamed to \"{to}\", which is not in the layout",
            $"write the old id first; if it has since gone, add removed: [{IdHistory.AsYaml(to)}] to a later revision"
        );

    private void WarnIfPresent(string id, Revision revision, FindingList findings)
    {
        bool TakesTheId(IdChange change) => id.Equals(change.To, StringComparison.OrdinalIgnoreCase);
        if (Find(id) is null || history.Changes.Any(TakesTheId))
            return;

        findings.Warning(
            FindingCodes.RemovedElementPresent,
            revision.Source,
            $"\"{id}\" is listed as removed, so the rows that name it are left out, but it is in the layout",
            "take it out of the layout; or, if it is a new element, delete the old one's rows and take it out of removed"
        );
    }

    /// <summary>
    /// Finds an element by its id, allowing for the escape that the program writes before one that starts like a
    /// formula.
    /// </summary>
    private Element? Find(string id) => byId.GetValueOrDefault(id) ?? byId.GetValueOrDefault(FormulaEscape.Remove(id));
}
