using PeatReport.Core.Diagnostics;
using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Comparing;

/// <summary>
/// Finds which of several changes altered an element's class or rating, by assessing sites that lie between the two
/// versions. A change is a cause if making it alone alters the earlier result, or undoing it alone alters the later.
/// </summary>
internal sealed class CauseFinder(ChangeSet changes, SiteInputs before, SiteInputs after)
{
    private readonly Causes causes = new(changes);

    /// <summary>The grades of each site that has been assessed, by the changes that were undone in it.</summary>
    private readonly Dictionary<string, Dictionary<string, ElementGrade>> assessed = [];

    /// <summary>Whether any result has more than one possible cause. Two methods' or grids' inputs cannot be mixed.</summary>
    public static bool IsNeeded(ChangeSet changes) =>
        (changes.Before.Site.Method, changes.Before.Site.Crs) == (changes.After.Site.Method, changes.After.Site.Crs)
        && changes.Elements.Any(new Causes(changes).AreSeveralAt);

    public ChangeSet WithCauses()
    {
        List<Cause> all = [.. changes.Elements.Where(causes.AreSeveralAt).SelectMany(causes.Of).Distinct().Order()];
        ElementChange Explained(ElementChange change)
        {
            if (!causes.AreSeveralAt(change) || change is not { Before: { } old, After: { } now })
                return change;

            // With every change undone, any difference that is left has a cause that is not among them.
            if (GradesWithout(all)[now.Id] != ElementGrade.Of(old))
                return change;

            var proven = all.FindAll(cause =>
                GradesWithout([cause])[now.Id] != ElementGrade.Of(now)
                || GradesWithout([.. all.Where(other => other != cause)])[now.Id] != ElementGrade.Of(old)
            );
            var isExplained = proven.Count > 0 && proven.TrueForAll(causes.Of(change).Contains);
            return isExplained ? change with { ProvenCauses = proven } : change;
        }

        return changes with
        {
            Elements = [.. changes.Elements.Select(Explained)],
        };
    }

    private Dictionary<string, ElementGrade> GradesWithout(List<Cause> undone)
    {
        var key = string.Join(',', undone);
        if (assessed.TryGetValue(key, out var known))
            return known;

        var method = undone.Contains(Cause.OtherData) ? before.Method : after.Method;
        var elements = LayoutAssessment.Of(SiteWithout(undone), method, new FindingList()).Elements;
        return assessed[key] = elements.ToDictionary(
            result => result.Element.Id,
            result => ElementGrade.Of(ElementRecorder.Of(result))
        );
    }

    /// <summary>The later site with some kinds of change undone. Its elements keep their later ids.</summary>
    private Site SiteWithout(List<Cause> undone)
    {
        Site SourceOf(Cause cause) => undone.Contains(cause) ? before.Site : after.Site;
        var (survey, settings) = (SourceOf(Cause.Survey), SourceOf(Cause.Parameters));

        // A probe carries the design values, unless it has its own.
        Probe Carried(Probe probe) =>
            probe with
            {
                Parameters = probe.Parameters == survey.Parameters ? settings.Parameters : probe.Parameters,
                ElementId =
                    probe.ElementId is { } id && undone.Contains(Cause.Survey) ? changes.LaterId(id) : probe.ElementId,
            };

        return SourceOf(Cause.OtherData) with
        {
            Probes = [.. survey.Probes.Select(Carried)],
            Parameters = settings.Parameters,
            GroundRules = settings.GroundRules,
            GridSettings = settings.GridSettings,
            Elements = [.. after.Site.Elements.Select(element => ElementWithout(undone, element))],
            Sections = after.Site.Sections,
            Accepted = after.Site.Accepted,
        };
    }

    private Element ElementWithout(List<Cause> undone, Element now)
    {
        var change = changes.Elements.FirstOrDefault(change => change.After?.Id == now.Id);
        var earlierId = change is null ? now.Id : change.Before?.Id;
        if (before.Site.Elements.FirstOrDefault(element => element.Id == earlierId) is not { } old)
            return now;

        var placed = undone.Contains(Cause.Move) ? old : now;
        var observed = undone.Contains(Cause.Observations) ? old : now;

        // Whether its records are out of date goes with the move, so that a new walkover holds at either position.
        var recorded = change?.Movement is null ? observed : placed;
        return now with
        {
            Geometry = placed.Geometry,
            Watercourse = placed.Watercourse,
            Observations = observed.Observations,
            ObservedAt = recorded.ObservedAt,
            Controls = (undone.Contains(Cause.OtherData) ? old : now).Controls,
        };
    }
}
