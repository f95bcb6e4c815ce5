using System.Collections.Concurrent;
using System.Text;
using PeatReport.Application.Building;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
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

    public static BuiltSample Of(string name) =>
        Built
            .GetOrAdd(name, _ => new(() =>
                {
                    var findings = new FindingList();
                    var report = new Pipeline(
                        new DiskFolder(Repository.PathOf($"sites/{name}")),
                        findings,
                        Progress.None
                    ).Compose();
                    Assert.True(report is not null, string.Join('\n', findings.Sorted()));
                    ConcurrentDictionary<string, MemoryStream> files = [];
                    Pipeline.Render(
                        report,
                        OutputFormats.All,
                        new OutputWriter(path => files[path] = new MemoryStream()),
                        Progress.None
                    );
                    return new BuiltSample(
                        report,
                        files
                            .OrderBy(file => file.Key, StringComparer.Ordinal)
                            .ToDictionary(file => file.Key, file => file.Value.ToArray())
                    );
                }))
            .Value;
}
