using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Editing;
using PeatReport.Core.Diagnostics;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>Questions about the open site, and edits to it.</summary>
internal sealed class SiteRoutes(Func<OpenSite> opened)
{
    private OpenSite Site => opened();

    private SiteExplorer Explored => Site.SiteExplorer;

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/map", _ => Reply.Json(Explored.Map));
        routes.Get("/picture", request => Picture(request.Text("layer")));
        routes.Get("/ground", request => Ground(new Position(request.Number("easting"), request.Number("northing"))));
        routes.Get("/suggestions", _ => Reply.Json(Explored.WhatIf.Suggest()));
        routes.Get("/walkover", _ => Reply.Json(WalkoverGrid.Of(Explored.Assessment)));
        routes.Get("/excerpt", request => Excerpt(new Place(request.Text("file"), (int)request.Number("line"))));
        routes.Post<LayoutStep[]>("/element", (request, steps) =>
            Reply.Json(Explored.SheetOf(request.Text("id"), steps))
        );
        routes.Post<LayoutStep[]>("/what-if", (_, steps) => Reply.Json(Explored.WhatIf.Compare(steps)));
        routes.Post<SavedMoves>("/moves", (request, saved) => SaveMoves(request.Text("stamp"), saved));
        routes.Post<ObservationEdit[]>("/walkover", (request, edits) => SaveWalkover(request.Text("stamp"), edits));
        routes.Post<ObservationNote>("/note", (request, note) =>
            Site.Edit(request.Text("stamp"), editor => new ObservationRows(editor).Save(note))
        );
        routes.Post<string>("/forget-move", (request, id) =>
            Site.Edit(request.Text("stamp"), editor => MoveRows.Remove(editor, id))
        );
        routes.Post<NewAcceptance>("/accepted", (request, accepted) => Site.Edit(request.Text("stamp"), accepted.Save));
    }

    private Reply Picture(string layer) =>
        Explored.PictureOf(layer) is { } png ? new Reply(200, "image/png", png) : Reply.NotFound;

    private Reply Ground(Position at) => Reply.Json(new PlaceSheet(Explored.Assessment, Explored.Values).At(at));

    /// <summary>The lines around a place that a finding points to. No address can reach any other file.</summary>
    private Reply Excerpt(Place place) =>
        Site.State.Findings.Any(finding => finding.Place == place)
            ? Reply.Json(FileExcerpt.Around(place, Site.Disk))
            : Reply.NotFound;

    private Reply SaveMoves(string stamp, SavedMoves saved) => Site.SaveMoves(stamp, saved.Steps, saved.Comment);

    private Reply SaveWalkover(string stamp, ObservationEdit[] edits) =>
        Site.Edit(stamp, editor => new ObservationRows(editor).Save(edits));

    private sealed record SavedMoves(IReadOnlyList<LayoutStep> Steps, string Comment);
}
