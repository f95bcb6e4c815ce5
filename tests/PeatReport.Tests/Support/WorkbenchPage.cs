using System.Text;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace PeatReport.Tests.Support;

/// <summary>The workbench in Chromium, as its user finds things: by their labels.</summary>
internal sealed class WorkbenchPage(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    private const int PatienceMilliseconds = 180_000;

    /// <summary>Faults in the script, breaches of the content security policy, and requests to anywhere else.</summary>
    public List<string> Complaints { get; } = [];

    /// <summary>The type of each question that the browser has asked.</summary>
    public List<string> Dialogs { get; } = [];

    public IPage Page => page;

    public ILocator Map => page.GetByRole(AriaRole.Application);

    public ILocator Sheet => page.Locator("#sheet");

    public static async Task<WorkbenchPage> OpenAsync(Uri address)
    {
        var chromium = Programs.Chromium;
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var size = new ViewportSize { Width = 1440, Height = 900 };
        var page = await browser.NewPageAsync(new() { ViewportSize = size, HasTouch = true });
        page.SetDefaultTimeout(PatienceMilliseconds);
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        var opened = new WorkbenchPage(playwright, browser, page);
        opened.Listen(address);
        await page.GotoAsync(address.AbsoluteUri);
        return opened;
    }

    public ILocator Field(string label) => page.GetByLabel(label);

    public Task PressAsync(string name) => page.GetByRole(AriaRole.Button, new() { Name = name }).First.ClickAsync();

    public Task OpenTabAsync(string name) => page.Locator($"nav [name='{name}']").ClickAsync();

    public Task ChooseFilesAsync(params (string Name, string Text)[] files) =>
        Field("Choose files")
            .SetInputFilesAsync(
                files.Select(file => new FilePayload
                {
                    Name = file.Name,
                    MimeType = "application/octet-stream",
                    Buffer = Encoding.UTF8.GetBytes(file.Text),
                })
            );

    /// <summary>Holds back the replies of a route until the task that is given ends.</summary>
    public Task DelayAsync(string route, Task until) => page.RouteAsync($"**/{route}*", async request =>
        {
            var response = await request.FetchAsync();
            await (request.Request.Method == "POST" ? until : Task.CompletedTask);
            await request.FulfillAsync(new() { Response = response });
        });

    public Task SeeAsync(string text) => page.GetByText(text).Filter(new() { Visible = true }).First.WaitForAsync();

    public Task MapAsync() => page.Locator("[data-painted]").WaitForAsync();

    /// <summary>Brings it to the middle of the map, and gives that point of the page.</summary>
    public async Task<(float X, float Y)> GoToAsync(string element)
    {
        await Field("Go to an element").SelectOptionAsync(element);
        await Assertions.Expect(Sheet.Locator("h2")).ToHaveTextAsync(element);
        return await MiddleAsync();
    }

    public async Task<(float X, float Y)> MiddleAsync()
    {
        var box = (await Map.BoundingBoxAsync())!;
        return (box.X + box.Width / 2, box.Y + box.Height / 2);
    }

    public async Task DragAsync((float X, float Y) from, float right, float down)
    {
        await page.Mouse.MoveAsync(from.X, from.Y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(from.X + right, from.Y + down, new() { Steps = 4 });
        await page.Mouse.UpAsync();
    }

    /// <summary>Lets go of a file over the drop zone.</summary>
    public async Task DropAsync(string name, byte[] bytes)
    {
        const string carry = """
            ([name, text]) => {
              const carried = new DataTransfer();
              carried.items.add(new File([Uint8Array.from(atob(text), each => each.charCodeAt(0))], name));
              return carried;
            }
            """;
        var dataTransfer = await page.EvaluateHandleAsync(carry, new[] { name, Convert.ToBase64String(bytes) });
        await page.Locator(".drop").DispatchEventAsync("drop", new { dataTransfer });
    }

    /// <summary>Requires the file to be offered under that name, and gives the path that it was saved to.</summary>
    public async Task<string> DownloadAsync(string format, string name)
    {
        var download = await page.RunAndWaitForDownloadAsync(() => PressAsync($"Download {format}"));
        Assert.Equal(name, download.SuggestedFilename);
        return await download.PathAsync();
    }

    public async Task RequireAccessibleAsync()
    {
        // The report in its frame has tests of its own, and lets no script in.
        var result = await page.RunAxe(new Deque.AxeCore.Commons.AxeRunOptions { Iframes = false });
        var faults = result.Violations.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}").ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.NotEmpty(result.Passes);
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private void Listen(Uri address)
    {
        page.Dialog += async (_, dialog) =>
        {
            Dialogs.Add(dialog.Type);
            await dialog.AcceptAsync();
        };
        page.PageError += (_, message) => Complaints.Add(message);
        page.Console += (_, message) =>
        {
            // The browser logs each refusal, and the tests ask for some.
            if (message.Type == "error" && !message.Text.StartsWith("Failed to load", StringComparison.Ordinal))
                Complaints.Add(message.Text);
        };
        page.Request += (_, request) =>
        {
            if (request.Url.StartsWith("http", StringComparison.Ordinal) && !address.IsBaseOf(new Uri(request.Url)))
                Complaints.Add(request.Url);
        };
    }
}
