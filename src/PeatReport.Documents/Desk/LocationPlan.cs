using NetTopologySuite.Geometries;
using PeatReport.Core.Sites;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Desk;

/// <summary>The site in the country around it, with an inset of both islands.</summary>
internal sealed class LocationPlan(FigureContext context, PlanBase map, Surroundings around)
{
    /// <summary>
    /// Draws the plan. The user's own base map outranks the small-scale outlines, over as much ground as it has.
    /// </summary>
    public Drawing Draw()
    {
        if (map.BaseMap is not { } own)
            return DrawAround(around.Shown, subject: null, note: null);

        var extent = own.Extent.Intersection(around.Shown).ExpandedBy(context.Assessment.Site.Extent);
        return Draw(ViewOf(extent), own, subject: null, [context.Labels["note_inset"]]);
    }

    public Drawing DrawAround(Envelope extent, PlanLayer? subject, string? note)
    {
        string?[] notes =
        [
            note,
            around.IsByCoast ? context.Labels["note_by_coast"] : null,
            context.Labels["note_atlas"],
        ];
        var view = ViewOf(extent);
        return Draw(view, new CountryLayer(around, view.Ground, context.Labels), subject, [.. notes.OfType<string>()]);
    }

    private Viewport ViewOf(Envelope extent) => Viewport.Fitting(extent, PlanSheet.MapAreaOn(context.Theme.PlanPaper));

    private Drawing Draw(Viewport view, PlanLayer ground, PlanLayer? subject, IReadOnlyList<string> notes)
    {
        var site = new SiteLayer(context.Assessment.Site, context.Labels);
        return PlanSheet.Draw(map.Sheet(), [view], [ground, site, subject ?? new InsetLayer(around.Overview)], notes);
    }
}
