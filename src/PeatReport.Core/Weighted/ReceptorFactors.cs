using PeatReport.Core.Elements;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Weighted;

/// <summary>The buildings, roads, lines and aquatic factors, from the receptors that a slide would reach.</summary>
internal static class ReceptorFactors
{
    /// <summary>
    /// The factor and rating for the words of a receptor's kind; the first that matches applies. With no rating, its
    /// consequence decides.
    /// </summary>
    private static readonly (string Factor, int? Rating, string[] Words)[] Kinds =
    [
        (
            WeightedScales.PublicRoads,
            3,
            ["regional road", "national road", "trunk road", "motorway", "railway", "rail"]
        ),
        (WeightedScales.PublicRoads, 2, ["local road"]),
        (WeightedScales.PublicRoads, 1, ["minor road"]),
        (WeightedScales.PublicRoads, null, ["road", "roads", "highway", "lane", "track", "path", "footpath", "bridge"]),
        (WeightedScales.OverheadLines, 3, ["high voltage", "medium voltage", "hv", "mv"]),
        (WeightedScales.OverheadLines, 2, ["low voltage", "lv"]),
        (WeightedScales.OverheadLines, 1, ["phone", "telephone", "telecom"]),
        (WeightedScales.OverheadLines, null, ["line", "lines", "overhead", "powerline", "pylon", "cable"]),
        (WeightedScales.Buildings, 3, Receptor.DwellingWords),
        (WeightedScales.Buildings, 1, ["outbuilding", "barn", "shed"]),
        (WeightedScales.AquaticEnvironment, 3, Receptor.WaterSupplyWords),
        (
            WeightedScales.AquaticEnvironment,
            null,
            ["water", "watercourse", "river", "stream", "burn", "lake", "loch", "lough", "habitat", "fishery"]
        ),
    ];

    /// <summary>
    /// The rating of one of these factors. Null for any other, and where nothing is mapped that could tell.
    /// </summary>
    public static Derived? Of(RiskFactor factor, ElementSetting setting, Site site)
    {
        var isAquatic = factor.Key == WeightedScales.AquaticEnvironment;
        var isMapped = isAquatic ? site.Watercourses.Count > 0 : site.Receptors.Count > 0;
        if (setting.Element.Geometry is null || !Array.Exists(Kinds, kind => kind.Factor == factor.Key))
            return null;

        var ratings = setting
            .Reached.Select(reached => Classed(reached.Receptor))
            .Where(found => found.Factor == factor.Key)
            .Select(found => found.Rating);
        var min = isAquatic ? OfWater(setting, site.GroundRules.RunoutMetres) : 0;

        // With no watercourse mapped, only the worst rating is certain.
        var worst = ratings.Append(isMapped ? min : 0).Max();
        if (!isMapped && worst < WeightedScales.HighestRating)
            return null;
        return new Derived(
            RatingOrigin.Map,
            worst,
            Class: factor.Values.FirstOrDefault(option => option.Score == worst).Value
        );
    }

    private static int OfWater(ElementSetting setting, double runoutMetres) =>
        setting.Watercourse switch
        {
            null => 0,
            var water when water.ToSensitiveMetres <= runoutMetres => 2,
            var water when water.IsBeyond(runoutMetres) => 0,
            _ => setting.Element.Sensitive ? 2 : 1,
        };

    /// <summary>
    /// A receptor's factor and rating. One of no known kind counts among the buildings, so that it is never left out.
    /// </summary>
    private static (string Factor, int Rating) Classed(Receptor receptor)
    {
        var (factor, rating, _) = Array.Find(Kinds, kind => receptor.IsDescribedAs(kind.Words));
        factor = receptor.IsWatercourse ? WeightedScales.AquaticEnvironment : factor ?? WeightedScales.Buildings;

        // Consequences of 4 and 5 rate 3, one of 3 rates 2, and the rest 1.
        return (factor, rating ?? Math.Clamp(receptor.Consequence - 1, 1, WeightedScales.HighestRating));
    }
}
