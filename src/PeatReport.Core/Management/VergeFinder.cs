using NetTopologySuite.Geometries;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Management;

/// <summary>Lays verges along the permanent tracks, section by section, no deeper than the ground there can carry.</summary>
internal sealed class VergeFinder(Site site, VergeSize size, BarredGround barred, SiteGrids? grids)
{
    public IEnumerable<ReusePlace> Along(IReadOnlyList<ElementResult> elements)
    {
        var placed = elements
            .Where(result => result.Element.Geometry is not null)
            .OrderBy(result => result.Element.Id, NaturalOrder.Instance)
            .ToList();
        var tracks = placed.FindAll(result =>
            result.Element is { Kind: ElementKind.Track, IsTemporary: false, StoresPeat: false }
        );
        List<(ElementResult Track, ElementResult Piece)> pieces =
        [
            .. tracks.SelectMany(PiecesOf, (track, piece) => (track, piece)),
        ];

        // A cable is buried, so a verge may cover it. Where two verges overlap, the earlier has the ground.
        var works = placed.Where(result => result.Element.Kind != ElementKind.Cable).SelectMany(PiecesOf);
        List<Geometry> footprints = [.. works.Select(piece => Widened(piece.Element, 0))];
        var strips = ParallelWork.Select(pieces, each => Widened(each.Piece.Element, size.WidthMetres));
        var verges = ParallelWork.Select(pieces, (each, i) =>
            VergeOn(each.Piece, VolumeFinder.Subtract(strips[i], [.. footprints, .. strips.Take(i)]))
        );

        return pieces
            .Zip(verges)
            .GroupBy(each => each.First.Track.Element.Id)
            .Select(track => PlaceOf(track.First().First.Track.Element, [.. track.Select(each => each.Second)]));
    }

    private static IEnumerable<ElementResult> PiecesOf(ElementResult result) =>
        result.Sections.Select(section => section.Result).DefaultIfEmpty(result);

    private static ReusePlace PlaceOf(Element track, List<Verge> verges)
    {
        var used = verges.FindAll(verge => verge.Volume > 0);
        return new(track, ReuseKind.Verge, used.ConvertAll(verge => new Parcel(track, verge.At, verge.Volume)))
        {
            Unrestricted = verges.Sum(verge => verge.Unrestricted),
            Areas = used.ConvertAll(verge => verge.Area),
        };
    }

    private Geometry Widened(Element element, double metres)
    {
        var rules = site.GroundRules;
        var simple = element.Thinned();
        return element.Geometry is ILineal
            ? rules.Footprint(simple with { WidthMetres = 2 * (rules.MarginMetres(element) + metres) })!
            : rules.Footprint(simple)!.Buffer(metres);
    }

    private Verge VergeOn(ElementResult piece, Geometry strip)
    {
        var open = VolumeFinder.Subtract(strip, barred.Meeting(strip));
        var depth = open.IsEmpty ? 0 : Math.Min(size.DepthMetres, AllowableMetres(piece, open));
        return new Verge(
            ReuseFinder.MiddleOf(piece.Element.Geometry!),
            open,
            open.Area * depth,
            strip.Area * size.DepthMetres
        );
    }

    /// <summary>
    /// The least height that any of a verge's ground can carry, in sliding, bearing and the heap itself. The readings and
    /// vanes under the track speak for it too. Ground that is not known carries none.
    /// </summary>
    private double AllowableMetres(ElementResult piece, Geometry verge)
    {
        if (piece is not { Ground: { } ground, IsGroundInDoubt: false, Rating: not RiskRating.High })
            return 0;

        var beside = grids is null
            ? []
            : CellFinder.Touching(grids.Frame, verge).Select(cell => grids.Storage.At(cell) ?? 0);
        return ground.PointsAndVanes.Select(ground.AllowableStorageAt).Concat(beside).DefaultIfEmpty(0).Min();
    }

    private sealed record Verge(Position At, Geometry Area, double Volume, double Unrestricted);
}
