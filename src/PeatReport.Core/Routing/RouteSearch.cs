using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Depths;
using PeatReport.Core.Grids;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Routing;

/// <summary>The ground that was searched for a track, and what came of it.</summary>
internal sealed record Reroute(IReadOnlyList<string> Ids, Outcome Outcome, Gain? Gain) : Proposal(Ids, Outcome, Gain)
{
    public required CostSurface Ground { get; init; }

    /// <summary>The track on its new route. Null where it is left alone.</summary>
    public (PlacedElement Works, ElementResult Result)? Change { get; init; }
}

/// <summary>
/// Finds a better way for a track. Its ends and junctions stay, and each leg between two is routed alone. Unless peat is
/// to be saved, only the lengths around its problems are changed.
/// </summary>
internal sealed class RouteSearch(TrialAssessor trial, Layout layout, PlacedElement track)
{
    private const double SharpTurnCost = 150;
    private const double ShortestLegMetres = 30;
    private const double TrimMetres = 2.5;

    /// <summary>How far to each side of a problem a deviation may leave the line, in radii of the least bend.</summary>
    private const double LeadRadii = 4;

    private readonly List<PlacedElement> meeting = [.. layout.Meeting(track)];
    private readonly List<Access> accesses = Access.Of(layout, StructureGroups.Of(layout));
    private readonly List<Geometry> problems = ProblemsOf(layout.ResultOf(track), trial);
    private bool hasAlternative;

    private SitingRules Rules => trial.Rules.Siting;

    /// <summary>Searches without changing the layout, so that several can run at once.</summary>
    public Reroute Run()
    {
        var longestLeg = RouteGeometry.Of(track.Geometry).SelectMany(LegsOf).Max(leg => leg.Length);
        var ground = CostSurfaceBuilder.Around(track, longestLeg, layout, trial);
        var before = MeritOf(layout.ResultOf(track));
        var best = Try(ground, before);
        var sitingScore = best?.SitingScore ?? before;
        if (sitingScore.IsSerious || sitingScore.Rating > before.Rating)
        {
            var wider = Try(CostSurfaceBuilder.WithWideBerth(track, longestLeg, layout, trial), before);
            if (
                wider?.Gain is not null
                && (best?.Gain is null || wider.SitingScore.Safety.CompareTo(best.SitingScore.Safety) < 0)
            )
            {
                best = wider;
            }
        }

        var leftAlone =
            hasAlternative && best?.SitingScore.IsComplete != false ? Outcome.NotBettered : Outcome.NoAlternative;
        return best?.Gain is { } gain
            ? new Reroute([track.Id], Outcome.Rerouted, gain) { Ground = ground, Change = (best.Works, best.Result) }
            : new Reroute([track.Id], leftAlone, Gain: null) { Ground = ground };
    }

    /// <summary>The track with its legs rerouted. Null where no leg is worth changing.</summary>
    private Candidate? Try(CostSurface ground, SitingScore before)
    {
        var paths = new LeastCostPath(ground, SharpTurnCost);
        var isChanged = false;
        LineString Redraw(LineString line)
        {
            var legs = LegsOf(line)
                .SelectMany(StretchesOf)
                .Select(leg => (Old: leg.Line, New: leg.IsFree ? Cheaper(leg.Line, ground, paths) : null))
                .ToList();
            if (legs.TrueForAll(leg => leg.New is null))
                return line;

            isChanged = true;
            return RouteGeometry.Through(legs.SelectMany(leg => leg.New ?? leg.Old.Coordinates));
        }

        var route = RouteGeometry.Redrawn(track.Geometry, Redraw);
        if (!isChanged)
            return null;

        var works = PlacedElement.Of(track.Element with { Geometry = route }, trial.Rules);
        var result = trial.Of(works.Element);
        var sitingScore = MeritOf(result);
        sitingScore = sitingScore with { IsComplete = sitingScore.IsComplete && trial.IsSurveyed(result) };
        if (AdverseEvidence.IsLeftBehind(layout.ResultOf(track), result, trial))
            sitingScore = sitingScore.NoBetterThan(before);

        var isBuildable = trial.KeepsBends(track, works) && accesses.TrueForAll(each => each.IsKept(layout, [works]));
        return new Candidate(
            works,
            result,
            sitingScore,
            isBuildable ? GainOf(works, result, sitingScore, before) : null
        );
    }

