using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace PeatReport.Tests.Workbench.Routes;

[Trait("Speed", "Slow")]
public class SiteRoutesPageTests
{
    [SkippableFact]
    public async Task A_dragged_turbine_shows_what_a_build_gives_once_it_is_saved()
    {
        using var site = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));
        var layout = File.ReadAllBytes(site.PathOf("layout.geojson"));
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);
        await user.MapAsync();

        var turbine = await user.GoToAsync("T5");
        await Expect(user.Sheet).ToContainTextAsync("The rating is at least Medium because");
        await Expect(user.Sheet).ToContainTextAsync("Its path is traced downhill");
        await user.DragAsync(turbine, right: 16, down: 152);
        await user.SeeAsync("191 m south");
        var shown = await user.Page.Locator("#what-if [aria-live] tbody td").AllTextContentsAsync();
        await user.RequireAccessibleAsync();
        Assert.False(File.Exists(site.PathOf("moves.csv")));

        await user.PressAsync("Save the moves");
        await user.SeeAsync("Your layout file is unchanged");
        var results = site.Build("--format", "html").Results;
        var moved = results["elements"]!.AsArray().Single(element => (string?)element!["id"] == "T5")!;
        var dug = results["volumes"]!["elements"]!.AsArray().Single(element => (string?)element!["id"] == "T5")!;

        Assert.Equal("POINT (264158 932667)", (string?)moved["geometry"]);
        Assert.Equal(("1.21", "Medium"), (shown[0], shown[2]));
        Assert.Equal($"{(double)moved["governing_fos"]!:F2}", shown[1]);
        Assert.Equal(
            ("[\"stale_observations\"]", "Negligible, to be confirmed"),
            (moved["gaps"]!.ToJsonString(), shown[3])
        );
        Assert.Equal($"{(double)dug["total_m3"]!:N0} m³", shown[5]);
        Assert.Equal((string?)results["verdict"], shown[7], ignoreCase: true);
        Assert.Contains($"{(double)results["volumes"]!["total_m3"]!:N0} m³", shown[9]);
        Assert.Equal(layout, File.ReadAllBytes(site.PathOf("layout.geojson")));
        Assert.Empty(user.Complaints);
    }

    [SkippableFact]
    public async Task The_map_works_by_keys_and_by_touch_and_suggestions_can_be_taken_and_left()
    {
        using var site = TestSite.CopyOf(Repository.PathOf("sites/synthetic"));

        // Only what has a problem gets a suggestion, so this clips a corner of the compound.
        const string corner = "262440 932190, 262440 932203, 262452 932203, 262452 932190, 262440 932190";
        site.Write("restrictions.csv", $"geometry\n\"POLYGON (({corner}))\"\n");
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);
        await user.MapAsync();
        var (x, y) = await user.GoToAsync("T5");

        // T5 is at 264138, 932857. A key pans 60 pixels, each of 1.25 m until the map is zoomed out by half as much again.
        await user.Map.FocusAsync();
        foreach (var key in (string[])["ArrowRight", "ArrowRight", "-", "ArrowUp", "ArrowUp", "Enter"])
            await user.Page.Keyboard.PressAsync(key);
        await Expect(user.Sheet).ToContainTextAsync("264288 E, 933082 N");
        await Expect(user.Sheet).ToContainTextAsync("Nearest probes");

        var touch = await user.Page.Context.NewCDPSessionAsync(user.Page);
        await TouchAsync(touch, "touchStart", (x, y), (x + 80, y));
        await TouchAsync(touch, "touchMove", (x, y), (x + 120, y));
        await TouchAsync(touch, "touchEnd");
        await user.Page.Touchscreen.TapAsync(x + 80, y);
        await Expect(user.Sheet).ToContainTextAsync("264388 E, 933082 N");

        await user.GoToAsync("T1");
        await user.Field("Metres north").FillAsync("30");
        await user.Page.Keyboard.PressAsync("Enter");
        await user.SeeAsync("30 m north");
        await user.PressAsync("Discard");
        await Expect(user.Page.Locator("#what-if")).ToBeHiddenAsync();

        // The sheet is replaced after each trial, so each step waits for the new one.
        var putBack = user.Page.GetByRole(AriaRole.Button, new() { Name = "Put back as drawn" });
        await Expect(putBack).ToBeHiddenAsync();
        foreach (var total in (int[])[20, 40])
        {
            await user.Field("Metres north").FillAsync("20");
            await user.Page.Keyboard.PressAsync("Enter");
            await user.SeeAsync($"{total} m north");
            await Expect(user.Field("Metres north")).ToHaveValueAsync("0");
        }

        await putBack.ClickAsync();
        await Expect(user.Page.Locator("#what-if")).ToBeHiddenAsync();

        await user.PressAsync("Look for better positions");
        await user.PressAsync("Take ");
        await Expect(user.Page.Locator("#what-if")).ToBeVisibleAsync();
        await user.RequireAccessibleAsync();
        await user.PressAsync("Review and save");
        await Expect(user.Field("Reason, kept with the move")).ToBeFocusedAsync();
        await Expect(user.Page.GetByRole(AriaRole.Button, new() { Name = "Save the moves" })).ToBeInViewportAsync();
        await user.PressAsync("Leave ");
        await Expect(user.Page.Locator("#what-if")).ToBeHiddenAsync();
        Assert.Empty(user.Complaints);
    }

    [SkippableFact]
    public async Task Findings_are_followed_up_and_a_revision_is_issued_and_compared()
    {
        using var site = new TestSite().Replace("probes.csv", "1.0,3", ">1.0,3");
        using var workbench = await RunningWorkbench.StartAsync(site.Folder);
        await using var user = await WorkbenchPage.OpenAsync(workbench.Address);
        var verdict = user.Page.Locator("#verdict");
        await Expect(verdict).ToHaveTextAsync("Incomplete");

        await user.PressAsync("Findings");
        await user.PressAsync("Show on the map");
        await Expect(user.Map).ToBeFocusedAsync();
        await Expect(user.Sheet).ToContainTextAsync("P1, 0 m away: over 1.00 m deep");
        await user.PressAsync("Findings");
        await user.PressAsync("Show the row");
        await Expect(user.Page.Locator(".faulted")).ToContainTextAsync("P1,600000,700000,>1.0");
        await user.PressAsync("Accept…");
        await user.Page.Keyboard.TypeAsync("Cored to the base since");
        await user.RequireAccessibleAsync();
        await user.PressAsync("Save the reason");
        await Expect(verdict).ToHaveTextAsync("Acceptable");

        await user.PressAsync("Revisions");
        await user.PressAsync("Issue revision A");
        await user.Field("Next revision").FillAsync("B");
        await workbench.BuiltAsync();
        await user.PressAsync("Add the revision");
        await user.SeeAsync("Revision B has not been issued");
        Assert.Equal(0, site.Verify("A").Status);

        await user.PressAsync("Walkover");
        await user.Page.GetByLabel(new Regex("^T1:")).First.SelectOptionAsync("Not recorded");
        await user.RequireAccessibleAsync();
        await user.PressAsync("Save the observations");
        await Expect(verdict).ToHaveTextAsync("Incomplete");
        await user.SeeAsync("Revision B");

        await user.PressAsync("Revisions");
        await user.PressAsync("Read the note");
        await Expect(user.Page.FrameLocator("iframe.note").Locator("body")).ToContainTextAsync("incomplete");
        await user.RequireAccessibleAsync();

        await user.PressAsync("Report");
        site.Write("text/walkover.md", "Edited outside the workbench.");
        await Expect(user.Page.FrameLocator("[title='The report']").Locator("main"))
            .ToContainTextAsync("Edited outside");
        await user.RequireAccessibleAsync();
        site.Replace("probes.csv", "0.5,4", "<b>deep</b>,4");
        await user.SeeAsync("The site has errors");
        await Expect(user.Page.GetByRole(AriaRole.Button, new() { Name = "Download PDF" })).ToBeDisabledAsync();
        await Expect(verdict).ToBeEmptyAsync();
        await user.PressAsync("Findings");
        await user.SeeAsync("\"<b>deep</b>\" is not a number");
        Assert.Empty(user.Complaints);
    }

    private static Task TouchAsync(ICDPSession session, string type, params (float X, float Y)[] fingers)
    {
        var points = fingers
            .Select(
                (at, id) =>
                    new
                    {
                        x = at.X,
                        y = at.Y,
                        id,
                    }
            )
            .ToArray();
        return session.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
    }
}
