using PeatReport.Core.Concurrency;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Management;

/// <summary>The peat that goes from one element to one place of reuse, in cubic metres once it is dug.</summary>
/// <param name="Metres">The mean distance. It is 0 for peat that goes back where it was dug.</param>
/// <param name="Start">The mean of the points that it leaves.</param>
internal sealed record Haul(Element From, Element To, double Volume, double Metres, Position Start, Position End)
{
    /// <summary>Whether no track joins the two, so that the distance is in a straight line.</summary>
    public required bool IsOffTrack { get; init; }
}

/// <summary>Sends the dug peat to the places of reuse by the least total haul.</summary>
internal static class HaulPlan
{
    /// <summary>Parcels are joined beyond this many, since the work grows as their cube.</summary>
    private const int MaxParcels = 400;

    /// <param name="dug">The peat at each source, after bulking.</param>
    public static IReadOnlyList<Haul> Of(
        IReadOnlyList<Element> elements,
        IReadOnlyList<Parcel> dug,
        IReadOnlyList<Parcel> places
    )
    {
        // No haul is shorter than none, so peat first fills whatever room there is where it is dug.
        List<Haul> hauls = [];
        var room = places
            .GroupBy(place => (place.Element.Id, place.At))
            .ToDictionary(alike => alike.Key, alike => alike.Sum(place => place.Volume));
        List<Parcel> sources = [];
        foreach (var parcel in dug)
        {
            var key = (parcel.Element.Id, parcel.At);
            var kept = Math.Min(parcel.Volume, room.GetValueOrDefault(key));
            room[key] = room.GetValueOrDefault(key) - kept;
            hauls.Add(new Haul(parcel.Element, parcel.Element, kept, 0, parcel.At, parcel.At) { IsOffTrack = false });
            sources.Add(parcel with { Volume = parcel.Volume - kept });
        }

        var left = places
            .DistinctBy(place => (place.Element.Id, place.At))
            .Select(place => place with { Volume = room[(place.Element.Id, place.At)] });
        hauls.AddRange(Between(Joined(sources), Joined(left), elements));
        return
        [
            .. hauls
                .Where(haul => haul.Volume > Transportation.Tolerance)
                .GroupBy(haul => (haul.From.Id, haul.To.Id), (_, alike) => Summed([.. alike])),
        ];
    }

    private static List<Parcel> Joined(IEnumerable<Parcel> parcels)
    {
        var all = parcels.Where(parcel => parcel.Volume > Transportation.Tolerance).ToList();
        var together = all.GroupBy(parcel => parcel.Element.Id)
            .SelectMany(alike => alike.Chunk(1 + all.Count / MaxParcels));
        return [.. together.Select(run => run[run.Length / 2] with { Volume = run.Sum(parcel => parcel.Volume) })];
    }

    private static IEnumerable<Haul> Between(List<Parcel> sources, List<Parcel> places, IReadOnlyList<Element> elements)
    {
        var network = new TrackNetwork(elements, [.. sources.Concat(places).Select(parcel => parcel.At)]);
        var byTrack = ParallelWork.Select(sources, (_, i) => network.MetresFrom(i)[sources.Count..]);
        double MetresOf(int from, int to) =>
            double.IsFinite(byTrack[from][to]) ? byTrack[from][to] : sources[from].At.DistanceTo(places[to].At);

        double[][] cost = [.. sources.Select((_, from) => places.Select((_, to) => MetresOf(from, to)).ToArray())];
        var flow = Transportation.Solve(
            sources.Select(parcel => parcel.Volume),
            places.Select(parcel => parcel.Volume),
            cost
        );
        foreach (var (from, source) in sources.Index())
        {
            foreach (var (to, place) in places.Index().Where(each => flow[from][each.Index] > 0))
            {
                yield return new Haul(
                    source.Element,
                    place.Element,
                    flow[from][to],
                    cost[from][to],
                    source.At,
                    place.At
                )
                {
                    IsOffTrack = !double.IsFinite(byTrack[from][to]),
                };
            }
        }
    }

    private static Haul Summed(List<Haul> alike)
    {
        var volume = alike.Sum(haul => haul.Volume);
        double Mean(Func<Haul, double> value) => alike.Sum(haul => haul.Volume * value(haul)) / volume;
        Position MeanOf(Func<Haul, Position> at) =>
            new(Mean(haul => at(haul).Easting), Mean(haul => at(haul).Northing));

        return new Haul(
            alike[0].From,
            alike[0].To,
            volume,
            Mean(haul => haul.Metres),
            MeanOf(haul => haul.Start),
            MeanOf(haul => haul.End)
        )
        {
            IsOffTrack = alike.Exists(haul => haul.IsOffTrack),
        };
    }
}