    private Gain? GainOf(PlacedElement works, ElementResult result, SitingScore sitingScore, SitingScore before)
    {
        var was = trial.ConstraintChecker.EncroachmentTotalsOf(track.Element, track.Footprint);
        var now = trial.ConstraintChecker.EncroachmentTotalsOf(works.Element, works.Footprint);
        var isShorter = works.Geometry.Length <= track.Geometry.Length * (1 - Rules.LeastSavingPercent / 100);
        var isAsSafe =
            sitingScore.IsComplete
            && sitingScore.Safety == before.Safety
            && (before.LacksConstruction || !sitingScore.LacksConstruction);
        var avoided = trial.ConstraintChecker.AvoidedBy(layout.ResultOf(track), result);
        var leavesConstraint = now.IsMuchLessThan(was) || avoided.Exists(each => each.Kind != Encroachment.Crossing);
        Gain?[] gains =
        [
            sitingScore.GainOver(before, leavesConstraint, Rules),
            isAsSafe && now.Crossings < was.Crossings ? Gain.Crossing : null,
            isAsSafe && isShorter && Rules.SavesPeat && sitingScore.DugCubicMetres <= before.DugCubicMetres
                ? Gain.Length
                : null,
        ];
        var gain = gains.Min();
        if (gain is not { } found || !now.IsNoWorseThan(was))
            return null;

        return now.Crossings <= was.Crossings || SitingScore.IsRemedy(found, before) ? found : null;
    }

    private SitingScore MeritOf(ElementResult result) => SitingScore.Of([result], trial.VolumesOf(result).Volume);

    /// <summary>The places where a track has a problem: its sections that have one, and the constraints under it.</summary>
    private static List<Geometry> ProblemsOf(ElementResult track, TrialAssessor trial)
    {
        var sections = track.Sections.Select(section =>
            (section.Result.Element.Geometry!, SitingScore.Of([section.Result], 0))
        );
        IEnumerable<Geometry> Where(Func<SitingScore, bool> isAtFault) =>
            sections.Where(section => isAtFault(section.Item2)).Select(section => section.Item1);

        List<Geometry> found =
        [
            .. Where(sitingScore => sitingScore.IsSerious || !sitingScore.IsComplete),
            .. trial.ConstraintChecker.Under(track).Select(constraint => constraint.Outline),
        ];

        // A word in the layout settles how a track is built, so that is not added to a problem with its ground.
        return found.Count > 0 ? found : [.. Where(sitingScore => sitingScore.LacksConstruction)];
    }

    /// <summary>A line, cut at its junctions and wherever it passes nearest to a structure that it serves.</summary>
    private IEnumerable<Geometry> LegsOf(LineString line)
    {
        var along = new LengthIndexedLine(line);
        var served =
            from access in accesses
            where access is { GapMetres: > PlacedElement.JoinMetres } && access.TrackId == track.Id
            let nearest = access.Ids.Select(id => layout[id].Footprint).MinBy(line.Distance)
            where line.IsWithin(nearest, Access.ServedMetres + trial.Rules.MarginMetres(track.Element))
            select along.Project(DistanceOp.NearestPoints(line, nearest)[0]);
        List<double> stops = [.. layout.JunctionsOn(line, track, meeting).Union([0, line.Length, .. served]).Order()];
        return stops.Count < 2 ? [line] : stops.Zip(stops.Skip(1), along.ExtractLine);
    }

