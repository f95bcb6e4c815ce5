using System.Diagnostics;
using Microsoft.Playwright;

namespace PeatReport.Benchmarks;

/// <summary>Times the workbench in Chromium, each thing until the page has painted its answer.</summary>
internal static class WorkbenchBenchmark
{
    private const int Starts = 3;
    private const int Tries = 9;

    // It listens, since polling would take a core from what is being timed.
    private const string WhenPainted = """
        () => document.querySelector('[data-painted]') !== null || new Promise(done =>
          new MutationObserver(() => done()).observe(document.body, { subtree: true, attributeFilter: ['data-painted'] }))
        """;

    // The page times itself, from the release of the button, so that the driver's own delays are left out.
    private const string WhenAnswered = """
        selector => ({ milliseconds: new Promise(done => addEventListener('pointerup', release =>
          new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => done(performance.now() - release.timeStamp)));
          }).observe(document.querySelector(selector), { childList: true }), { once: true, capture: true })) })
        """;

    public static async Task RunAsync(string program, string site, string scratch)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = "/usr/bin/chromium" });
        List<double> builds = [],
            starts = [],
            clicks = [],
            drops = [],
            saves = [],
            rebuilds = [];
        for (var round = 0; round < Starts; round++)
        {
            var page = await browser.NewPageAsync();
            builds.Add(
                1000
                    * Cost.Of(
                        program,
                        "build",
                        site,
                        "--format",
                        "pdf,html,gis",
                        "--out",
                        Path.Combine(scratch, "built")
                    ).Seconds
            );
            var clock = Stopwatch.StartNew();
            using var open = Start(program, site, scratch);
            try
            {
                await page.GotoAsync(await open.StandardOutput.ReadLineAsync() ?? "");
                await page.EvaluateAsync(WhenPainted);
                starts.Add(clock.Elapsed.TotalMilliseconds);
                await BuiltAsync(page);
                for (var i = 0; i < Tries && round == 0; i++)
                {
                    clicks.Add(await TimeClickAsync(page, i));
                    drops.Add(await TimeDropAsync(page, $"T{i + 1}"));
                }

                await TimeDropAsync(page, $"T{Tries + 1 + round}");
                var save = page.GetByRole(AriaRole.Button, new() { Name = "Save the moves" });
                saves.Add(await TimeAsync(page, "#verdict", () => save.ClickAsync()));
                clock.Restart();
                await BuiltAsync(page);
                rebuilds.Add(saves[^1] + clock.Elapsed.TotalMilliseconds);
            }
            finally
            {
                open.Kill();
                await page.CloseAsync();
            }
        }

        Print("build", builds);
        Print("from starting to the map", starts);
        Print("a click on the ground", clicks);
        Print("a dropped turbine", drops);
        Print("a saved move's verdict", saves);
        Print("and its documents", rebuilds);
    }

    private static Task BuiltAsync(IPage page) =>
        page.GetByText("Revision A").First.WaitForAsync(new() { Timeout = 120_000 });

    private static Process Start(string program, string site, string scratch)
    {
        var start = new ProcessStartInfo(program, ["open", site, "--no-browser"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // So that the site is not added to the user's own recent ones.
        start.Environment["XDG_DATA_HOME"] = scratch;
        return Process.Start(start)!;
    }

    private static void Print(string name, List<double> times) =>
        Console.WriteLine(
            $"{name.PadRight(26)}{times.Median(time => time):F0} ms (the slowest of {times.Count} took {times.Max():F0})"
        );

    private static async Task<double> TimeClickAsync(IPage page, int index)
    {
        var (x, y) = await MiddleAsync(page);
        return await TimeAsync(page, "#sheet", () => page.Mouse.ClickAsync(x - 200 + 10 * index, y - 170));
    }

    /// <summary>The turbines that were dropped before it stay where they were put.</summary>
    private static async Task<double> TimeDropAsync(IPage page, string turbine)
    {
        await page.GetByLabel("Go to an element").SelectOptionAsync(turbine);
        await page.Locator("#sheet").GetByRole(AriaRole.Heading, new() { Name = turbine }).WaitForAsync();
        var (x, y) = await MiddleAsync(page);
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x + 30, y + 20, new() { Steps = 3 });
        return await TimeAsync(page, "#what-if [aria-live]", () => page.Mouse.UpAsync());
    }

    private static async Task<double> TimeAsync(IPage page, string answer, Func<Task> act)
    {
        // The program and the browser first finish with what went before.
        await Task.Delay(TimeSpan.FromSeconds(0.7));
        var timer = await page.EvaluateHandleAsync(WhenAnswered, answer);
        await act();
        return await timer.EvaluateAsync<double>("timer => timer.milliseconds");
    }

    private static async Task<(float X, float Y)> MiddleAsync(IPage page)
    {
        var box = (await page.Locator("canvas").BoundingBoxAsync())!;
        return (box.X + box.Width / 2, box.Y + box.Height / 2);
    }
}
