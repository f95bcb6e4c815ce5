using PeatReport.Benchmarks.Synthetic;

namespace PeatReport.Benchmarks;

/// <summary>Times whole runs of a published program. Run it from the top of the checkout.</summary>
internal sealed class BuildBenchmarks(string program) : IDisposable
{
    private readonly string scratch = Directory.CreateTempSubdirectory("peatreport-").FullName;

    public void AgainstYardsticks()
    {
        var site = Written("large", SyntheticSite.Large);
        var costs = Cost.InTurn(
            rounds: 7,
            Build(site),
            ["/usr/bin/python3", "benchmarks/yardsticks/grids.py", site, scratch],
            ["node", "benchmarks/yardsticks/table.cjs", site, scratch]
        );
        Console.WriteLine(
            $"""
            PeatReport, the whole report  {costs[0]}   PDF of {PdfMegabytes(site):F1} MB
            GDAL and numpy, six grids     {costs[1]}
            Typst, one table              {costs[2]}
            PeatReport takes {costs[0].Seconds / (costs[1].Seconds + costs[2].Seconds):F2} of their sum
            """
        );
    }

    public void Growth()
    {
        var sites = SyntheticSite.Variants;
        var costs = Cost.InTurn(rounds: 5, [.. sites.Select(each => Build(Written(each.Name, each.Site)))]);
        foreach (var (name, cost) in sites.Select(each => each.Name).Zip(costs))
            Console.WriteLine($"{name.PadRight(16)}{cost}   {cost.Seconds / costs[0].Seconds:F2} times");
    }

    /// <summary>Each beside GDAL's averaging of the terrain to 5 m, and then our own build on that.</summary>
    public void Laser()
    {
        var coarse = LaserSites.WithoutTerrain(Path.Combine(scratch, "averaged"));
        foreach (var fine in LaserSites.WriteTo(scratch))
        {
            var costs = Cost.InTurn(rounds: 5, Build(fine), LaserSites.Averaging(fine, coarse), Build(coarse));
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
            var cost = Cost.InTurn(rounds: 5, [program, "build", site, "--out", OutputOf(site)])[0];
            Console.WriteLine($"{site.PadRight(32)}{cost}");
        }
    }

    /// <summary>The two sites differ in cohesion, so every drained result changes.</summary>
    public void Diff()
    {
        var before = Written("before", SyntheticSite.Large);
        var after = Written("after", SyntheticSite.Large);
        var settings = Path.Combine(after, "site.yaml");
        File.WriteAllText(
            settings,
            File.ReadAllText(settings).Replace("cohesion_kpa: 4", "cohesion_kpa: 5", StringComparison.Ordinal)
        );
        var changes = Path.Combine(scratch, "changes");
        var costs = Cost.InTurn(
            rounds: 3,
            Build(before),
            Build(after),
            [program, "diff", OutputOf(before), OutputOf(after), "--out", changes],
            [program, "diff", before, after, "--out", changes]
        );
        Console.WriteLine(
            $"""
            one build                   {costs[0]}
            diff of two output folders  {costs[2]}
            diff of two site folders    {costs[3]}
            """
        );
    }

    /// <summary>Each beside a plain build of the same site, in its usual formats.</summary>
    public void Design()
    {
        var site = Written("large", SyntheticSite.Large);
        var kriged = Written("kriged", SyntheticSite.Large);
        File.AppendAllText(Path.Combine(kriged, "site.yaml"), "grid: { interpolation: kriging }\n");

        string[] Run(string command, string folder) => [program, command, folder, "--out", OutputOf(folder)];
        var costs = Cost.InTurn(
            rounds: 5,
            Run("build", site),
            Run("build", kriged),
            [.. Run("suggest", site), "--save-peat"]
        );
        Console.WriteLine(
            $"""
            build               {costs[0]}
            build with kriging  {costs[1]}   {costs[1].Seconds / costs[0].Seconds:F2} times
            suggest --save-peat {costs[2]}   {costs[2].Seconds / costs[0].Seconds:F2} times
            """
        );
    }

    public Task WatchAsync()
    {
        var site = Written("large", SyntheticSite.Large);
        return WatchBenchmark.RunAsync(program, site, build: Cost.InTurn(rounds: 5, Build(site))[0]);
    }

    public Task WorkbenchAsync() =>
        WorkbenchBenchmark.RunAsync(program, Written("large", SyntheticSite.Large), scratch);

    public void Dispose() => Directory.Delete(scratch, recursive: true);

    private string[] Build(string site) =>
        [program, "build", site, "--format", "pdf,html,gis", "--out", OutputOf(site)];

    private string OutputOf(string site) => Path.Combine(scratch, "output", Path.GetFileName(site));

    private double PdfMegabytes(string site) => new FileInfo(Path.Combine(OutputOf(site), "report.pdf")).Length / 1e6;

    private string Written(string name, SyntheticSite site)
    {
        site.WriteTo(Path.Combine(scratch, name));
        return Path.Combine(scratch, name);
    }
}
