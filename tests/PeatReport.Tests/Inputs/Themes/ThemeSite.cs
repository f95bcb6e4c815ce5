using PeatReport.Core.Sites;

namespace PeatReport.Tests.Inputs.Themes;

/// <summary>A synthetic site with one map, whose features are strips 100 m wide side by side.</summary>
internal static class ThemeSite
{
    /// <param name="properties">The members of a JSON object for each strip, from 599,900 E eastwards.</param>
    public static string Strips(params string[] properties)
    {
        static string Strip(string members, int index)
        {
            var (west, east) = (599_900 + 100 * index, 600_000 + 100 * index);
            var ring = $"[{west},690000],[{east},690000],[{east},710000],[{west},710000],[{west},690000]";
            return $$"""{ "type": "Feature", "properties": { {{members}} }, "geometry": { "type": "Polygon", "coordinates": [[{{ring}}]] } }""";
        }

        return $$"""{ "type": "FeatureCollection", "features": [{{string.Join(',', properties.Select(Strip))}}] }""";
    }

    public static MemoryFolder With(string layer, string settings = "") =>
        ReadSite.Probed(settings).Write("maps/Soils.geojson", layer);

    /// <summary>The class of each feature, as "label #rrggbb".</summary>
    public static IEnumerable<string> Classes(ThematicMap map) =>
        map.Features.Select(feature => map.Classes[feature.Class]).Select(each => $"{each.Label} {each.Colour}".Trim());
}
