using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Editing;
using PeatReport.Application.Outputs;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

internal sealed record ElementMeasures(string Element, ShadedValue Rating, IReadOnlyList<string> Measures);

internal sealed record CaptionedPicture(string Path, string Caption);

/// <summary>All the words that are the engineer's own.</summary>
internal sealed record OwnWords(
    IReadOnlyList<OwnText> Texts,
    IReadOnlyList<ElementMeasures> Controls,
    IReadOnlyList<CaptionedPicture> Pictures
);

/// <summary>Reads and edits the engineer's prose, control measures and captions.</summary>
internal sealed class TextRoutes(Func<OpenSite> opened)
{
    private OpenSite Site => opened();

    private IEnumerable<SourceImage> Pictures =>
        Site.State.Analysis?.Folder.Sources is { } sources ? sources.Photos.Concat(sources.Figures) : [];

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/", _ =>
            Reply.Json(
                new OwnWords(
                    OwnText.AllOf(Site.Disk),
                    Controls(),
                    [.. Pictures.Select(picture => new CaptionedPicture(picture.Path, picture.Caption ?? ""))]
                )
            )
        );
        routes.Get("/picture", request => Picture(request.Text("path")));
        routes.Post<TextEdit>("/prose", (_, edit) => Site.Edit(folder =>
            {
                folder.Check = Site.CheckDocuments;
                edit.Save(folder);
            }));
        routes.PostAwaiting("/measure", async request =>
            await Site.EditAsync((await request.ReadAsync<MeasureEdit>()).Save, request.HttpContext.RequestAborted)
        );
        routes.Post<CaptionEdit>("/caption", (_, edit) => Site.Edit(edit.Save));
    }

    private List<ElementMeasures> Controls()
    {
        if (Site.State.Analysis is not { } analysis)
            return [];

        var explorer = Site.Explore(analysis);
        var elements = explorer.Assessment.Elements.OrderBy(result => result.Element.Id, NaturalOrder.Instance);
        return
        [
            .. elements.Select(result => new ElementMeasures(
                result.Element.Id,
                explorer.Values.RatingOf(result),
                result.Element.Controls
            )),
        ];
    }

    private Reply Picture(string path) =>
        Pictures.Any(picture => picture.Path == path)
            ? new Reply(
                200,
                InputFiles.Extension(path) == ".png" ? "image/png" : "image/jpeg",
                NewFiles.CopyOf(Site.Disk, path).ToBytes()
            )
            : Reply.NotFound;
}
