using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using PeatReport.Application.Editing;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Receiving;
using PeatReport.Workbench.Serving;

namespace PeatReport.Tests.Workbench.Serving;

public class GuardTests
{
    [Fact]
    public async Task Nothing_is_served_without_the_key_or_to_another_host_or_origin()
    {
        using var workbench = await RunningWorkbench.StartAsync();
        var (client, port) = (workbench.Client, workbench.Address.Port);

        async Task<HttpStatusCode> StatusWith(string header, string value)
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "start/clear");
            request.Headers.Add(header, value);
            return (await client.SendAsync(request)).StatusCode;
        }

        var page = await client.GetAsync("");
        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
        Assert.StartsWith(
            "default-src 'none'; script-src 'self';",
            page.Headers.GetValues("Content-Security-Policy").Single()
        );
        foreach (var path in (string[])["/", "/main.js", "/state", "/start", $"/{new string('0', 32)}/"])
            Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync(path)).StatusCode);

        Assert.Equal(HttpStatusCode.OK, await StatusWith("Origin", $"http://127.0.0.1:{port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusWith("Origin", "http://example.org"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusWith("Origin", "null"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusWith("Host", $"example.org:{port}"));
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("..%2fsample%2fsite.yaml")).StatusCode);
        Assert.NotEqual(Guard.WithNewKey(), Guard.WithNewKey());
    }

    [Theory]
    [InlineData("../probes.csv")]
    [InlineData("/probes.csv")]
    [InlineData(@"a\..\..\probes.csv")]
    [InlineData("C:probes.csv")]
    [InlineData("NUL.csv")]
    public void An_upload_cannot_be_named_so_as_to_leave_the_site(string path) =>
        Assert.Contains(
            "cannot be the name",
            Assert.Throws<RefusalException>(() => Uploads.None.With(path, [])).Message
        );

    [Fact]
    public void Uploads_are_held_to_a_limit_in_all()
    {
        var quarter = GC.AllocateUninitializedArray<byte>(Uploads.MaxBytes / 4);
        var full = Uploads.None.With("a", quarter).With("b", quarter).With("c", quarter).With("d", quarter);

        Assert.Equal(
            413,
            Assert.Throws<Microsoft.AspNetCore.Http.BadHttpRequestException>(() => full.With("e", [1])).StatusCode
        );
        Assert.Equal(4, full.With("d", [1]).Files.Count);
    }

    [Fact]
    public async Task A_request_that_is_too_large_or_malformed_gets_a_sentence()
    {
        using var workbench = await RunningWorkbench.StartAsync();
        using var large = new HttpRequestMessage(HttpMethod.Post, "start/file?path=big.tif");
        large.Headers.ExpectContinue = true;
        large.Content = new ByteArrayContent(GC.AllocateUninitializedArray<byte>(Uploads.MaxFileBytes + 1));

        var refused = await workbench.Client.SendAsync(large);
        var malformed = await workbench.Client.PostAsync("start/review", new StringContent("{}"));

        Assert.Contains("big.tif is over the limit of 250 MB", await refused.Content.ReadAsStringAsync());
        Assert.Contains("could not be understood", await malformed.Content.ReadAsStringAsync());
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task An_edit_to_a_site_that_has_changed_is_refused_and_only_faulted_rows_can_be_read()
    {
        using var site = new TestSite();
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);
        var stamp = (string?)(await workbench.BuiltAsync())["stamp"];
        site.Replace("layout.csv", "600000,700000", "600010,700000");
        await workbench.BuiltAsync(status => (string?)status["stamp"] != stamp);

        const string moves =
            """{ "steps": [{ "id": "T1", "to": { "easting": 600005, "northing": 700000 }, "isRoute": false }], "comment": "" }""";
        var refused = await workbench.Client.PostAsync($"site/moves?stamp={stamp}", new StringContent(moves));

        Assert.Equal(HttpStatusCode.Conflict, refused.StatusCode);
        Assert.False(File.Exists(site.PathOf("moves.csv")));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await workbench.Client.GetAsync("site/excerpt?file=site.yaml&line=2")).StatusCode
        );
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_download_waits_for_the_build_and_is_refused_while_there_are_errors()
    {
        const string download = "revisions/download?format=html";
        using var site = new TestSite().Write("text/walkover.md", "Walked in the rain.");
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);

        Assert.Contains("Walked in the rain.", await workbench.Client.GetStringAsync(download));

        site.Append("probes.csv", "P9,600010,700010,deep,3\n");
        await workbench.BuiltAsync(status => status["findings"]!.ToJsonString().Contains("is not a number"));
        workbench.Client.DefaultRequestHeaders.Accept.ParseAdd("text/html");
        var refused = await workbench.Client.GetAsync(download);

        Assert.Equal(HttpStatusCode.Conflict, refused.StatusCode);
        Assert.StartsWith("The site has errors", await refused.Content.ReadAsStringAsync());
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task The_command_prints_its_address_first_and_listens_on_loopback_only()
    {
        using var site = new TestSite();
        var start = Programs.Separately("open", "--no-browser");
        start.Environment["ASPNETCORE_URLS"] = "http://0.0.0.0:0";
        using var open = Process.Start(start)!;
        try
        {
            var address = await open.StandardOutput.ReadLineAsync() ?? "";
            Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", address);

            var port = new Uri(address).Port;
            var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
            Assert.Equal([IPAddress.Loopback], listeners.Where(each => each.Port == port).Select(each => each.Address));

            var second = Programs.PeatReport("open", "--no-browser", "--port", $"{port}");
            Assert.Equal(2, second.Status);
            Assert.Contains($"cannot listen on port {port}", second.Errors);
            Assert.Equal(2, Programs.PeatReport("open", site.PathOf("nowhere"), "--no-browser").Status);
        }
        finally
        {
            open.Kill();
        }
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task No_malformed_request_is_a_fault_of_the_program_or_changes_the_site()
    {
        string[] posts =
        [
            "start/open",
            "start/review",
            "start/create",
            "start/forget",
            "site/element",
            "site/what-if",
            "site/moves",
            "site/walkover",
            "site/note",
            "site/accepted",
            "site/forget-move",
            "files/review",
            "files/take",
            "files/remove",
            "files/put-back",
            "settings/site",
            "settings/theme",
            "settings/logo",
            "text/prose",
            "text/measure",
            "text/caption",
            "revisions/issue",
        ];
        string[] bodies =
        [
            "",
            "null",
            "[null]",
            "{}",
            "\"../x\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"\"",
            """[{ "element": "T9", "factor": "x", "class": null, "score": 1 }]""",
            """[{ "id": "T1", "to": { "easting": 1e999, "northing": 0 }, "isRoute": false }]""",
            """{ "steps": [null], "comment": "" }""",
            """{ "method": "", "grid": "x", "roles": { "a": null }, "readings": {}, "replaced": {}, "ids": {} }""",
            """{ "before": {}, "after": { "revisions": 3, "parameters": [[null]] } }""",
            """{ "before": { "a": 1, "a": 2 }, "after": {} }""",
            """{ "path": "../site.md", "before": "", "after": "x", "caption": "x", "element": "T9" }""",
        ];
        string[] gets =
        [
            "site/ground?easting=1e308&northing=0",
            "site/excerpt?file=%00&line=1e10",
            "site/picture",
            "files/download?path=../x",
            "text/picture?path=site.yaml",
            "revisions/issued?id=..&file=x",
            "revisions/download?format=x",
            "revisions/download?format=pdf&document=x",
            "revisions/note?format=pdf&before=%00",
            "report/x.html",
            "report/linked/x",
        ];
        using var site = new TestSite();
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);
        var stamp = (string?)(await workbench.BuiltAsync())["stamp"];
        var files = Directory
            .GetFiles(site.Scratch, "*", SearchOption.AllDirectories)
            .ToDictionary(path => path, File.ReadAllText);

        List<string> faults = [];
        async Task RequireRefusalAsync(string request, Task<HttpResponseMessage> sent)
        {
            if (await sent is { StatusCode: >= HttpStatusCode.InternalServerError } reply)
                faults.Add($"{request}: {await reply.Content.ReadAsStringAsync()}");
        }

        foreach (var (route, body) in posts.SelectMany(_ => bodies, (route, body) => (route, body)))
        {
            await RequireRefusalAsync(
                $"{route} {body}",
                workbench.Client.PostAsync($"{route}?stamp={stamp}", new StringContent(body))
            );
        }

        foreach (var route in gets)
            await RequireRefusalAsync(route, workbench.Client.GetAsync(route));

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Equal(
            files,
            Directory
                .GetFiles(site.Scratch, "*", SearchOption.AllDirectories)
                .ToDictionary(path => path, File.ReadAllText)
        );
    }
}
