using PeatReport.Benchmarks;
using PeatReport.Benchmarks.Synthetic;

switch (args)
{
    case ["site", var folder]:
        SyntheticSite.Sample.WriteTo(folder);
        return 0;
    case ["large-site", var folder]:
        SyntheticSite.Large.WriteTo(folder);
        return 0;
    case ["calculation", .. var rest] when rest.Length <= 1:
        CalculationBenchmark.Run(rest.FirstOrDefault("idw"));
        return 0;
    default:
        Console.Error.WriteLine("""
            site DIR                             writes the synthetic sample site
            large-site DIR                       writes a synthetic site of a million cells and 4,200 probes
            calculation [idw|natural_neighbour]  times the calculation of that large site
            """);
        return 2;
}
