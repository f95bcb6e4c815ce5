using PeatReport.Application.Building;
using PeatReport.Application.Issuing;
using PeatReport.Application.Manifests;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Results.Entries;

namespace PeatReport.Application.Comparing;

/// <summary>What verifying an issued revision found.</summary>
/// <param name="Agrees">Its files are intact, and its inputs still give its outputs.</param>
/// <param name="Details">What differs.</param>
internal sealed record VerifyResult(bool Agrees, string Conclusion, IReadOnlyList<string> Details)
{
    /// <summary>The manifest of a revision that is intact, but that another version or platform issued.</summary>
    public Manifest? IssuedElsewhere { get; init; }

    /// <summary>Why it could not be read or rebuilt.</summary>
    public FindingList Findings { get; init; } = new();

    /// <summary>The folder that the paths in those findings start from.</summary>
    public string FindingsFolder { get; init; } = "";
}

/// <summary>Checks an issued revision's hashes, and then whether its inputs still give its outputs.</summary>
internal sealed class RevisionVerifier(IFileSource site, string id, Plugins plugins, Progress progress)
{
    private string Folder => IssuedFolder.Of(id);

    public VerifyResult Run()
    {
        var damaged = $"Revision {id} has been tampered with or damaged";
        var findings = new FindingList();
        if (
            StoredOutputs.ReadManifest(site, Folder, findings) is var (manifest, _)
            && Verification.AlteredFiles(site, id, manifest).ToList() is { Count: > 0 } altered
        )
        {
            return new(false, $"{damaged}: its files do not match their hashes.", altered);
        }
        if (findings.HasErrors || StoredOutputs.Read(site, Folder, findings) is not { } stored)
            return new(false, $"{damaged}: its manifest cannot be used.", []) { Findings = findings };

        var pipeline = new Pipeline(FrozenFiles.Inputs(site, id, stored.Manifest), new FindingList(), progress)
        {
            Plugins = plugins,
            FrozenTemplates = FrozenFiles.Templates(site, id, stored.Manifest),
        };
        var isSameProgram =
            stored.Manifest.Version == Pipeline.Version && stored.Manifest.Platform == Manifest.ThisPlatform;
        return isSameProgram
            ? CompareBytes(stored, pipeline)
            : CompareResults(stored, pipeline) with
            {
                IssuedElsewhere = stored.Manifest,
            };
    }

    private static List<string> DifferingResults(StoredOutputs stored, ResultsFile results)
    {
        var issued = stored.Output(ResultsFile.FileName, new FindingList()) ?? [];
        return [.. Verification.DifferingResults(issued, results.ToFile().ToBytes())];
    }

    /// <summary>Another version need not give the same bytes, and its rules may differ. None of its templates is run.</summary>
    private VerifyResult CompareResults(StoredOutputs stored, Pipeline pipeline)
    {
        if (pipeline.Calculate() is not { } results)
            return Failed(pipeline, "This program cannot calculate its results from them.");
        return DifferingResults(stored, results) is { Count: > 0 } altered
            ? new(false, "Under today's rules, this program calculates different results from the same files:", altered)
            : new(
                true,
                "A different version or platform need not give the same bytes, "
                    + "so the numbers were compared instead, and they agree.",
                []
            );
    }

    private VerifyResult CompareBytes(StoredOutputs stored, Pipeline pipeline)
    {
        if (pipeline.Compose() is not { } report)
        {
            return Failed(
                pipeline,
                $"Revision {id}: its files match their hashes, but this program cannot rebuild it from them."
            );
        }

        bool WasIssued(string path) =>
            stored.Manifest.Outputs.Any(file => file.Path.StartsWith(path, StringComparison.Ordinal));
        var formats = OutputFormats.All.Where(format => format.Paths(plugins.DocumentNames).Any(WasIssued)).ToList();
        report = report with
        {
            OutputFindings = PrivateFindings.AsIssued(report.Findings.Sorted(), stored.Results.Findings),
        };
        var rebuilt = Pipeline.Render(report, formats, new OutputWriter(_ => Stream.Null), progress);
        var differing = Verification.DifferingOutputs(stored.Manifest, rebuilt).ToList();
        if (differing.Count == 0)
        {
            return new(
                true,
                $"Revision {id} is intact: its files match their hashes, and rebuilding it gives the same bytes.",
                []
            );
        }

        return new(
            false,
            $"Revision {id} has been tampered with: its files match its manifest, "
                + "but the same program on the same platform does not give these outputs from its inputs.",
            [.. differing, .. DifferingResults(stored, report.Results)]
        );
    }

    private VerifyResult Failed(Pipeline pipeline, string conclusion) =>
        new(false, conclusion, []) { Findings = pipeline.Findings, FindingsFolder = $"{Folder}/inputs/" };
}
