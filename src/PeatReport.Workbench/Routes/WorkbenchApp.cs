using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Application.Watching;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>The workbench: one page, over at most one site at a time. </summary>
internal sealed class WorkbenchApp : IDisposable
{
    private readonly AsyncSignal changed = new();
    private readonly bool allowsOutside;
    private readonly RecentSites recent;
    private readonly StartRoutes start;
    private volatile OpenSite? site;

    public WorkbenchApp(UserFolders folders, bool allowsOutside = false)
    {
        this.allowsOutside = allowsOutside;
        recent = new RecentSites(folders.Settings);
        start = new StartRoutes(folders, recent, Open);
    }

    public void Open(string folder)
    {
        Show(new OpenSite(SitePath.FolderOf(folder), allowsOutside, changed));
        recent.Add(folder);
    }

    public void Map(IEndpointRouteBuilder routes)
    {
        PageFiles.Map(routes);
        routes.GetAwaiting("/state", StateAsync);
        routes.Post("/close", Close);
        start.Map(routes.MapGroup("/start"));
        new SiteRoutes(() => Opened).Map(routes.MapGroup("/site"));
        new FileRoutes(() => Opened).Map(routes.MapGroup("/files"));
        new SettingsRoutes(() => Opened).Map(routes.MapGroup("/settings"));
        new TextRoutes(() => Opened).Map(routes.MapGroup("/text"));
        new RevisionRoutes(() => Opened).Map(routes.MapGroup("/revisions"));
        new PreviewPages(() => Opened.Preview).Map(routes.MapGroup("/report"));
    }

    public void Dispose() => Show(null);

    private OpenSite Opened => site ?? throw new RefusalException("No site is open.") { IsConflict = true };

    private static string NameOfState(PreviewState? state) => $"{state?.Id ?? "none"}-{state?.Version}";

    private async Task<Reply> StateAsync(HttpRequest request)
    {
        await request.LongPollAsync(changed, () => NameOfState(site?.State));
        var open = site;
        var state = open?.State;
        var status = open is null || state is null ? null : SiteStatus.Of(open, state);
        return Reply.Json(new WorkbenchState(NameOfState(state), status));
    }

    private Reply Close()
    {
        Show(null);
        return Reply.Done;
    }

    private void Show(OpenSite? next)
    {
        Interlocked.Exchange(ref site, next)?.Dispose();
        changed.Raise();
    }
}
