using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Projections;
using PeatReport.Workbench.Receiving;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>What has been said of some dropped files, and what may be said.</summary>
/// <param name="Form">Null where nothing has been dropped.</param>
internal sealed record IntakeChoices(
    IntakeForm? Form,
    IReadOnlyList<GridChoice> Grids,
    IReadOnlyList<string> Kinds,
    int MaxFileBytes
);

/// <summary>A coordinate system that a site may use.</summary>
internal sealed record GridChoice(string Code, string Name);

/// <summary>Takes dropped files, for a new site or for the one that is open.</summary>
internal sealed class ReceivingRoutes(Func<Reception> reception, Func<SortedUploads, IntakeReview> review)
{
    private static readonly CoordinateSystem[] Grids =
    [
        CoordinateSystems.IrishTransverseMercator,
        CoordinateSystems.IrishGrid,
        CoordinateSystems.BritishNationalGrid,
        CoordinateSystems.UtmZone(29, isSouthern: false),
        CoordinateSystems.UtmZone(30, isSouthern: false),
    ];

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/choices", _ => Reply.Json(Choices()));
        routes.PostAwaiting("/file", AddAsync);
        routes.Post<string>("/forget", (_, path) => Reply.After(() => reception().Remove(path)));
        routes.Post("/clear", () => Reply.After(reception().Clear));
        routes.Post<IntakeForm>("/review", (_, form) => Reply.Json(review(reception().Sort(form))));
    }

    private IntakeChoices Choices() =>
        new(
            reception().Form,
            [.. Grids.Select(grid => new GridChoice($"{grid}", grid.Name))],
            [.. Enum.GetValues<ElementKind>().Select(kind => kind.Key())],
            Uploads.MaxFileBytes
        );

    private async Task<Reply> AddAsync(HttpRequest request)
    {
        var path = request.Text("path");
        reception().Add(path, await request.ReadBytesAsync(Uploads.MaxFileBytes, path));
        return Reply.Done;
    }
}
