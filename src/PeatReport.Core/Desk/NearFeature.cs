using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Desk;

/// <summary>A walkover feature near an element.</summary>
/// <param name="Metres">The distance from the element's footprint.</param>
internal sealed record NearFeature(WalkoverFeature Feature, double Metres)
{
    public const double ReachMetres = 100;

    /// <summary>
    /// Finds the nearest feature of each kind at each element, so that a dozen drains cannot crowd out one crack.
    /// </summary>
    public static ILookup<string, NearFeature> Of(
        IEnumerable<Element> elements,
        IReadOnlyList<WalkoverFeature> features,
        GroundRules rules
    )
    {
        IEnumerable<NearFeature> Near(Element element)
        {
            if (features.Count == 0 || rules.Footprint(element) is not { } footprint)
                return [];

            var inReach =
                from feature in features
                where footprint.IsWithin(feature.Geometry, ReachMetres)
                let near = new NearFeature(feature, footprint.Distance(feature.Geometry))
                orderby near.Metres, feature.Kind
                select near;
            return inReach.DistinctBy(near => near.Feature.Legend);
        }

        var all = elements.SelectMany(Near, (element, near) => (element.Id, Near: near));
        return all.ToLookup(each => each.Id, each => each.Near);
    }
}
