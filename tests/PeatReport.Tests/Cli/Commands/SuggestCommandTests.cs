using System.Text.Json.Nodes;
using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Application.Suggesting;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Cli.Commands;

using static PeatReport.Tests.Support.Designs;

public class SuggestCommandTests
{
    [Fact]
    public void With_no_terrain_and_no_positions_it_says_that_it_needs_both()
    {
        using var site = new TestSite().Write("layout.csv", TestSite.LayoutHeader + "T1,turbine,,,> 150\n");

        var outcome = Programs.PeatReport("suggest", site.Folder, "--out", site.Output);

        Assert.Equal(2, outcome.Status);
        Assert.Contains("terrain: error: is missing, and suggest needs it", outcome.Errors);
        Assert.Contains("layout.csv: error: gives no element a position", outcome.Errors);
        Assert.False(Directory.Exists(site.Output));
    }

    [Theory]
    [InlineData("--within", "0", "--within \"0\"")]
    [InlineData("--within", "far", "--within \"far\" is not a number")]
    [InlineData("--out", "", "would change the site")]
    [InlineData("--out", "Layout", "would change the site")]
    public void A_bad_option_is_refused(string option, string value, string message)
    {
        using var site = new TestSite();

        var outcome = Programs.PeatReport(
            "suggest",
            site.Folder,
            option,
            option == "--out" ? site.PathOf(value) : value
        );

        Assert.Equal(2, outcome.Status);
        Assert.Contains(message, outcome.Errors);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public Task The_report_has_words_for_every_outcome()
    {
        var hill = new Hillside
        {
            Depth = Pocket(0, 0, 35, 4),
            StrengthKpa = 4,
            SlopeDegrees = 2.9,
        }
            .WithBank(4, -40, 40)
            .WithLayout(
                $"T1 *a* [see: b],turbine,{Spot(20, 0)},",
                $"T2,turbine,{Spot(100, 120)},",
                $"T3,turbine,{Spot(-130, 130)},yes",
                $"T4,turbine,{Spot(215, 0)},",
                $"H3,hardstand,{Box(-115, 120, -90, 140)},",
                $"Road,track,{Line((-25, -150), (-25, 150))},",
                $"Spur,track,{Line((130, -120), (30, -8))},",
                $"Cable,cable,{Line((-150, -150), (-150, 0))},",
                "Mast,met_mast,,"
            );

        return Verify(ReportText.Of(hill.ComposeSuggestions().Document.Document))
            .UseFileName("suggestions")
            .UseDirectory(Repository.Snapshots);
    }

    [Theory]
    [Trait("Speed", "Slow")]
    [InlineData("synthetic-weighted")]
    [InlineData("synthetic-susceptibility")]
    public void It_gives_the_same_bytes_twice_and_a_layout_that_builds_as_promised_after_an_issue(string name)
    {
        using var site = TestSite.CopyOf(Repository.PathOf($"sites/{name}")).Issue();
        var first = Path.Combine(site.Scratch, "first");
        var second = Path.Combine(site.Scratch, "second");
        var layout = File.ReadAllBytes(site.PathOf("layout.geojson"));
        var onOneCore = Programs.Separately("suggest", site.Folder, "--save-peat", "--out", second);
        onOneCore.Environment["DOTNET_PROCESSOR_COUNT"] = "1";

        Assert.Equal(0, Programs.PeatReport("suggest", site.Folder, "--save-peat", "--out", first).Status);
        Assert.Equal(0, Programs.Run(onOneCore).Status);

        Assert.Equal(layout, File.ReadAllBytes(site.PathOf("layout.geojson")));
        Assert.All(Directory.GetFiles(first), file =>
            Assert.Equal(File.ReadAllBytes(file), File.ReadAllBytes(Path.Combine(second, Path.GetFileName(file))))
        );

        var promised = JsonNode.Parse(File.ReadAllText(Path.Combine(first, "suggestions.json")))![
            "elements"
        ]!.AsArray();
        // Confirming a walkover changes the record of where it was made, and no figure.
        static string Figures(JsonNode? element)
        {
            var copy = element!.DeepClone().AsObject();
            copy.Remove("observations");
            return copy.ToJsonString();
        }

        void AssertBuilds(string side) =>
            Assert.Equal(
                site.Build("--format", "html").Results["elements"]!.AsArray().Select(Figures),
                promised.Select(element => Figures(element![side]))
            );
        AssertBuilds("before");
        site.Write("layout.geojson", File.ReadAllBytes(Path.Combine(first, "layout.geojson")));
        site.Revise("B", $", confirmed: [{string.Join(", ", promised.Select(element => (string?)element!["id"]))}]");
        AssertBuilds("after");
        Assert.Contains(promised, element => (double)element!["moved_m"]! > 0);
    }

    /// <summary>Among these positions are some whose runout zones meet in a sliver.</summary>
    [Fact]
    [Trait("Speed", "Slow")]
    public void A_wide_search_traces_every_runout()
    {
        var site = new DiskFolder(Repository.PathOf("sites/synthetic-susceptibility"));

        var found = new Suggester(new Pipeline(site, new FindingList(), Progress.None))
        {
            WithinMetres = 100,
            SavesPeat = true,
        }.Calculate();

        Assert.Contains(found!.Value.Set.Elements, element => element.MovedMetres > 50);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Progress_counts_the_searches()
    {
        using var screen = new StringWriter();

        new Suggester(new Pipeline(new HillsideFiles(new Hillside()).Folder(), new FindingList(), new Progress(screen)))
        {
            SavesPeat = true,
        }.Calculate();

        Assert.Contains("Searching: 1 of 1", screen.ToString());
    }
}
