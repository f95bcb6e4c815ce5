using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>The probes' results in one load case.</summary>
/// <param name="Probe">Where the lowest factor in this case is.</param>
internal sealed record LoadCaseVariables(
    string Key,
    FosVariable Lowest,
    ProbeVariables Probe,
    int UnstableCount,
    int MarginalCount,
    int AcceptableCount
)
{
    /// <param name="ranked">The probes that have a factor of safety. There must be one.</param>
    public static LoadCaseVariables Of(LoadCase loadCase, IReadOnlyList<ProbeResult> ranked, ProbeLookup probes)
    {
        var lowest = probes.Of([ProbeResult.LowestFirst(ranked, fos => fos[loadCase]).First()])[0];
        int Count(StabilityClass stability) => ranked.Count(result => result.ClassIn(loadCase) == stability);
        return new(
            loadCase.Key(),
            lowest.Fos!.All[(int)loadCase],
            lowest,
            Count(StabilityClass.Unstable),
            Count(StabilityClass.Marginal),
            Count(StabilityClass.Acceptable)
        );
    }
}

internal sealed record WaterLevelVariables(
    double Percent,
    FosVariable Drained,
    FosVariable DrainedSurcharged,
    int BelowRequiredCount
);

/// <summary>Some probes and logs, for a reader who knows the layout but not their ids.</summary>
/// <param name="Places">Where they are, such as "at T1 and 120 m north of T2".</param>
internal sealed record PlacesVariables(int Count, string Places)
{
    public static PlacesVariables? Of(IEnumerable<ProbeResult> readings, PlaceDescriber placeDescriber)
    {
        // Of readings with no factor to go by, those nearest the works matter most.
        var worstFirst = readings
            .OrderBy(reading =>
                (
                    reading.Fos?.Lowest ?? placeDescriber.MetresToWorks(reading.Probe.Position),
                    reading.Probe.Position.Northing,
                    reading.Probe.Position.Easting
                )
            )
            .ToList();
        return placeDescriber.Of(worstFirst) is { } places ? new PlacesVariables(worstFirst.Count, places) : null;
    }
}

