using System.IO.Compression;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace PeatReport.Tests.Workbench.Routes;

/// <summary>A project's life in the browser, with no file edited by hand.</summary>
[Trait("Speed", "Slow")]
public class WorkbenchAppStoryTests
{
    private const string FromWord = """
        <html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p { margin: 0 }</style></head><body>
        <p class=MsoNormal style='margin:0'>Two <b>wind </b><b>turbines</b> on <i>blanket
        bog</i>, at $5 {{ each }} &lt;b&gt;.<o:p></o:p></p>
        <p style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>·<span>&nbsp;</span></span><![endif]>Tracks</p>
        <p style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>·<span>&nbsp;</span></span><![endif]>90 m<sup>2</sup> of pad</p>
        <p>1. is no list<img src=x onerror="alert(1)"></p></body></html>
        """;

    [SkippableFact]
    public async Task From_the_files_as_received_to_a_second_issue()
    {
        using var workbench = await RunningWorkbench.StartAsync();
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);
        await user.ChooseFilesAsync(
            ("day 1.csv", TestSite.ProbeHeader + "P1,600000,700000,1.0,3,\nP2,600200,700100,0.8,4,\n"),
            ("turbines.csv", TestSite.LayoutHeader + "T1,turbine,600000,700000,200\nT2,turbine,600200,700100,200\n"),
            (
                "walked.csv",
                "element,factor,score\n" + string.Concat(TestSite.Factors.Select(factor => $"*,{factor},1\n"))
            )
        );
        await user.Field("Site grid").SelectOptionAsync("EPSG:2157");
        foreach (
            var (label, text) in new[]
            {
                ("Name of the site", "Synthetic Moss"),
                ("Undrained strength", "8"),
                ("Cohesion, kPa", "4"),
                ("Friction angle", "25"),
            }
        )
        {
            await user.Field(label).FillAsync(text);
        }

        await user.PressAsync("Create the site");
        await Expect(user.Page.Locator("#verdict")).ToHaveTextAsync("Acceptable");
        var folder = Directory.GetDirectories(workbench.Sites).Single();
        string Read(string path) => File.ReadAllText(Path.Combine(folder, path));

        await WriteTheTextAsync(user);
        Assert.Equal(
            "Two **wind turbines** on *blanket bog*, at \\$5 \\{\\{ each \\}\\} \\<b>.\n\n- Tracks\n- 90 m^2^ of pad\n\n1\\. is no list\n",
            Read("text/development.md")
        );
        Assert.Contains("T1,Fence the flush", Read("controls.csv"));

        await ChangeTheSettingsAsync(user);
        Assert.Contains("  undrained_strength_kpa: 6\n", Read("site.yaml"));
        Assert.Contains("management:\n  verges:\n    width_m: 2\n    depth_m: 0.5\n", Read("site.yaml"));
        Assert.Equal("firm: Synthetic Ltd\n", Read("templates/theme.yaml"));

        await user.OpenTabAsync("Revisions");
        await user.SeeAsync("Text to be supplied: Walkover");
        await user.RequireAccessibleAsync();
        await user.PressAsync("Issue revision A");
        await user.Field("Next revision").FillAsync("B");
        await user
            .Page.GetByLabel("Date", new() { Exact = true })
            .Filter(new() { Visible = true })
            .FillAsync("2020-01-01");
        await user.PressAsync("Add the revision");
        await user.SeeAsync("Revision B cannot be dated before revision A");

        await TakeANewLayoutAsync(user);
        Assert.Contains("renamed: { T2: T3 }", Read("site.yaml"));
        Assert.Contains(
            "T2,turbine",
            File.ReadAllText(
                Directory
                    .GetFiles(Path.Combine(folder, "replaced"), "turbines.csv", SearchOption.AllDirectories)
                    .Single()
            )
        );

