using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Checks;

/// <summary>Checks for mistakes in the probes' positions, depths and slopes.</summary>
internal static class SurveyChecks
{
    private const double StrayMetres = 1000;
    private const double SamePlaceMetres = 1;
    private const double DisagreementMetres = 0.5;
    private const double NeighbourMetres = 50;
    private const int MinNeighbours = 4;
    private const double OutOfLineMetres = 1.5;
    private const double SlopeDifferenceDegrees = 5;

    public static IReadOnlyList<Check> All { get; } =
    [
        new(
            FindingCodes.StrayPosition,
            CheckGroup.Data,
            context => StrayElements.AddedTo(Strays(context), context.Site),
            "check the easting and northing"
        ),
        new(
            FindingCodes.ProbesDisagree,
            CheckGroup.Data,
            Disagreements,
            "check both against the field notes; the deeper is interpolated"
        ),
        new(
            FindingCodes.DepthOutOfLine,
            CheckGroup.Data,
            Outliers,
            "check for a misplaced decimal point, or probe there again"
        ),
        new(FindingCodes.DepthLowerBound, CheckGroup.Data, LowerBounds, "probe again with more rods"),
        new(
            FindingCodes.SlopeDisagrees,
            CheckGroup.Data,
            Slopes,
            "check the slope and the position; the measured slope is used at the probe"
        ),
    ];

    /// <summary>
    /// Finds probes that lie far from the rest. On a sparse survey it is usual for a probe to stand alone, so a stray
    /// must be far out even by the survey's own spacing.
    /// </summary>
    private static IEnumerable<CheckFinding>? Strays(CheckContext context)
    {
        var site = context.Site;
        if (site.Probes.Count <= MinNeighbours)
            return null;

        var index = new ProbeIndex(site.Probes);
        bool IsAlone(Probe probe) => !index.Within(probe.Position, StrayMetres / 8).Skip(1).Any();
        bool IsAtElement(Probe probe) =>
            site.Elements.Any(element =>
                element.Geometry?.IsWithin(probe.Position.ToPoint(), site.GroundRules.NamedReachMetres) == true
            );

        var loneliestFirst = site
            .Probes.Where(IsAlone)
            .Select(probe => (Probe: probe, Metres: index.DistanceToNearestOther(probe)))
            .OrderByDescending(entry => entry.Metres)
            .ToList();

        // The spacing that a quarter of the survey exceeds.
        var usualMetres = loneliestFirst.ElementAtOrDefault(Math.Max(2, site.Probes.Count / 4)).Metres;
        var limitMetres = Math.Max(StrayMetres, 5 * usualMetres);
        var strays = loneliestFirst.Where(entry => entry.Metres > limitMetres && !IsAtElement(entry.Probe));
        return strays.Select(entry => Stray(entry.Probe, entry.Metres, index));
    }

    private static CheckFinding Stray(Probe probe, double metres, ProbeIndex index)
    {
        var swapped = new Position(probe.Position.Northing, probe.Position.Easting);
        var isTransposed = index.Within(swapped, StrayMetres / 2).Any();
        var remedy = isTransposed ? ", but would be among them if its easting and northing were swapped" : "";
        return CheckFindings.At(probe, $"is {metres / 1000:0.0} km from any other{remedy}");
    }

    private static IEnumerable<CheckFinding> Disagreements(CheckContext context)
    {
        var index = new ProbeIndex(context.Site.Probes);
        foreach (var probe in context.Site.Probes.Where(probe => !probe.IsLowerBound))
        {
            var deepest = index.Within(probe.Position, SamePlaceMetres).MaxBy(other => (other.DepthMetres, other.Id))
                ?? probe;
            var shortfall = Math.Round(deepest.DepthMetres - probe.DepthMetres, 6);
            if (shortfall <= Math.Max(DisagreementMetres, deepest.DepthMetres / 4))
                continue;

            var other = $"\"{deepest.Id}\" at the same place reads {deepest.DepthMetres:0.###} m";
            yield return CheckFindings.At(probe, $"reads {probe.DepthMetres:0.###} m, but {other}");
        }
    }

    /// <summary>
    /// Finds probes whose depth is unlike their neighbours'. Where the neighbours differ widely among themselves, a
    /// probe must differ by more again.
    /// </summary>
    private static IEnumerable<CheckFinding> Outliers(CheckContext context)
    {
        var index = new ProbeIndex(context.Site.Probes);
        foreach (var probe in context.Site.Probes)
        {
            var neighbours = index
                .Within(probe.Position, NeighbourMetres)
                .Where(other => !ReferenceEquals(other, probe));
            var depths = neighbours.Select(other => other.DepthMetres).ToList();
            if (depths.Count < MinNeighbours)
                continue;

            var min = depths.Min();
            var max = depths.Max();
            var tooDeepBy = probe.DepthMetres - max;
            var tooShallowBy = probe.IsLowerBound ? 0 : min - probe.DepthMetres;
            if (Math.Max(tooDeepBy, tooShallowBy) <= Math.Max(OutOfLineMetres, max - min))
                continue;

            var others = $"the {depths.Count} probes within {NeighbourMetres} m read {min:0.###} to {max:0.###} m";
            yield return CheckFindings.At(probe, $"reads {probe.DepthMetres:0.###} m, but {others}");
        }
    }

    private static IEnumerable<CheckFinding> LowerBounds(CheckContext context)
    {
        var readings = context.Assessment.Stability.Readings.Select(reading => reading.Probe);
        foreach (var probe in readings.Where(probe => probe.IsLowerBound))
        {
            var relying = context.Assessment.Elements.Where(result => result.Setting.Evidence.Unproven.Contains(probe));
            var effect = $"{probe.DepthMetres:0.###} m is used, so its factors of safety may be too high";
            var finding = CheckFindings.At(probe, $"did not reach the base of the peat; {effect}");
            yield return finding with
            {
                OtherSubjects = [.. relying.Select(result => result.Element.Id)],
            };
        }
    }

    private static IEnumerable<CheckFinding>? Slopes(CheckContext context)
    {
        if (context.Assessment.Grids is not { } grids)
            return null;

        var disagreements =
            from probe in context.Site.Probes
            let terrain = grids.TerrainSlopeDegrees.At(probe.Position)
            where probe.HasPeat && Math.Abs(probe.SlopeDegrees - terrain ?? 0) > SlopeDifferenceDegrees
            select CheckFindings.At(
                probe,
                $"has a measured slope of {probe.SlopeDegrees:0.#}°, but the terrain's is {terrain:0.0}°"
            );
        return disagreements;
    }
}
