using System.Diagnostics;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace PeatReport.Tests.Cli.Commands;

public sealed class BuildCommandTests : IDisposable
{
    private readonly TestSite site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Init_writes_a_site_that_builds_clean_and_never_overwrites()
    {
        var folder = Path.Combine(site.Scratch, "Sliabh Mór site");

        Assert.Equal(0, Programs.PeatReport("init", folder).Status);
        Assert.Equal(0, Programs.PeatReport("check", folder, "--strict").Status);
        Assert.Equal(0, Programs.PeatReport("build", folder, "--out", site.Output).Status);

        var before = Contents(site.Folder);
        Assert.Equal(2, Programs.PeatReport("init", site.Folder).Status);
        Assert.Equal(before, Contents(site.Folder));
    }

    [Fact]
    public void Example_files_left_beside_real_probes_are_pointed_out()
    {
        var folder = Path.Combine(site.Scratch, "new");
        Programs.PeatReport("init", folder);
        Assert.DoesNotContain("synthetic example", Programs.PeatReport("check", folder).Errors);

        File.AppendAllText(Path.Combine(folder, "probes.csv"), "\n");
        File.WriteAllText(Path.Combine(folder, "text/walkover.md"), "Walked.");
        var errors = Programs.PeatReport("check", folder).Errors;
        Assert.Contains("observations.csv: warning: is still the synthetic example that init wrote", errors);
        Assert.DoesNotContain("walkover.md", errors);
    }

    [Fact]
    public void Check_prints_the_verdict_and_writes_nothing()
    {
        var before = Contents(site.Scratch);

        Assert.StartsWith("Synthetic Hill, revision A: acceptable\n", site.Check().Output);
        Assert.Equal(before, Contents(site.Scratch));
    }

    [Fact]
    public void The_manifest_hashes_every_input_template_and_output()
    {
        var manifest = JsonNode.Parse(File.ReadAllText(site.Build().OutputPath("manifest.json")))!;
        Dictionary<string, string> Listed(string key) =>
            manifest[key]!.AsArray().ToDictionary(file => (string)file!["path"]!, file => (string)file!["sha256"]!);

        Assert.Equal(Contents(site.Folder), Listed("inputs"));
        Assert.Equal(Contents(Repository.PathOf("templates")), Listed("templates"));
        Assert.Contains(".NET 10", (string?)manifest["platform"]);
        Assert.Equal(
            Contents(site.Output).Where(file => file.Key != "manifest.json").ToDictionary(),
            Listed("outputs")
        );
        Assert.Matches(@"^\d+\.\d+\.\d+$", (string?)manifest["version"]);
    }

    [Fact]
    public void Only_the_formats_asked_for_are_written_and_a_stale_one_is_pointed_out()
    {
        Assert.Equal(
            ["manifest.json", "report.pdf", "results.json", "survey-report.pdf"],
            Contents(site.Build("--format", "pdf").Output).Keys.Order(StringComparer.Ordinal)
        );
        Assert.Contains("report.pdf: warning: is from an earlier build", site.TryBuild("--format", "html").Errors);
    }

    [Fact]
    public void Several_sites_each_get_a_folder_and_a_bad_one_does_not_stop_the_rest()
    {
        var bad = Directory.CreateDirectory(Path.Combine(site.Scratch, "bad")).FullName;
        var outcome = Programs.PeatReport("build", bad, site.Folder, "--out", site.Output, "--format", "html");

        Assert.Equal(2, outcome.Status);
        Assert.Contains($"{bad}/site.yaml: error", outcome.Errors);
        Assert.True(File.Exists(site.OutputPath("site/report.html")));
    }

    [Theory]
    [InlineData("knocknamork", "1")]
    [InlineData("synthetic", "1")]
    [InlineData("synthetic", "7")]
    [Trait("Speed", "Slow")]
    public void The_same_inputs_give_the_same_bytes_in_another_folder_locale_and_time_zone_on_any_number_of_threads(
        string name,
        string processors
    )
    {
        using var copy = TestSite.CopyOf(Repository.PathOf($"sites/{name}"));
        foreach (var file in Directory.GetFiles(copy.Folder))
            File.SetLastWriteTimeUtc(file, new DateTime(2001, 2, 3, 0, 0, 0, DateTimeKind.Utc));
        var start = Programs.Separately("build", "site", "--out", "out", "--format", "all");
        start.WorkingDirectory = copy.Scratch;
        (
            start.Environment["LC_ALL"],
            start.Environment["LANG"],
            start.Environment["TZ"],
            start.Environment["DOTNET_PROCESSOR_COUNT"]
        ) = ("tr_TR.UTF-8", "de_DE.UTF-8", "Pacific/Kiritimati", processors);
        var outcome = Programs.Run(start);

        Assert.Equal(0, outcome.Status);
        Assert.All(outcome.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
            Assert.Matches(@"^([\w.]+:\d+: (warning|note)|  hint): ", line)
        );
        Assert.Equal(
            Samples.Of(name).Files.ToDictionary(file => file.Key, file => Hash(file.Value)),
            Contents(copy.Output)
        );
    }

    [Fact]
    public void Bad_input_leaves_the_earlier_outputs_whole()
    {
        var before = Contents(site.Build().Output);

        Assert.Equal(2, site.Write("text/walkover.md", "[see: nothing]").TryBuild().Status);
        Assert.Equal(before, Contents(site.Output));
    }

    [Fact]
    public void An_output_that_cannot_be_replaced_undoes_those_that_were()
    {
        File.WriteAllText(site.Build().OutputPath("gis"), "A file, where a folder is needed");
        var before = Contents(site.Output);
        var outcome = site.Replace("probes.csv", "1.0,3", "1.5,3").TryBuild("--format", "pdf,html,gis");

        Assert.Equal(2, outcome.Status);
        Assert.Contains("The earlier outputs are unchanged", outcome.Errors);
        Assert.Equal(before, Contents(site.Output));
    }

    [Fact]
    public void A_build_killed_as_it_writes_leaves_every_output_whole_and_the_next_tidies_up()
    {
        var old = Contents(site.Build().Output);
        site.Replace("probes.csv", "1.0,3", "1.5,3");
        using (var build = Process.Start(Programs.Separately("build", site.Folder, "--out", site.Output))!)
        {
            SpinWait.SpinUntil(() => build.HasExited || Directory.GetDirectories(site.Output).Length > 0);
            build.Kill();
            build.WaitForExit();
        }

        var killed = Contents(site.Output);
        var fresh = Contents(site.Build().Output);
        Assert.All(old, file => Assert.Contains(killed[file.Key], new[] { file.Value, fresh[file.Key] }));
        Assert.Equal(old.Keys.Order(), fresh.Keys.Order());
    }

    internal static Dictionary<string, string> Contents(string folder) =>
        Directory
            .GetFiles(folder, "*", SearchOption.AllDirectories)
            .ToDictionary(
                file => Path.GetRelativePath(folder, file).Replace('\\', '/'),
                file => Hash(File.ReadAllBytes(file))
            );

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));
}
