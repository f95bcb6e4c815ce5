using PeatReport.Core.Results;
using PeatReport.Documents;

namespace PeatReport.Cli;

/// <summary>A cold process spends much of its time loading code, so what the later stages need is loaded on another core while the site is read.</summary>
internal static class Libraries
{
    private static readonly Lazy<bool> Loaded = new(() =>
    {
        ReportComposer.Load();
        return ResultsContext.Default.ResultsFile is not null;
    });

    public static void Load() => _ = Loaded.Value;
}
