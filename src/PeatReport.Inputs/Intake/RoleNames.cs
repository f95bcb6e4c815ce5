using System.Text.RegularExpressions;

namespace PeatReport.Inputs.Intake;

/// <summary>What the name of a file, folder, sheet or layer says of its contents.</summary>
internal static partial class RoleNames
{
    /// <summary>Words that name published maps, for the desk study.</summary>
    private static readonly string[] OfMaps =
    [
        "geology",
        "bedrock",
        "superficial",
        "soil",
        "subsoil",
        "catchment",
        "susceptibility",
        "landcover",
        "land cover",
        "corine",
        "designation",
        "sac",
        "sssi",
    ];

    /// <summary>
    /// The words that name each role of a layer. The first that matches applies, so "river buffer" is no river and
    /// "site roads" no boundary.
    /// </summary>
    private static readonly (string? Role, string[] Words)[] OfLayers =
    [
        ("restrictions", ["restriction", "exclusion", "no go"]),
        (null, ["buffer", "contour", "grid", "text", "label", "public road", .. OfMaps]),
        ("failures", ["failure", "landslide", "slide", "bog burst"]),
        ("features", ["walkover", "geomorphology", "target note"]),
        ("receptors", ["receptor", "dwelling", "house", "building", "water supply", "water supplies"]),
        ("barriers", ["barrier"]),
        (
            "watercourses",
            [
                "watercourse",
                "water course",
                "river",
                "stream",
                "burn",
                "hydrology",
                "waterbody",
                "lake",
                "loch",
                "lough",
            ]
        ),
        (
            "layout",
            [
                "layout",
                "infrastructure",
                "turbine",
                "wtg",
                "hardstand",
                "hardstanding",
                "crane pad",
                "track",
                "access road",
                "site road",
                "cable",
                "substation",
                "compound",
                "mast",
                "borrow pit",
                "deposition",
            ]
        ),
        (
            "boundary",
            [
                "boundary",
                "boundaries",
                "red line",
                "redline",
                "site box",
                "site outline",
                "site extent",
                "study area",
                "aoi",
            ]
        ),
    ];

    private static readonly string[] OfPictures =
    [
        "basemap",
        "base map",
        "ortho",
        "orthophoto",
        "aerial",
        "imagery",
        "satellite",
        "rgb",
    ];

    /// <summary>Words that name the grids which are often sent with the terrain, and would ruin it.</summary>
    private static readonly string[] OfOtherGrids =
    [
        "slope",
        "aspect",
        "hillshade",
        "curvature",
        "depth",
        "fos",
        "intensity",
    ];

    private static readonly string[] OfTerrain =
    [
        "terrain",
        "dtm",
        "dem",
        "dsm",
        "elevation",
        "height",
        "lidar",
        "topo",
        "topography",
    ];

    /// <summary>A layer's role, from the first of its names that suggests one.</summary>
    public static string? OfLayer(IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            var (role, words) = Array.Find(OfLayers, entry => Mentions(name, entry.Words));
            if (words is not null)
                return role;
        }

        return null;
    }

    public static bool IsOfMap(string name) => Mentions(name, OfMaps);

    public static bool IsOfPicture(string name) => Mentions(name, OfPictures);

    public static bool IsOfOtherGrid(string name) => Mentions(name, OfOtherGrids);

    public static bool IsOfTerrain(string name) => Mentions(name, OfTerrain);

    /// <summary>
    /// Whether a name holds any of some phrases as whole words, or their plurals, however they are joined.
    /// </summary>
    public static bool Mentions(string name, params string[] phrases)
    {
        var words = string.Join(' ', Word().Matches(name).Select(word => word.Value));
        bool Has(string phrase) => $" {words} ".Contains($" {phrase} ", StringComparison.OrdinalIgnoreCase);

        return phrases.Any(phrase => Has(phrase) || Has($"{phrase}s"));
    }

    /// <summary>Splits "WTGLayout_v2" into WTG, Layout and v.</summary>
    [GeneratedRegex(@"\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+")]
    private static partial Regex Word();
}
