using Microsoft.Playwright;

namespace PeatReport.Tests.Publishing.Html;

[Trait("Speed", "Slow")]
public class HtmlWriterTests
{
    [SkippableTheory]
    [InlineData("bracklyn")]
    [InlineData("knocknamork")]
    [InlineData("synthetic")]
    public async Task The_html_stands_alone_and_fits_a_phone(string name)
    {
        var chromium = Programs.Chromium;
        var outputs = Samples.Of(name).Files;
        using var site = new TestSite().Write("report.html", outputs["report.html"]);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        var page = await browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1400, Height = 900 },
            }
        );
        List<string> complaints = [],
            requests = [];
        page.Console += (_, message) => complaints.Add(message.Text);
        page.PageError += (_, message) => complaints.Add(message);
        page.Request += (_, request) => requests.Add(request.Url);

        var address = new Uri(site.PathOf("report.html")).AbsoluteUri;
        await page.GotoAsync(address);

        Assert.True(await page.Locator("a[href^='#']").CountAsync() > 150);
        var linksOutOfThePage = await page.EvaluateAsync<string[]>(
            "[...document.links].map(a => a.getAttribute('href')).filter(href => "
                + "!document.getElementById(href.slice(1)))"
        );
        // A bound document is linked to its copy beside the report.
        Assert.All(linksOutOfThePage, link => Assert.Contains(Uri.UnescapeDataString(link), outputs.Keys));
        Assert.Empty(
            await page.EvaluateAsync<string[]>(
                "[...document.querySelectorAll('[id]')].map(e => e.id).filter((id, i, ids) => ids.indexOf(id) != i)"
            )
        );
        Assert.True(
            await page.EvaluateAsync<bool>(
                "document.fonts.ready.then(fonts => [...fonts].filter(font => font.status == 'loaded').length >= 3)"
            )
        );

        await page.Locator(".sidebar").GetByText("Conclusions").ClickAsync();
        Assert.InRange((await page.Locator("#conclusions").BoundingBoxAsync())!.Y, 0, 100);

        foreach (var width in (int[])[320, 390, 768, 1024])
        {
            await page.SetViewportSizeAsync(width, 800);
            Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
        }

        Assert.Empty(complaints);
        Assert.Equal([address], requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
    }
}
