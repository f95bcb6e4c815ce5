using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Volumes;

namespace PeatReport.Core.Desk;

/// <summary>How much of a footprint one class of a map covers.</summary>
/// <param name="Share">
/// The share of the footprint that the class covers, from 0 to 1. Null for lines and points, which only touch it.
/// </param>
internal sealed record ClassShare(MapClass Class, double? Share);

/// <summary>What one map shows under an element's footprint.</summary>
/// <param name="Classes">The classes under the footprint, the greatest share first.</param>
/// <param name="UnmappedShare">
/// The share that no area of the map covers. That ground is not known to be free of anything.
/// </param>
internal sealed record ElementCover(Element Element, IReadOnlyList<ClassShare> Classes, double UnmappedShare)
{
    /// <summary>
    /// The nearest class and its distance. Null if something touches the footprint, or the map has no features.
    /// </summary>
    public (MapClass Class, double Metres)? Nearest { get; init; }
}

/// <summary>What one thematic map shows under each element.</summary>
/// <param name="Elements">The cover at each element that has a position.</param>
internal sealed record MapCover(ThematicMap Map, IReadOnlyList<ElementCover> Elements)
{
    /// <summary>A smaller share is the rounding of two edges that are meant to meet.</summary>
    private const double MinShare = 1e-4;

    public static MapCover Of(ThematicMap map, Site site)
    {
        var index = new ShapeIndex<MapFeature>(map.Features, feature => feature.Geometry);
        ElementCover CoverOf(Element element)
        {
            var footprint = site.GroundRules.Footprint(element)!;
            var shares = map.Cells is { } cells ? InCells(cells, footprint) : InFeatures(index, footprint);
            var classes = shares
                .ByClass.Where(entry => entry.Value is not < MinShare)
                .OrderByDescending(entry => entry.Value)
                .ThenBy(entry => entry.Key);
            List<ClassShare> found = [.. classes.Select(entry => new ClassShare(map.Classes[entry.Key], entry.Value))];
            var unmapped = 1 - shares.Mapped < MinShare ? 0 : 1 - shares.Mapped;
            return new ElementCover(element, found, unmapped)
            {
                Nearest =
                    found.Count == 0 && index.NearestTo(footprint) is ({ } nearest, var metres)
                        ? (map.Classes[nearest.Class], metres)
                        : null,
            };
        }

        return new MapCover(
            map,
            ParallelWork.Select([.. site.Elements.Where(element => element.Geometry is not null)], CoverOf)
        );
    }

    private static Shares InCells(Grid cells, Geometry footprint)
    {
        Dictionary<int, double?> byClass = [];
        var whole = footprint.Area;
        AreaSamples.Visit(footprint, (points, areas) =>
        {
            foreach (var (point, area) in points.Zip(areas))
            {
                if (cells.At(point) is { } index)
                    byClass[(int)index] = (byClass.GetValueOrDefault((int)index) ?? 0) + area / whole;
            }
        });
        return new Shares(byClass, byClass.Values.Sum() ?? 0);
    }

    /// <summary>
    /// The share of a footprint in each class. Areas may overlap, as designations do, so each class is united before it
    /// is measured.
    /// </summary>
    private static Shares InFeatures(ShapeIndex<MapFeature> index, Geometry footprint)
    {
        var touching = index.Around(footprint, 0).Where(feature => feature.Geometry.IsWithin(footprint, 0)).ToList();
        var parts = touching
            .Where(feature => feature.Geometry is IPolygonal)
            .ToLookup(
                feature => feature.Class,
                feature => OverlayNGRobust.Overlay(feature.Geometry, footprint, OverlayNG.INTERSECTION)
            );
        double ShareOf(IEnumerable<Geometry> pieces) =>
            (OverlayNGRobust.Union([.. pieces.Where(piece => piece.Area > 0)])?.Area ?? 0) / footprint.Area;

        var classes = touching.Select(feature => feature.Class).Distinct();
        var byClass = classes.ToDictionary(
            each => each,
            each => parts.Contains(each) ? ShareOf(parts[each]) : (double?)null
        );
        return new Shares(byClass, ShareOf(parts.SelectMany(pieces => pieces)));
    }

    private sealed record Shares(Dictionary<int, double?> ByClass, double Mapped);
}
