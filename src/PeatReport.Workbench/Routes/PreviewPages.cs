using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Outputs;
using PeatReport.Application.Watching;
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
        routes.Get("/report.html", _ => Page(preview().Current));
        routes.GetAwaiting("/status", request => StatusAsync(request, preview()));
    }

    private static string ErrorsIn(PreviewState state) =>
        string.Join('\n', state.Errors.SelectMany(finding => MessageText.Lines(finding)));

    private Reply Page(PreviewState state) => Reply.Report(LivePage.Of(state.Html, BuildOf(state), nonce), nonce);

    private static async Task<Reply> StatusAsync(HttpRequest request, Preview watched)
    {
        await request.LongPollAsync(watched.Changed, () => NameOf(watched.Current));
        var now = watched.Current;
        return Reply.Text(200, $"{NameOf(now)}\n{BuildOf(now)}\n{ErrorsIn(now)}");
    }

    private static string BuildOf(PreviewState state) => $"{state.Id}-{state.Build}";

    private static string NameOf(PreviewState state) => $"{state.Id}-{state.Version}";
}
