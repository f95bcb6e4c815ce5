using PeatReport.Cli.Terminals;
using PeatReport.Core.Sources;

namespace PeatReport.Cli.Summaries;

/// <summary>What <c>check</c> says of each file that it read.</summary>
internal static class FilesReadSummary
{
    public static void Print(IReadOnlyList<FileReadEntry> files, Terminal terminal)
    {
        terminal.Say("Files read:");
        foreach (var file in files)
        {
            var reasons = file.LeftOut.Select(part =>
                $"{part.Count:N0} {part.Reason}{(part.Names is null ? "" : $" ({part.Names})")}"
            );
            var leftOut = file.LeftOut.Count == 0 ? "" : $"; left out: {string.Join("; ", reasons)}";
            terminal.Say($"  {file.Path} ({file.Role}): {file.Found:N0} found, {file.Used:N0} used{leftOut}");
        }
    }
}
