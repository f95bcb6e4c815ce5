using NetTopologySuite.Geometries;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

internal enum Loss
{
    Probes,
    Logs,
    Vanes,
    Terrain,
    CoarserGrid,
    Ground,
    Sections,
    Watercourses,
    Receptors,
    Restrictions,
    Factors,
    Failures,
}

/// <summary>
/// The evidence that the earlier version had and the later does not. Without it a result can look better though the
/// ground is the same, so no result that it bears on counts as an improvement.
/// </summary>
internal sealed class DataLosses
{
    /// <summary>A smaller fall in the area analysed can come from where the cells happen to lie.</summary>
    private const double GroundKeptShare = 0.98;
    private const double CoarserRatio = 1.4;

    /// <summary>A probe whose position is corrected by no more than this still tells of the same ground.</summary>
    private const double CorrectedMetres = 25;

    /// <summary>The losses that do not bear on any one element's rating, or do so only where they lay.</summary>
    private static readonly Loss[] Local = [Loss.Probes, Loss.Ground, Loss.Sections, Loss.Restrictions];

    private readonly MultiPoint probes;
    private readonly double reachMetres;

    /// <param name="removedIds">The ids of the elements that have gone, whose sections go with them.</param>
    public DataLosses(ResultsFile before, ResultsFile after, IReadOnlyCollection<string> removedIds)
    {
        var lostProbes = LostProbes(before, after);
        probes = new MultiPoint([.. lostProbes.Select(probe => new Point(probe.Easting, probe.Northing))]);
        reachMetres = Math.Max(before.Rules.MaxDistanceM, before.Rules.NamedReachM);

        var keptSections = before.SlopeSections?.Count(section => !removedIds.Contains(section.Element ?? ""));
        bool HasFewer(string role) => UsedAs(role, after) < UsedAs(role, before);
        (Loss Kind, bool IsLost)[] tests =
        [
            (Loss.Probes, lostProbes.Count > 0),
            (Loss.Logs, after.Logs?.Count < before.Logs?.Count),
            (Loss.Vanes, (after.Survey.VaneStrengthKpa?.Count ?? 0) < before.Survey.VaneStrengthKpa?.Count),
            (Loss.Terrain, before.Grid is not null && after.Grid is null),
            (Loss.CoarserGrid, after.Grid?.CellWidthM > CoarserRatio * before.Grid?.CellWidthM),
            (Loss.Ground, lostProbes.Count == 0 && AnalysedM2(after) < GroundKeptShare * AnalysedM2(before)),
            (Loss.Sections, after.SlopeSections?.Count < keptSections),
            (Loss.Watercourses, HasFewer("watercourses")),
            (Loss.Receptors, HasFewer("receptors")),
            (Loss.Restrictions, HasFewer("restrictions")),
            (Loss.Factors, HasFewer("factors")),
            (Loss.Failures, HasFewer("failures")),
        ];
        Kinds = [.. tests.Where(test => test.IsLost).Select(test => test.Kind)];
    }

    public IReadOnlyList<Loss> Kinds { get; }

    public bool BearOnRestrictions =>
        Kinds.Any(kind =>
            kind is Loss.Probes or Loss.Logs or Loss.Terrain or Loss.CoarserGrid or Loss.Ground or Loss.Restrictions
        );

    /// <summary>The area that has both a depth and a slope. Null with no terrain.</summary>
    public static double? AnalysedM2(ResultsFile results) => results.Grid?.SurveyedM2 - results.Grid?.NoSlopeM2;

    public bool BearOn(ElementEntry element) => Kinds.Except(Local).Any() || BearOnDepthAt(element);

    public bool BearOnDepthAt(ElementEntry element) =>
        Kinds.Contains(Loss.Logs)
        || (!probes.IsEmpty && element.Shape()?.IsWithinDistance(probes, reachMetres) != false);

    /// <summary>The earlier probes with no probe in their place. One that has only been renamed is not lost.</summary>
    private static List<ProbeEntry> LostProbes(ResultsFile before, ResultsFile after)
    {
        static (double, double) PlaceOf(ProbeEntry probe) => (Math.Round(probe.Easting), Math.Round(probe.Northing));

        var namesakes = after.Probes.ToLookup(probe => probe.Id);
        var oldPlaces = before.Probes.Select(PlaceOf).ToHashSet();

        // Where probes are named by their lines, deleting one gives its name to the next, whose place is not new.
        bool IsCorrectionOf(ProbeEntry old, ProbeEntry now) =>
            !oldPlaces.Contains(PlaceOf(now))
            && double.Hypot(now.Easting - old.Easting, now.Northing - old.Northing) <= CorrectedMetres;

        var unclaimed = after.Probes.CountBy(PlaceOf).ToDictionary();
        List<ProbeEntry> lost = [];
        foreach (var probe in before.Probes)
        {
            var left = unclaimed.GetValueOrDefault(PlaceOf(probe));
            unclaimed[PlaceOf(probe)] = left - 1;
            if (left <= 0 && !namesakes[probe.Id].Any(now => IsCorrectionOf(probe, now)))
                lost.Add(probe);
        }

        return lost;
    }

    /// <summary>How many rows or features of an input were used. Null for results that do not say what was read.</summary>
    private static int? UsedAs(string role, ResultsFile results) =>
        results.FilesRead?.Where(file => file.Role.Split('/')[0] == role).Sum(file => file.Used);
}
