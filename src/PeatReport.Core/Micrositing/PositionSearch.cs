using PeatReport.Core.Concurrency;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Micrositing;

/// <summary>
/// Finds the best position for a group of structures. It assesses every point of a lattice over the micrositing circle,
/// and then closes in on the best, down to a metre.
/// </summary>
internal sealed class PositionSearch(TrialAssessor trial, Layout layout, IReadOnlyList<string> ids)
{
    private const double FinestStepMetres = 1;
    private const int MaxRoundsAtOneStep = 4;

    private readonly PositionEvaluator judge = new(trial, layout, ids);
    private readonly double radiusMetres = trial.Rules.Siting.MicrositingMetres;
    private readonly Dictionary<Offset, CandidatePosition> tried = [];

    /// <summary>The lattice's step, which is 10 m for the usual radius. A much wider circle is searched more coarsely.</summary>
    public static double StepFor(double radiusMetres) => Math.Min(radiusMetres / 5, Math.Max(10, radiusMetres / 15));

    /// <summary>Makes the move in the layout, if there is one worth making.</summary>
    public Move Run()
    {
        var step = StepFor(radiusMetres);
        var lattice = Lattice(step);
        Try(lattice);
        CloseIn(step);
        var chosen = Choose();

        // The way out of a grave position may be a narrow one.
        if ((chosen?.CandidatePosition.SitingScore ?? judge.Before).IsSerious || !Open.Any())
        {
            Try(Lattice(step / 2));
            CloseIn(step / 2);
            chosen = Choose();
        }

        var leftAlone = Open.Any(candidatePosition => candidatePosition.Offset != default)
            ? Outcome.NotBettered
            : Outcome.NoAlternative;
        var searched = new Move(ids, leftAlone, Gain: null)
        {
            Before = judge.Before,
            StepMetres = step,
            Lattice = lattice.ConvertAll(offset => tried[offset]),
        };
        return chosen is null ? searched : Make(chosen, searched);
    }

    private IEnumerable<CandidatePosition> Open =>
        tried.Values.Where(candidatePosition => candidatePosition.Obstacle is null);

    /// <summary>The circle is centred on the position as drawn, so that asking again cannot take it further.</summary>
    private List<Offset> Lattice(double step) => Offset.Lattice(step, radiusMetres).ConvertAll(judge.AsDrawn.Plus);

    private bool IsInCircle(Offset offset) =>
        new Offset(offset.East - judge.AsDrawn.East, offset.North - judge.AsDrawn.North).IsWithin(radiusMetres);

    private void Try(IEnumerable<Offset> offsets)
    {
        foreach (var candidatePosition in ParallelWork.Select([.. offsets.Except(tried.Keys)], judge.Try))
            tried[candidatePosition.Offset] = candidatePosition;
    }

    /// <summary>
    /// A point between those of the lattice is assessed only if it would dig less peat, or move less far.
    /// </summary>
    private void CloseIn(double latticeStep)
    {
        for (var step = Math.Floor(latticeStep / 2); step >= FinestStepMetres; step = Math.Floor(step / 2))
        {
            for (var round = 0; round < MaxRoundsAtOneStep && Best() is { } best; round++)
            {
                var around = Offset.Lattice(step, 1.5 * step).Select(best.Offset.Plus);
                List<Offset> fresh = [.. around.Where(offset => IsInCircle(offset) && !tried.ContainsKey(offset))];
                var dug = ParallelWork.Select(fresh, judge.DugAt);
                bool MayBeBetter(Offset offset, int i) =>
                    new CandidatePosition(
                        offset,
                        best.SitingScore! with
                        {
                            DugCubicMetres = dug[i],
                        },
                        null
                    ).Rank.CompareTo(best.Rank) < 0;

                Try(fresh.Where(MayBeBetter));
                if (Best() == best)
                    break;
            }
        }
    }

    private CandidatePosition? Best() => Open.MinBy(candidatePosition => candidatePosition.Rank);

    /// <summary>The best position that is worth the move, and that its routes can follow.</summary>
    private Choice? Choose()
    {
        foreach (var candidatePosition in Open.OrderBy(candidatePosition => candidatePosition.Rank).ToList())
        {
            if (judge.GainOf(candidatePosition) is not { } gain)
                continue;
            if (judge.Changes(candidatePosition.Offset, gain) is { } changes)
                return new Choice(candidatePosition, gain, changes);

            tried[candidatePosition.Offset] = candidatePosition with { Obstacle = Obstacle.KnockOn };
        }

        return null;
    }

    private Move Make(Choice choice, Move searched)
    {
        foreach (var (works, result) in choice.Changes)
            layout.Change(works, result);

        return searched with
        {
            Outcome = Outcome.Moved,
            Gain = choice.Gain,
            Offset = choice.CandidatePosition.Offset,
            FollowerIds = [.. judge.Followers.Select(follower => follower.Route.Id)],
        };
    }

    private sealed record Choice(
        CandidatePosition CandidatePosition,
        Gain Gain,
        List<(PlacedElement Works, ElementResult Result)> Changes
    );
}