    /// <summary>A leg, cut into the lengths that are free to change and those between them.</summary>
    private IEnumerable<(Geometry Line, bool IsFree)> StretchesOf(Geometry leg)
    {
        if (Rules.SavesPeat)
            return [(leg, true)];

        var along = new LengthIndexedLine(leg);
        var lead = LeadRadii * Math.Max(Rules.MinBendRadiusMetres, ShortestLegMetres);
        var reach = trial.Rules.MarginMetres(track.Element) + TrimMetres;

        // The stops pair off as the start and end of each free length.
        List<double> stops = [];
        for (var chainage = 2 * reach; chainage < leg.Length - 2 * reach; chainage += TrimMetres)
        {
            var at = new Point(along.ExtractPoint(chainage));
            if (!problems.Exists(place => place.IsWithin(at, reach)))
                continue;

            if (stops.Count == 0 || chainage - lead > stops[^1])
                stops.AddRange(Math.Max(0, chainage - lead), 0);
            stops[^1] = Math.Min(leg.Length, chainage + lead);
        }

        stops = [0, .. stops, leg.Length];
        return stops.Skip(1).Select((to, i) => (along.ExtractLine(stops[i], to), i % 2 == 1));
    }

    /// <summary>A cheaper line for a leg. Null where there is no other way, or none that saves enough.</summary>
    private Coordinate[]? Cheaper(Geometry leg, CostSurface ground, LeastCostPath paths)
    {
        // An end may lie on a structure or a constraint. The track keeps its line until it is clear of that.
        var along = new LengthIndexedLine(leg);
        Position At(double chainage) => Position.Of(along.ExtractPoint(chainage));
        var (from, to) = (0.0, leg.Length);
        while (from < to && !ground.IsFree(At(from)))
            from += TrimMetres;
        while (to > from && !ground.IsFree(At(to)))
            to -= TrimMetres;

        var isLongEnough = to > from && At(from).DistanceTo(At(to)) >= ShortestLegMetres;
        if (!isLongEnough || paths.Between(At(from), At(to)) is not var (path, _))
            return null;

        Vector? Held(double chainage, double beside) =>
            IsLooseEnd(At(chainage))
                ? null
                : CurvedLine.Heading(At(Math.Min(chainage, beside)), At(Math.Max(chainage, beside)));
        var (leaving, arriving) = (Held(from, from + 0.1), Held(to, to - 0.1));
        var straights = new RouteSmoother(ground).Straightened(path);

        // The track's own tighter radius is used only where the usual one does not fit.
        double[] radii = [Rules.MinBendRadiusMetres, Math.Max(trial.MinRadiusOf(track.Id), TrimMetres)];
        var fitted = radii
            .Distinct()
            .Select(radius => new CurveFitter(ground, radius, leaving, arriving).Fit(straights));
        if (fitted.FirstOrDefault(points => points is not null) is not { } curved)
            return null;

        hasAlternative = true;
        var smooth = RouteGeometry.Through(curved.Select(point => point.ToCoordinate()));
        var saving = 1 - ground.CostAsDrawn(smooth) / ground.CostAsDrawn(along.ExtractLine(from, to));
        if (100 * saving < Math.Max(0.1, Rules.LeastSavingPercent))
            return null;

        return
        [
            .. along.ExtractLine(0, from).Coordinates,
            .. smooth.Coordinates,
            .. along.ExtractLine(to, leg.Length).Coordinates,
        ];
    }

    /// <summary>Whether the track ends here and no other carries it on, so that it may arrive on any heading.</summary>
    private bool IsLooseEnd(Position at)
    {
        static IEnumerable<Position> EndsOf(PlacedElement route) =>
            RouteGeometry
                .Of(route.Geometry)
                .SelectMany(line => (Point[])[line.StartPoint, line.EndPoint])
                .Select(end => Position.Of(end.Coordinate));

        var tracks = meeting.Where(other => other.Element.Kind == ElementKind.Track).Append(track);
        return EndsOf(track).Any(end => end.DistanceTo(at) < 0.01)
            && tracks.SelectMany(EndsOf).Count(end => end.DistanceTo(at) <= PlacedElement.JoinMetres) == 1;
    }

    private sealed record Candidate(PlacedElement Works, ElementResult Result, SitingScore SitingScore, Gain? Gain);
}
