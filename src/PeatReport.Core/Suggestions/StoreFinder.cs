using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Grids;
using PeatReport.Core.Management;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Suggestions;

/// <summary>A place to store peat that is not in the layout, assessed as a deposition area would be.</summary>
/// <param name="HaulMetres">From its edge to that of the nearest works.</param>
internal sealed record StorePlace(Store Store, ElementResult Result, string NearestId, double HaulMetres);

/// <summary>Finds squares of gentle, sound and surveyed ground near the works, to store peat on.</summary>
internal sealed class StoreFinder(TrialAssessor trial, Layout layout)
{
    public const int MaxPlaces = 10;
    public const double FurthestHaulMetres = 200;

    private const double BlockMetres = 25;
    private const double MinHeightMetres = 0.5;

    private const double MaxSteepShare = 0.1;
    private const int MaxAssessed = 300;

    /// <summary>The sides of the squares that are tried, in blocks.</summary>
    private static readonly int[] Sides = [4, 3, 2];

    private readonly List<PlacedElement> works = [.. layout.All.Where(each => each.Element.Kind != ElementKind.Cable)];

    private StabilityGrid Stability => trial.Grids.Stability;

    /// <summary>The best places: the roomiest first; then those on the shallowest peat, to the half metre; then the nearest.</summary>
    public IReadOnlyList<StorePlace> Best()
    {
        List<StorePlace> found = [];
        var assessed = 0;
        foreach (var square in RankedSquares())
        {
            if (found.Count == MaxPlaces || assessed == MaxAssessed)
                break;
            if (found.Exists(place => Crowds(square, place)))
                continue;

            var store = PlacedElement.Of(StoreOn(square, found.Count + 1), trial.Rules);
            if (layout.All.Any(store.Meets) || trial.ConstraintChecker.Bars(store))
                continue;

            assessed++;
            if (Assess(store) is { } place)
                found.Add(place);
        }

        return found;
    }

    private static bool Crowds(Square square, StorePlace place) =>
        place.Store.Element.Geometry!.EnvelopeInternal.Distance(square.Extent) < BlockMetres;

    private StorePlace? Assess(PlacedElement store)
    {
        var result = trial.Of(store.Element);
        var isSound = result is { Floors.Count: 0, Rating: not >= RiskRating.Medium, Setting.IsOnBurstGround: false };
        var isProbed = trial.IsSurveyed(result) && result.Ground?.Extent.ReadingsOnFootprint.Count > 0;
        var isBarred = ConstraintChecker.UnderStore(result).Any();
        if (!isSound || !isProbed || isBarred || works.Exists(below => IsInPathOf(result, below)))
            return null;

        var nearest = works.MinBy(each => each.Footprint.Distance(store.Footprint))!;
        var haul = nearest.Footprint.Distance(store.Footprint);
        return haul > FurthestHaulMetres
            ? null
            : new StorePlace(trial.VolumesOf(result).Stores[0], result, nearest.Id, haul);
    }

    /// <summary>Peat is not stored just above the works.</summary>
    private bool IsInPathOf(ElementResult store, PlacedElement below) =>
        store.Setting.Slide?.MetresTo(below.Footprint, 0) <= trial.Rules.FallLineMetres;

    private Element StoreOn(Square square, int number)
    {
        var id = $"Store {number}";
        while (trial.Site.Elements.Any(element => element.Id.Equals(id, StringComparison.OrdinalIgnoreCase)))
            id += " (new)";

        var outline = GeometryFactory.Default.ToGeometry(square.Extent);
        return new Element(id, ElementKind.DepositionArea, outline, default)
        {
            StorageDepthMetres = square.HeightMetres,
        };
    }

