using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>One phase of fieldwork.</summary>
internal sealed class PhaseVariables(IGrouping<SurveyPhase, string?> files, Site site) : INamed
{
    private readonly List<Probe> probes = [.. site.Probes.Where(probe => files.Contains(probe.Source.File))];

    public string Id => files.Key.Name;

    public string? From => files.Key.From is { } date ? Numbers.Date(date) : null;

    public string? To => files.Key.To is { } date && date != files.Key.From ? Numbers.Date(date) : null;

    public string? By => files.Key.By;

    public string? Method => files.Key.Method;

    public int ProbeCount => probes.Count;

    /// <summary>Whether its probes share a file with another phase's, so that its counts are those of both.</summary>
    public bool IsShared =>
        site.Surveys.Any(other => other.Name != Id && other.File is not null && files.Contains(other.File));

    public RangeVariables? DepthM => RangeVariables.OrNull(Summary.Of(probes.Select(probe => probe.DepthMetres)));

    public bool HasLowerBound => probes.Exists(probe => probe.IsLowerBound);

    public static IReadOnlyList<PhaseVariables> AllOf(Site site) =>
        [
            .. site
                .Surveys.GroupBy(phase => phase with { File = null }, phase => phase.File)
                .Select(files => new PhaseVariables(files, site)),
        ];
}
