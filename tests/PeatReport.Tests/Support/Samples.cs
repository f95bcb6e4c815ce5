using System.Collections.Concurrent;
using System.Text;
using PeatReport.Cli;
using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Files;

namespace PeatReport.Tests.Support;

internal sealed record BuiltSample(Report Report, IReadOnlyDictionary<string, byte[]> Files)
{
    public string Text(string file) => Encoding.UTF8.GetString(Files[file]);
}

/// <summary>The sites in sites/, each built once for all the tests that read it.</summary>
internal static class Samples
{
    private static readonly ConcurrentDictionary<string, Lazy<BuiltSample>> Built = new();

    public static BuiltSample Of(string name) => Built.GetOrAdd(name, _ => new(() =>
    {
        var findings = new FindingList();
        var report = Pipeline.Compose(new DiskFolder(Repository.PathOf($"sites/{name}")), findings, Progress.None);
        Assert.True(report is not null, string.Join('\n', findings.Sorted()));
        return new BuiltSample(report, Pipeline.Render(report, Enum.GetValues<OutputFormat>(), Progress.None).ToDictionary(file => file.Path, file => file.Bytes));
    })).Value;
}