/// <summary>The analysis at the probes. Lists of probes that fall short run from the lowest factor.</summary>
internal sealed class StabilityVariables
{
    public StabilityVariables(
        Assessment assessment,
        ProbeLookup probes,
        FosPrinter printer,
        PlaceDescriber placeDescriber
    )
    {
        var results = assessment.Probes;
        var ranked = ProbeResult.LowestFirst(results, fos => fos.Lowest).ToList();
        var stability = assessment.Stability;
        var design = assessment.Site.Parameters;
        IReadOnlyList<ProbeVariables> LowestFirst(Func<ProbeResult, bool> belongs) => probes.Of(ranked.Where(belongs));
        IReadOnlyList<ProbeVariables> ByName(Func<ProbeResult, bool> belongs) => probes.ByName(results.Where(belongs));
        LoadCaseVariables Case(LoadCase loadCase) => LoadCaseVariables.Of(loadCase, ranked, probes);

        Ranked = probes.Of(ranked);
        Cases = ranked.Count == 0 ? [] : [.. FactorsOfSafety.Cases.Select(Case)];
        Shortfalls = LowestFirst(result => result.Class.FallsShort());
        Unstable = LowestFirst(result => result.Class == StabilityClass.Unstable);
        Marginal = LowestFirst(result => result.Class == StabilityClass.Marginal);
        SafetyBuffer = LowestFirst(result => stability.RestrictionOf(result) == Restriction.SafetyBuffer);
        Stockpile = LowestFirst(result => stability.RestrictionOf(result) == Restriction.Stockpile);
        Local = [.. Shortfalls.Where(probe => probe.IsLocal)];
        ShortOfScottishValue = ranked.Count(result =>
            !result.Class.FallsShort() && result.Fos?.Lowest < DesignParameters.ScottishFos
        );

        var offGrid = ProbeResult.LowestFirst(VerdictRules.ShortOffGrid(stability), fos => fos.Lowest).ToList();
        PlacesVariables? Places(IEnumerable<ProbeResult> some) => PlacesVariables.Of(some, placeDescriber);
        // What the engineer has accepted is said once, with the reason.
        var waived = assessment
            .Elements.Where(element => element.Waivers.Any(waiver => waiver.Gap == Gap.NoSlope))
            .SelectMany(element => element.Setting.Evidence.WithoutSlope)
            .ToHashSet();
        var lowerBounds = assessment
            .Review.Open(FindingCodes.DepthLowerBound)
            .Select(finding => (finding.Subject, finding.Place))
            .ToHashSet();
        UnstableOffGrid = Places(offGrid.Where(result => result.Class == StabilityClass.Unstable));
        MarginalOffGrid = Places(offGrid.Where(result => result.Class == StabilityClass.Marginal));
        WithoutSlope = Places(
            stability.Readings.Where(result => result.Class == StabilityClass.NoSlope && !waived.Contains(result.Probe))
        );
        NotBottomed = Places(
            stability.Readings.Where(result =>
                result.Probe.IsLowerBound && lowerBounds.Contains((result.Probe.Id, result.Probe.Source))
            )
        );

        Logged = probes.ByName(assessment.Logged.Where(result => result.Probe.HasPeat));
        Level = ByName(result => result.Class == StabilityClass.Level);
        NoSlope = ByName(result => result.Class == StabilityClass.NoSlope);
        Overridden = ByName(result => result.Probe.HasPeat && result.Probe.Parameters != design);
        OwnRequirement = [.. Overridden.Where(probe => probe.Parameters.RequiredFos != design.RequiredFos)];
        WaterLevels =
        [
            .. assessment.WaterLevels.Select(level => new WaterLevelVariables(
                100 * level.WaterLevel,
                printer.One(level.Drained),
                printer.One(level.DrainedSurcharged),
                level.ProbesBelowRequired
            )),
        ];
    }

    /// <summary>Every probe that has a factor of safety.</summary>
    public IReadOnlyList<ProbeVariables> Ranked { get; }

    public ProbeVariables? Lowest => Ranked.Count > 0 ? Ranked[0] : null;

    public IReadOnlyList<LoadCaseVariables> Cases { get; }

    public IReadOnlyList<ProbeVariables> Shortfalls { get; }

    public IReadOnlyList<ProbeVariables> Unstable { get; }

    public IReadOnlyList<ProbeVariables> Marginal { get; }

    public IReadOnlyList<ProbeVariables> SafetyBuffer { get; }

    public IReadOnlyList<ProbeVariables> Stockpile { get; }

    /// <summary>The probes that fall short in a patch too small to slide.</summary>
    public IReadOnlyList<ProbeVariables> Local { get; }

    /// <summary>The trial pits and boreholes that met peat, analysed as probes are.</summary>
    public IReadOnlyList<ProbeVariables> Logged { get; }

    /// <summary>How many reach the required value, but not the one that is usual in Scotland.</summary>
    public int ShortOfScottishValue { get; }

    /// <summary>
    /// The probes and logs that fail, and have no grid to draw a restricted area on.
    /// Null for none, as are the next three.
    /// </summary>
    public PlacesVariables? UnstableOffGrid { get; }

    public PlacesVariables? MarginalOffGrid { get; }

    public PlacesVariables? WithoutSlope { get; }

    public PlacesVariables? NotBottomed { get; }

    public IReadOnlyList<ProbeVariables> Level { get; }

    public IReadOnlyList<ProbeVariables> NoSlope { get; }

    public IReadOnlyList<ProbeVariables> Overridden { get; }

    /// <summary>The probes whose required factor is not the site's.</summary>
    public IReadOnlyList<ProbeVariables> OwnRequirement { get; }

    public IReadOnlyList<WaterLevelVariables> WaterLevels { get; }
}