        await user.OpenTabAsync("Revisions");
        await user.Page.GetByRole(AriaRole.Checkbox, new() { Name = "T1" }).CheckAsync();
        await user.PressAsync("Confirm the walkover");
        await user.SeeAsync("Confirmed at this revision: T1");
        await user.PressAsync("Issue revision B");
        await user.SeeAsync("Revision B has been issued");
        var download = await user.Page.RunAndWaitForDownloadAsync(() => user.PressAsync("All documents of revision A"));
        using var sent = ZipFile.OpenRead(await download.PathAsync());
        Assert.Superset(
            new HashSet<string> { "report.pdf", "survey-report.docx", "management-plan.pdf" },
            sent.Entries.Select(entry => entry.FullName).ToHashSet()
        );
        await user.DownloadAsync("the markup as PDF", "markup.pdf");
        Assert.Equal(0, Programs.PeatReport("verify", $"{folder}@B").Status);
        Assert.DoesNotContain("beforeunload", user.Dialogs);
        Assert.Empty(user.Complaints);
    }

    [SkippableFact]
    public async Task Slow_replies_and_a_second_tab_lose_nothing()
    {
        using var site = new TestSite()
            .Replace("probes.csv", "1.0,3", ">1.0,3")
            .Write(TestPdf.Path, new TestPdf().ToBytes());
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);
        await using var other = await WorkbenchPage.OpenAsync(workbench.Address);
        var reply = new TaskCompletionSource();
        await user.DelayAsync("site/walkover", reply.Task);
        await user.OpenTabAsync("Walkover");
        var (water, pools) = (user.Field("T1: Surface water").First, user.Field("T1: Bog pools").First);
        await water.SelectOptionAsync("Score 2");
        await user.PressAsync("Save the observations");
        await water.SelectOptionAsync("Score 1");
        await pools.SelectOptionAsync("Score 2");
        reply.SetResult();
        await user.SeeAsync("Saved, but for what you have chosen since");
        await user.PressAsync("Save the observations");
        await user.SeeAsync("The observations were saved");
        Assert.Matches("(?s)T1,surface_water,1,.*T1,bog_pools,2,", File.ReadAllText(site.PathOf("observations.csv")));

        await user.OpenTabAsync("Settings");
        await user.Field("Client").FillAsync("Synthetic client");
        await other.OpenTabAsync("Findings");
        await other.PressAsync("Accept…");
        await other.Page.Keyboard.TypeAsync("Cored since");
        await other.PressAsync("Save the reason");
        await Expect(user.Page.Locator("#verdict")).ToHaveTextAsync("Acceptable");
        await user.PressAsync("Save the settings");
        await user.SeeAsync("The settings were saved");
        Assert.Matches("(?s)reason: Cored since.*client: Synthetic client", File.ReadAllText(site.PathOf("site.yaml")));
        await other.PressAsync("Take back the acceptance");
        await Expect(user.Page.Locator("#verdict")).ToHaveTextAsync("Incomplete");

        await user.OpenTabAsync("Report");
        var report = user.Page.FrameLocator("[title='The report']");
        var bound = await user.Page.RunAndWaitForDownloadAsync(() => report.Locator("a[href^='linked/']").ClickAsync());
        Assert.EndsWith(".pdf", bound.SuggestedFilename);
        await Expect(report.Locator("main")).ToContainTextAsync("Synthetic client");
        Assert.Empty(user.Complaints.Concat(other.Complaints));
    }

    private static async Task WriteTheTextAsync(WorkbenchPage user)
    {
        const string paste = """
            (box, html) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/html', html);
              box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
            }
            """;
        await user.OpenTabAsync("Findings");
        await user.Page.Locator(".finding", new() { HasText = "development.md" }).GetByText("Go to Text").ClickAsync();
        await Expect(user.Field("Its words")).ToBeFocusedAsync();
        await user.Field("Its words").FillAsync("{{ oops");
        await user.PressAsync("Save the text");
        await user.SeeAsync("Nothing was saved");
        await user.Field("Its words").FillAsync("");
        await user.Field("Its words").EvaluateAsync(paste, FromWord);
        await user.PressAsync("Save the text");
        var place = user.Page.FrameLocator("[title='The text in its place']");
        await Expect(place.GetByText("on blanket bog, at $5 {{ each }} <b>.")).ToBeInViewportAsync();
        await user.Field("New measure").FillAsync("Fence the flush");
        await user.PressAsync("Add the measure");
        await user.SeeAsync("Remove the measure");
        await user.RequireAccessibleAsync();
    }

    private static async Task ChangeTheSettingsAsync(WorkbenchPage user)
    {
        await user.OpenTabAsync("Settings");
        await user.Field("Undrained strength, kPa").First.FillAsync("6");
        await user.Page.GetByText("Peat management and reuse").ClickAsync();
        await user.Page.Locator("[name='management.verges.width_m']").FillAsync("2");
        await user.Page.Locator("[name='management.verges.depth_m']").FillAsync("0.5");
        await user.Page.GetByLabel("Firm", new() { Exact = true }).FillAsync("Synthetic Ltd");
        await user.RequireAccessibleAsync();
        await user.PressAsync("Save the settings");
        await user.SeeAsync("The settings were saved");
        await user.Page.ReloadAsync();
        await Expect(user.Field("Undrained strength, kPa").First).ToHaveValueAsync("6");
    }

    private static async Task TakeANewLayoutAsync(WorkbenchPage user)
    {
        await user.OpenTabAsync("Files");
        await user.SeeAsync("2 of 2 used");
        await user.ChooseFilesAsync(
            ("day 2.csv", TestSite.ProbeHeader + "P3,600000,700060,0.6,3,\n"),
            ("Layout rev 2.csv", TestSite.LayoutHeader + "T1,turbine,600000,700060,200\nT3,turbine,600200,700100,200\n")
        );
        await user.SeeAsync("T1: moved 60 m");
        await user.Page.ReloadAsync();
        await Expect(user.Field("The old T2")).ToHaveValueAsync("T3");
        await user.RequireAccessibleAsync();
        await user.PressAsync("Take these files");
        await user.SeeAsync("Kept: layout/turbines.csv");
    }
}
