using PeatReport.Cli.Building;
using PeatReport.Cli.Outputs;
using PeatReport.Cli.Terminals;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Results;
using PeatReport.Core.Sources;
using PeatReport.Revisions.Issuing;
using PeatReport.Revisions.Manifests;

namespace PeatReport.Cli.Comparing;

/// <summary>Checks an issued revision's hashes, and then whether its inputs still give its outputs.</summary>
internal sealed class Verifier(IFileSource site, string id, Terminal terminal)
{
    private const int MostListed = 20;

    private string Folder => IssuedFolder.Of(id);

    /// <summary>Returns the exit status.</summary>
    public int Run()
    {
        var damaged = $"Revision {id} has been tampered with or damaged";
        var findings = new FindingList();
        if (StoredOutputs.ReadManifest(site, Folder, findings) is var (manifest, _))
        {
            if (Verification.AlteredFiles(site, id, manifest).ToList() is { Count: > 0 } altered)
                return Differs($"{damaged}: its files do not match their hashes.", altered);
        }

        if (findings.HasErrors || StoredOutputs.Read(site, Folder, findings) is not { } stored)
        {
            terminal.Print(findings);
            var isFromLaterVersion = findings.Sorted().Any(finding => finding.Code == "later-format");
            return isFromLaterVersion ? ExitStatus.BadInput : Differs($"{damaged}: its manifest cannot be used.", []);
        }

        var isSameProgram =
            stored.Manifest.Version == Pipeline.Version && stored.Manifest.Platform == Manifest.ThisPlatform;
        return isSameProgram ? CompareBytes(stored) : CompareResults(stored);
    }

    private static List<string> DifferingResults(StoredOutputs stored, ResultsFile results)
    {
        var issued = stored.Output(ResultsFile.FileName, new FindingList()) ?? [];
        return [.. Verification.DifferingResults(issued, results.ToFile().ToBytes())];
    }

    /// <summary>
    /// Another version need not give the same bytes, and its rules may differ. Neither is a fault in the revision.
    /// </summary>
    private int CompareResults(StoredOutputs stored)
    {
        var manifest = stored.Manifest;
        terminal.Say($"Revision {id} is intact: its files match their hashes.", ConsoleColor.Green);
        terminal.Say(
            $"It was issued by version {manifest.Version} on {manifest.Platform}; "
                + $"this is version {Pipeline.Version} on {Manifest.ThisPlatform}."
        );

        if (Again(manifest, pipeline => pipeline.Calculate()) is not { } results)
            return Differs("This program cannot calculate its results from them.", []);
        if (DifferingResults(stored, results) is { Count: > 0 } altered)
        {
            return Differs(
                "Under today's rules, this program calculates different results from the same files:",
                altered
            );
        }

        return Agrees(
            "A different version or platform need not give the same bytes, "
                + "so the numbers were compared instead, and they agree."
        );
    }

    private int CompareBytes(StoredOutputs stored)
    {
        if (Again(stored.Manifest, pipeline => pipeline.Compose()) is not { } report)
        {
            return Differs(
                $"Revision {id}: its files match their hashes, but this program cannot rebuild it from them.",
                []
            );
        }

        bool WasIssued(OutputFormat format) =>
            stored.Manifest.Outputs.Any(file => file.Path.StartsWith(format.Path(), StringComparison.Ordinal));

        report = report with
        {
            OutputFindings = PrivateFindings.AsIssued(report.Findings.Sorted(), stored.Results.Findings),
        };
        var formats = OutputFormats.All.Where(WasIssued).ToList();
        var nowhere = new OutputWriter(_ => Stream.Null);
        var rebuilt = terminal.WithProgress(progress => Pipeline.Render(report, formats, nowhere, progress));
        var differing = Verification.DifferingOutputs(stored.Manifest, rebuilt).ToList();
        if (differing.Count == 0)
        {
            return Agrees(
                $"Revision {id} is intact: its files match their hashes, and rebuilding it gives the same bytes."
            );
        }

        return Differs(
            $"Revision {id} has been tampered with: its files match its manifest, "
                + "but the same program on the same platform does not give these outputs from its inputs.",
            [.. differing, .. DifferingResults(stored, report.Results)]
        );
    }

    /// <summary>Runs the pipeline on the frozen files. Its findings are printed only if it fails.</summary>
    private T? Again<T>(Manifest manifest, Func<Pipeline, T?> run)
        where T : class
    {
        var findings = new FindingList();
        var inputs = FrozenFiles.Inputs(site, id, manifest);
        var templates = FrozenFiles.Templates(site, id, manifest);
        var outcome = terminal.WithProgress(progress =>
            run(new Pipeline(inputs, findings, progress) { FrozenTemplates = templates })
        );
        if (outcome is null)
            terminal.Print(findings, $"{Folder}/inputs/");
        return outcome;
    }

    private int Agrees(string outcome)
    {
        terminal.Say(outcome, ConsoleColor.Green);
        return ExitStatus.Done;
    }

    private int Differs(string outcome, List<string> details)
    {
        terminal.Say(outcome, ConsoleColor.Red);
        foreach (var detail in details.Take(MostListed))
            terminal.Say($"  {detail}");
        if (details.Count > MostListed)
            terminal.Say($"  and {details.Count - MostListed} more");
        return ExitStatus.Flagged;
    }
}
