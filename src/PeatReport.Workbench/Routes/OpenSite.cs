using PeatReport.Application.Building;
using PeatReport.Application.Editing;
using PeatReport.Application.Outputs;
using PeatReport.Application.Watching;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Workbench.Exploring;
using PeatReport.Workbench.Receiving;
using PeatReport.Workbench.Serving;

namespace PeatReport.Workbench.Routes;

/// <summary>The site that is open. It is built again whenever its files change, by whatever hand.</summary>
internal sealed class OpenSite : IDisposable
{
    private readonly CancellationTokenSource closing = new();
    private readonly Lock exploring = new();
    private readonly Lock writing = new();

    private SiteExplorer? explored;
    private volatile Trial? saved;

    /// <param name="changed">Is raised whenever its <see cref="State"/> changes.</param>
    public OpenSite(string folder, bool allowsOutside, AsyncSignal changed)
    {
        Folder = folder;
        Disk = new DiskFolder(folder, allowsOutside);
        Preview = new Preview(Disk)
        {
            Analysed = PrepareMap,
            Built = PrepareTrials,
            Changed = changed,
        };
        var stop = closing.Token;
        _ = Task.Run(() => Preview.KeepUpAsync(stop), stop);
    }

    public string Folder { get; }

    public DiskFolder Disk { get; }

    public Preview Preview { get; }

    public Reception Reception { get; } = new();

    public PreviewState State => Preview.Current;

    public SiteExplorer SiteExplorer =>
        Explore(State.Analysis ?? throw NotReady("The site has not been calculated yet."));

    /// <summary>
    /// The report of the files as they stand. It waits for a build, since an older one must not be downloaded or
    /// issued.
    /// </summary>
    public async Task<Report> ReportAsync(CancellationToken abandoned)
    {
        var state = State;
        await Preview.Changed.WaitUntilAsync(() => !Preview.IsBehind && !(state = State).IsBuilding, abandoned);

        return state.Report is { } report && !state.Errors.Any()
            ? report
            : throw NotReady("The site has errors, so there is no report of it as it stands. See Findings.");
    }

    public SiteExplorer Explore(Analysis analysis)
    {
        lock (exploring)
        {
            if (!ReferenceEquals(explored?.Calculation, analysis.Calculation))
                explored = new SiteExplorer(analysis, Disk);

            return explored!;
        }
    }

    /// <summary>Makes one edit at a time, and only to the site as the page saw it.</summary>
    public Reply Edit(string stamp, Action<SiteEditor> edit)
    {
        lock (writing)
        {
            if (State.Analysis is not { } analysis || Explore(analysis).Stamp != stamp)
            {
                throw NotReady(
                    "The site's files have changed, so nothing was saved. Check what they now say, and save again."
                );
            }

            edit(new SiteEditor(Disk, analysis.Folder));
            return Reply.Done;
        }
    }

    /// <summary>Saves moves. Their trial has given the new verdict, which is shown while the site is built again.</summary>
    public Reply SaveMoves(string stamp, IReadOnlyList<LayoutStep> steps, string comment) => Edit(stamp, editor =>
        {
            var (analysis, explorer) = (State.Analysis, SiteExplorer);
            var verdict = explorer.Values.For(explorer.WhatIf.Assess(steps)).Verdict;
            MoveRows.Save(editor, explorer.WhatIf.MovesFor(steps), comment);
            saved = new Trial(new(analysis!), verdict);
        });

    public ShadedValue VerdictOf(Analysis analysis) =>
        saved is { } trial && trial.Before.TryGetTarget(out var before) && ReferenceEquals(before, analysis)
            ? trial.Verdict
            : Explore(analysis).Values.Verdict;

    /// <summary>Makes an edit that says itself what it replaces, once every earlier save has been read.</summary>
    public async Task<Reply> EditAsync(Action<SiteEditor> edit, CancellationToken abandoned)
    {
        await ReportAsync(abandoned);
        return Edit(SiteExplorer.Stamp, edit);
    }

    /// <summary>Makes one edit at a time to the files as they now stand, whether or not the site has errors.</summary>
    public Reply Edit(Action<FolderEditor> edit)
    {
        lock (writing)
            edit(new FolderEditor(Disk));

        return Reply.Done;
    }

    /// <summary>Finds the errors of a version of the site that show only when its documents are composed.</summary>
    public void CheckDocuments(IFileSource source, FindingList findings) =>
        new Pipeline(source, findings, Progress.None) { Earlier = Preview.Calculation, DrawsFigures = false }.Compose();

    public SettingsFile? SettingsIfReadable()
    {
        try
        {
            return SettingsFile.OfSite(new FolderEditor(Disk));
        }
        catch (Exception error) when (error is RefusalException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        closing.Cancel();
        closing.Dispose();
    }

    private static RefusalException NotReady(string message) => new(message) { IsConflict = true };

    /// <summary>Prepares the map. It is wanted before the report is, so it has the processors first.</summary>
    private void PrepareMap(Analysis analysis)
    {
        List<MapLayer> shown = [.. Explore(analysis).Map.Layers.Where(layer => layer.IsShown)];
        ParallelWork.Select(shown, layer => layer.Raster?.Bytes);
    }

    private void PrepareTrials(FindingList findings, Report? report)
    {
        if (report is not null)
            _ = Task.Run(() => SiteExplorer.WhatIf.Prepare());
    }

    /// <param name="Before">What it was tried on, which it must not keep in memory.</param>
    private sealed record Trial(WeakReference<Analysis> Before, ShadedValue Verdict);
}
