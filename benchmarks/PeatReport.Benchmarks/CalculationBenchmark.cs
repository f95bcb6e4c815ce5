using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using PeatReport.Application.Methods;
using PeatReport.Benchmarks.Synthetic;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Stability;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;

namespace PeatReport.Benchmarks;

/// <summary>
/// Times the whole assessment of the large site: slope, depth and its error, four grids of factors, restricted areas
/// and elements.
/// </summary>
internal static class CalculationBenchmark
{
    private const int Runs = 6;

    public static void Run(string interpolation, string method)
    {
        var folder = Directory.CreateTempSubdirectory("peatreport-").FullName;
        (SyntheticSite.Large with { Method = method }).WriteTo(folder);
        File.AppendAllText(Path.Combine(folder, "site.yaml"), $"grid: {{ interpolation: {interpolation} }}\n");
        var findings = new FindingList();
        if (SiteReader.Read(new DiskFolder(folder), RiskMethods.Readers, findings) is not { Site: { } site } read)
            throw new InvalidDataException(string.Join('\n', findings.Sorted()));
        Directory.Delete(folder, recursive: true);

        List<Timing> runs = [];
        for (var run = 0; run < Runs; run++)
        {
            var clock = Stopwatch.StartNew();
            var processorAtStart = Environment.CpuUsage.TotalTime;
            var assessment = Assessment.Of(site, read.Method, texts: [], new FindingList());
            var elapsed = clock.Elapsed;
            var processor = Environment.CpuUsage.TotalTime - processorAtStart;
            runs.Add(new Timing(elapsed.TotalSeconds, processor.TotalSeconds, HashOfGrids(assessment)));
            if (run == 0)
            {
                var processors = Environment.ProcessorCount;
                Console.WriteLine($"{SizeOf(assessment)}, {interpolation}, {method}, {processors} processors");
            }
        }

        var hashes = runs.Select(run => run.Hash).Distinct();
        Console.WriteLine($"first run, compiling as it goes  {runs[0]}");
        Console.WriteLine($"median of the next {Runs - 1}            {runs.Skip(1).Median(run => run.Seconds)}");
        Console.WriteLine($"hash of the six grids            {string.Join(", ", hashes)}");
    }

    private static string SizeOf(Assessment assessment)
    {
        var site = assessment.Site;
        var cells = assessment.Grids!.Stability.Frame.CellCount;
        return $"{cells:N0} cells, {site.Probes.Count:N0} probes, {site.Elements.Count} elements";
    }

    /// <summary>It shows whether a change to the speed has changed any result.</summary>
    private static string HashOfGrids(Assessment assessment)
    {
        var grid = assessment.Grids!.Stability;
        var factors = FactorsOfSafety.Cases.Select(loadCase => grid[loadCase]);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var layer in factors.Concat([grid.DepthMetres, grid.SlopeDegrees]))
            hash.AppendData(MemoryMarshal.AsBytes(layer.Values.AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset())[..16];
    }

    private sealed record Timing(double Seconds, double ProcessorSeconds, string Hash)
    {
        public override string ToString() => $"{Seconds:F2} s ({ProcessorSeconds:F2} s of processor time)";
    }
}
