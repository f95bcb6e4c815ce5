using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Application.Watching;
using PeatReport.Documents.Report;
using PeatReport.Publishing.Html;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>Serves the live report from memory. It never touches a file, so no address can reach one.</summary>
internal sealed class PreviewPages(Func<Preview> preview)
{
    private readonly string nonce = Guid.NewGuid().ToString("N");

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.Get("/", _ => Page(preview().Current));
        routes.Get("/{name}.html", request => Page(preview().Current, $"{request.RouteValues["name"]}"));
        routes.Get("/linked/{name}", request =>
            Linked(preview().Current.Report, $"linked/{request.RouteValues["name"]}")
        );
        routes.GetAwaiting("/status", request => StatusAsync(request, preview()));
    }

    private static string ErrorsIn(PreviewState state) =>
        string.Join('\n', state.Errors.SelectMany(finding => MessageText.Lines(finding)));

    /// <summary>It is sent as a download, so that the report stays in its frame.</summary>
    private static Reply Linked(Report? report, string path) =>
        report is not null
        && ReportFiles.LinkedFrom(report, [OutputFormat.Html]).FirstOrDefault(file => file.Path == path) is { } found
            ? Reply.Download([found], "")
            : Reply.NotFound;

    private Reply Page(PreviewState state, string name = ReportKind.FileName)
    {
        var other = state.Report?.Documents.Skip(1).FirstOrDefault(document => document.Name == name);
        var html = name == ReportKind.FileName ? state.Html : other?.FileIn(OutputFormat.Html).ToBytes();
        return html is null && !Plugins.BuiltIn.Documents.Any(kind => kind.Name == name)
            ? Reply.NotFound
            : Reply.Report(LivePage.Of(html, BuildOf(state), nonce), nonce);
    }

    private static async Task<Reply> StatusAsync(HttpRequest request, Preview watched)
    {
        await request.LongPollAsync(watched.Changed, () => NameOf(watched.Current));
        var now = watched.Current;
        return Reply.Text(200, $"{NameOf(now)}\n{BuildOf(now)}\n{ErrorsIn(now)}");
    }

    private static string BuildOf(PreviewState state) => $"{state.Id}-{state.Build}";

    private static string NameOf(PreviewState state) => $"{state.Id}-{state.Version}";
}
