using System.Net.Http.Json;
using System.Text.Json.Nodes;
using PeatReport.Workbench.Routes;
using PeatReport.Workbench.Serving;

namespace PeatReport.Tests.Support;

/// <summary>The workbench on a real port, with a user's folders of its own.</summary>
internal sealed class RunningWorkbench : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("peatreport-").FullName;
    private readonly WorkbenchApp workbench;
    private LoopbackServer server = null!;

    private RunningWorkbench() =>
        workbench = new WorkbenchApp(new UserFolders(Sites, Path.Combine(scratch, "settings")));

    public string Sites => Path.Combine(scratch, "sites");

    public Uri Address => new(server.Address);

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public static async Task<RunningWorkbench> StartAsync(string? folder = null)
    {
        var running = new RunningWorkbench();
        running.server = await LoopbackServer.StartAsync(0, Guard.WithNewKey(), running.workbench.Map);
        running.Client.BaseAddress = running.Address;
        if (folder is not null)
            running.workbench.Open(folder);

        return running;
    }

    /// <summary>The site's status, once it has been built and meets a condition.</summary>
    public async Task<JsonNode> BuiltAsync(Func<JsonNode, bool>? isWanted = null)
    {
        // Only so that a hang fails one test and not the whole run.
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        var known = "";
        while (true)
        {
            var state = (await Client.GetFromJsonAsync<JsonNode>($"state?{known}", patience.Token))!;
            if (state["site"] is { } site && !(bool)site["isBuilding"]! && isWanted?.Invoke(site) != false)
                return site;

            known = (string)state["name"]!;
        }
    }

    public void Dispose()
    {
        Client.Dispose();
        server.Dispose();
        workbench.Dispose();
        Directory.Delete(scratch, recursive: true);
    }
}
