using NetTopologySuite.Geometries;

namespace PeatReport.Core.Sites;

/// <summary>Something that a slide could harm.</summary>
/// <param name="Kind">What it is, in the engineer's own words.</param>
/// <param name="Consequence">How serious it would be for a slide to reach it, from 1 to 5.</param>
internal sealed record Receptor(Geometry Geometry, string? Name, string? Kind, int Consequence, bool IsWatercourse)
{
    public const int GravestConsequence = 5;

    public static readonly string[] DwellingWords =
    [
        "dwelling",
        "dwellings",
        "house",
        "houses",
        "farmhouse",
        "home",
        "cottage",
        "village",
        "residential",
    ];

    public static readonly string[] WaterSupplyWords =
    [
        "drinking",
        "water supply",
        "water supplies",
        "pws",
        "reservoir",
        "well",
        "abstraction",
        "intake",
    ];

    public bool IsDwelling => IsDescribedAs(DwellingWords);

    public bool IsWaterSupply => IsDescribedAs(WaterSupplyWords);

    /// <summary>Whether its kind, or else its name, has any of these lower-case words or phrases.</summary>
    public bool IsDescribedAs(string[] phrases)
    {
        var described = (Kind ?? Name ?? "").ToLowerInvariant();
        var words = $" {string.Concat(described.Select(letter => char.IsLetter(letter) ? letter : ' '))} ";
        return phrases.Any(phrase => words.Contains($" {phrase} ", StringComparison.Ordinal));
    }
}

/// <summary>A bund, wall or fence, which is taken to hold all the debris that meets it.</summary>
/// <param name="IsExisting">Whether it stands already. One that is yet to be built is a control.</param>
internal sealed record DebrisBarrier(Geometry Geometry, bool IsExisting);
