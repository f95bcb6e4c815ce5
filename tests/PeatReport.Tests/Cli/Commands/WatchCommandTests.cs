using System.Diagnostics;
using System.Net;
using System.Net.NetworkInformation;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace PeatReport.Tests.Cli.Commands;

public sealed class WatchCommandTests : IDisposable
{
    private readonly TestSite site = new();
    private readonly Process watch;
    private readonly Uri address;

    public WatchCommandTests()
    {
        watch = Process.Start(Programs.Separately("watch", site.Folder))!;
        address = new Uri(Regex.Match(watch.StandardOutput.ReadLine() ?? "", @"http://\S+").Value);
    }

    public void Dispose()
    {
        watch.Kill();
        watch.WaitForExit();
        watch.Dispose();
        site.Dispose();
    }

    [SkippableFact]
    [Trait("Speed", "Slow")]
    public async Task The_page_reloads_in_place_and_keeps_the_last_good_build_through_errors()
    {
        var chromium = Programs.Chromium;
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout(120_000);
        var errors = page.Locator("#peatreport-errors");
        await page.GotoAsync(address.AbsoluteUri);
        await page.GetByText("Synthetic walkover text.").ScrollIntoViewIfNeededAsync();
        var top = await page.EvaluateAsync<int>("window.stillHere = true, scrollY");

        site.Write("text/walkover.md", "Edited walkover text.");
        await page.GetByText("Edited walkover text.").WaitForAsync();
        Assert.True(top > 1000 && await page.EvaluateAsync<bool>("window.stillHere"));
        Assert.InRange(await page.EvaluateAsync<int>("scrollY"), top - 2, top + 2);

        site.Replace("probes.csv", "1.0,3", "<b>deep</b>,3");
        await errors.WaitForAsync();
        Assert.Contains("probes.csv:2: error: depth_m \"<b>deep</b>\" is not a number", await errors.InnerTextAsync());
        Assert.True(await page.GetByText("Edited walkover text.").IsVisibleAsync());

        site.Replace("probes.csv", "<b>deep</b>,3", "1.75,3");
        await page.GetByText("The greatest depth is 1.75 m").First.WaitForAsync();
        await errors.WaitForAsync(new() { State = WaitForSelectorState.Hidden });

        // However it was mended, the page is the one that a fresh visit gives: with blocks added and removed, and with
        // the draft mark outside main.
        const string table = "\n\n| a |\n|---|\n| 1 |\n\n";
        foreach (
            var (i, text) in (
                (string[])[$"Lead.{table}Between.{table}", $"{table}Between.{table}", $"{table}Between.", ""]
            ).Index()
        )
        {
            (text == "" ? site.Issue() : site).Write("text/walkover.md", $"{text}\n\nEdit {i}.");
            await page.GetByText($"Edit {i}.").WaitForAsync();
            var visit = await browser.NewPageAsync();
            await visit.GotoAsync(address.AbsoluteUri);
            Assert.Equal(await visit.InnerHTMLAsync("body"), await page.InnerHTMLAsync("body"));
            await visit.CloseAsync();
        }

        watch.Kill();
        await page.GetByText("The watch has stopped").WaitForAsync();
    }

    [Fact]
    public async Task It_listens_on_loopback_only_and_serves_nothing_but_the_report()
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        using var otherHost = new HttpRequestMessage(HttpMethod.Get, "/") { Headers = { Host = "example.org" } };

        Assert.Equal(
            [IPAddress.Loopback],
            IPGlobalProperties
                .GetIPGlobalProperties()
                .GetActiveTcpListeners()
                .Where(listener => listener.Port == address.Port)
                .Select(listener => listener.Address)
        );
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync("/")).StatusCode);
        foreach (var path in (string[])["/site.yaml", "/probes.csv", "/text/walkover.md", "/..%2fsite%2fsite.yaml"])
            Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(path)).StatusCode);
        Assert.Equal(HttpStatusCode.MethodNotAllowed, (await client.PostAsync("/", null)).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await client.SendAsync(otherHost)).StatusCode);
    }
}