    private IEnumerable<Square> RankedSquares()
    {
        if (works.Count == 0)
            return [];

        var frame = GridFrame.Square(BlockMetres, Stability.Frame.Extent);
        var all = GeometryFactory.Default.BuildGeometry([.. works.Select(each => each.Geometry)]);
        var hauls = new IndexedFacetDistance(all);
        Dictionary<int, Block> blocks = [];
        foreach (var cell in CellFinder.Near(frame, all, FurthestHaulMetres + Sides[0] * BlockMetres))
        {
            if (BlockAt(frame.CentreOf(cell), hauls) is { } block)
                blocks[cell] = block;
        }

        var squares = blocks.Keys.SelectMany(corner => Sides.Select(side => SquareFrom(corner, side, frame, blocks)));
        return squares
            .OfType<Square>()
            .OrderByDescending(square => square.Extent.Area * square.HeightMetres)
            .ThenBy(square => Math.Ceiling(2 * square.DepthMetres))
            .ThenBy(square => square.HaulMetres);
    }

    /// <summary>
    /// Null unless every block from a north-west corner will do, and nine tenths of the whole is gentle.
    /// </summary>
    private Square? SquareFrom(int corner, int side, GridFrame frame, Dictionary<int, Block> blocks)
    {
        if (corner % frame.Columns + side > frame.Columns)
            return null;

        List<Block> parts = [];
        for (var i = 0; i < side * side; i++)
        {
            var (row, column) = Math.DivRem(i, side);
            if (!blocks.TryGetValue(corner + row * frame.Columns + column, out var block))
                return null;

            parts.Add(block);
        }

        var haul = parts.Min(block => block.HaulMetres);
        if (parts.Average(block => block.SteepShare) >= MaxSteepShare || haul > FurthestHaulMetres + BlockMetres)
            return null;

        var allowable = Math.Floor(10 * parts.Min(block => block.HeightMetres)) / 10;
        var height = Math.Min(trial.Site.Earthworks.StorageDepthMetres, allowable);
        var extent = parts[0].Extent.Copy().ExpandedBy(parts[^1].Extent);
        return new Square(extent, height, parts.Average(block => block.DepthMetres), haul);
    }

    /// <summary>
    /// The block of ground at a place. Null where any of it is unknown, falls short, or could store little.
    /// </summary>
    private Block? BlockAt(Position centre, IndexedFacetDistance hauls)
    {
        var extent = new Envelope(centre.ToCoordinate());
        extent.ExpandBy(BlockMetres / 2);
        if (!Stability.Frame.Extent.Contains(extent))
            return null;

        const double inset = 0.01;
        var (firstRow, lastRow) = Stability.Frame.RowsBetween(extent.MinY + inset, extent.MaxY - inset);
        var (firstColumn, lastColumn) = Stability.Frame.ColumnsBetween(extent.MinX + inset, extent.MaxX - inset);
        var count = (lastRow - firstRow + 1) * (lastColumn - firstColumn + 1);
        var (height, depth, steep) = (double.PositiveInfinity, 0.0, 0.0);
        for (var row = firstRow; row <= lastRow; row++)
        {
            for (var column = firstColumn; column <= lastColumn; column++)
            {
                var cell = row * Stability.Frame.Columns + column;
                if (Stability.ClassAt(cell) is not <= StabilityClass.Acceptable || trial.Assessment.Bursts.Covers(cell))
                    return null;

                if (Stability.DepthMetres.Values[cell] > ReuseFinder.MaxStorePeatMetres)
                    return null;
                height = Math.Min(height, trial.Grids.Storage.At(cell) ?? height);
                depth += Stability.DepthMetres.Values[cell];
                steep += Stability.SlopeDegrees.Values[cell] <= trial.Rules.StoreSlopeDegrees ? 0 : 1;
            }
        }

        return height < MinHeightMetres
            ? null
            : new Block(extent, height, depth / count, steep / count, hauls.Distance(centre.ToPoint()));
    }

    private sealed record Block(
        Envelope Extent,
        double HeightMetres,
        double DepthMetres,
        double SteepShare,
        double HaulMetres
    );

    private sealed record Square(Envelope Extent, double HeightMetres, double DepthMetres, double HaulMetres);
}
