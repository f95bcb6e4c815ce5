using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Settings;

namespace PeatReport.Application.Watching;

/// <summary>The last good build of a site, and what has gone wrong since.</summary>
internal sealed class Preview(DiskFolder site)
{
    private readonly SiteReadCache lastReading = new();
    private volatile PreviewState current = new();

    private volatile WatchedFolder? watched;

    public PreviewState Current => current;

    /// <summary>Whether a file has been saved that no build has yet begun to read.</summary>
    public bool IsBehind => watched?.HasChanged == true;

    /// <summary>The last that was reached.</summary>
    public Calculation? Calculation => current.Analysis?.Calculation;

    /// <summary>Runs between the calculation and the report, which waits for it.</summary>
    public Action<Analysis>? Analysed { get; init; }

    /// <summary>Runs after each build. The report is null if it had errors.</summary>
    public Action<FindingList, Report?>? Built { get; init; }

    /// <summary>The signal that is raised whenever <see cref="Current"/> changes.</summary>
    public AsyncSignal Changed { get; init; } = new();

    public Func<Progress> StartProgress { get; init; } = () => Progress.None;

    /// <summary>Builds at once, and again after each save. A save during a build leads to another.</summary>
    public async Task KeepUpAsync(CancellationToken stop)
    {
        while (true)
        {
            // The state says that it is building before the old watch is dropped, so that it never passes for current.
            Publish(current with { IsBuilding = true });
            watched = new WatchedFolder(site);
            Rebuild(watched);
            await watched.ChangeAsync(stop).ConfigureAwait(false);
        }
    }

    public void Rebuild(IFileSource source)
    {
        Publish(current with { IsBuilding = true });
        var findings = new FindingList();
        var built = TryBuild(source, findings);
        Publish((built ?? current) with { IsBuilding = false, Findings = findings.Sorted() });
        Built?.Invoke(findings, built?.Report);
    }

    /// <summary>Builds the site, or gives null if there are errors.</summary>
    private PreviewState? TryBuild(IFileSource source, FindingList findings)
    {
        void Show(SiteFolder folder, Calculation calculation)
        {
            var analysis = new Analysis(folder, calculation);
            Publish(current with { Analysis = analysis, Findings = findings.Sorted() });
            Analysed?.Invoke(analysis);
        }

        Report? Compose(Progress progress) =>
            new Pipeline(source, findings, progress)
            {
                Earlier = Calculation,
                SiteReadCache = lastReading,
                Calculated = Show,
            }.Compose();

        try
        {
            using var progress = StartProgress();
            if (Compose(progress) is not { } report)
                return null;

            var html = report.Documents[0].FileIn(OutputFormat.Html).ToBytes();
            return current with { Build = current.Build + 1, Report = report, Html = html };
        }
        catch (Exception error)
        {
            // Whatever a half-saved file provokes, the watch goes on.
            findings.Error("build-failed", new Place(SiteYaml.FileName), error.GetBaseException().Message);
            return null;
        }
    }

    private void Publish(PreviewState state)
    {
        current = state with { Version = current.Version + 1 };
        Changed.Raise();
    }
}
