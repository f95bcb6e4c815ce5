using PeatReport.Benchmarks.Synthetic;

namespace PeatReport.Benchmarks;

/// <summary>Times whole runs of a published program. Run it from the top of the checkout.</summary>
internal sealed class BuildBenchmarks(string program) : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("peatreport-").FullName;

    /// <summary>The yardstick is GDAL's grids plus Typst's probe table, both for the plain large site.</summary>
    public void AgainstYardstick()
    {
        var plain = Written("plain", SyntheticSite.Large);
        var (farm, revised) = (Written("usual"), Written("revised"));
        Cost.Of(Build(revised));
        var changes = Path.Combine(scratch, "changes");
        (string Name, string[] Command)[] runs =
        [
            ("GDAL's grids", ["/usr/bin/python3", "benchmarks/yardsticks/grids.py", plain, scratch]),
            ("Typst's table", ["node", "benchmarks/yardsticks/table.cjs", plain, scratch]),
            ("build", Build(farm)),
            ("check, register", [program, "check", farm]),
            ("check, weighted", [program, "check", Written("weighted")]),
            ("check, susceptibility", [program, "check", Written("susceptibility")]),
            ("suggest --save-peat", Suggest(farm)),
            ("diff of two builds", [program, "diff", OutputOf(farm), OutputOf(revised), "--out", changes]),
            ("diff of two sites", [program, "diff", farm, revised, "--out", changes]),
            ("build the plain site", Build(plain)),
        ];

        var costs = Cost.InTurn(rounds: 3, [.. runs.Select(run => run.Command)]);
        var (yardstick, build) = (costs[0].Seconds + costs[1].Seconds, costs[2].Seconds);
        foreach (var (run, cost) in runs.Zip(costs))
        {
            Console.WriteLine(
                $"{run.Name.PadRight(24)}{cost}   {cost.Seconds / yardstick:F2} of the yardstick   {cost.Seconds / build:F2} of the build"
            );
        }
    }

    /// <summary>Each with ten times as much of one thing, beside the first of its group.</summary>
    public void Growth()
    {
        string[] grown = ["usual", "watercourses", "photographs", "vertices", "polygons"];
        Compare([.. grown.Select(name => (name, Build(Written(name))))]);
        Compare(("suggest", Suggest(Written("usual"))), ("vertices", Suggest(Written("vertices"))));
        Compare(("3 km of cable", Build(Written("short-cable"))), ("30 km of cable", Build(Written("long-cable"))));

        var plain = SyntheticSite.Large;
        Compare(
            ("the plain site", Build(Written("plain", plain))),
            ("probes", Build(Written("probed", plain with { Probes = 10 * plain.Probes })))
        );
    }

    /// <summary>Each beside GDAL's averaging of the terrain to 5 m, and then our own build on that.</summary>
    public void Laser()
    {
        var coarse = LaserSites.WithoutTerrain(Path.Combine(scratch, "averaged"));
        foreach (var fine in LaserSites.WriteTo(scratch))
        {
            var costs = Cost.InTurn(rounds: 3, Build(fine), LaserSites.Averaging(fine, coarse), Build(coarse));
            var ratio = costs[0].Seconds / (costs[1].Seconds + costs[2].Seconds);
            Console.WriteLine(
                $"{Path.GetFileName(fine).PadRight(12)}{costs[0]}   {ratio:F2} of GDAL's {costs[1].Seconds:F2} s "
                    + $"and a build's {costs[2].Seconds:F2} s"
            );
        }
    }

    /// <summary>The starter site is so small that its time is nearly all spent in starting.</summary>
    public void Installed(string tool)
    {
        var site = Path.Combine(scratch, "starter");
        Cost.Of(program, "init", site);
        string[] BuildBy(string builder) => [builder, "build", site, "--out", OutputOf(site)];
        var costs = Cost.InTurn(rounds: 15, BuildBy(program), BuildBy(tool));
        Console.WriteLine(
            $"""
            published  {costs[0]}
            installed  {costs[1]}   {costs[1].Seconds / costs[0].Seconds:F2} times
            """
        );
    }

    public void Samples()
    {
        foreach (var site in Directory.GetDirectories("sites").Order(StringComparer.Ordinal))
        {
            var cost = Cost.InTurn(rounds: 3, [program, "build", site, "--out", OutputOf(site)])[0];
            Console.WriteLine($"{site.PadRight(32)}{cost}");
        }
    }

    public Task WatchAsync()
    {
        var site = Written("large", SyntheticSite.Large);
        return WatchBenchmark.RunAsync(program, site, build: Cost.InTurn(rounds: 3, Build(site))[0]);
    }

    public Task WorkbenchAsync() => WorkbenchBenchmark.RunAsync(program, Written("usual"), scratch);

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private string[] Build(string site) =>
        [program, "build", site, "--format", "pdf,html,gis", "--out", OutputOf(site)];

    private string OutputOf(string site) => Path.Combine(scratch, "output", Path.GetFileName(site));

    private static void Compare(params (string Name, string[] Command)[] runs)
    {
        var costs = Cost.InTurn(rounds: 1, [.. runs.Select(run => run.Command)]);
        foreach (var (run, cost) in runs.Zip(costs))
            Console.WriteLine($"{run.Name.PadRight(16)}{cost}   {cost.Seconds / costs[0].Seconds:F2} times");
    }

    private string[] Suggest(string site) =>
        [program, "suggest", site, "--save-peat", "--out", OutputOf(site) + "-suggested"];

    private string Written(string variant)
    {
        var folder = Path.Combine(scratch, variant);
        if (!Directory.Exists(folder))
            SiteFile.WriteAll(LargeFarm.Variant(variant).Files(), folder);
        return folder;
    }

    private string Written(string name, SyntheticSite site)
    {
        site.WriteTo(Path.Combine(scratch, name));
        return Path.Combine(scratch, name);
    }
}
