using PeatReport.Core.Measures;
using PeatReport.Core.Sources;

namespace PeatReport.Results.Layers;

/// <summary>A class of a grid's values, as a GIS styles it.</summary>
/// <param name="UpTo">The greatest value that is in the class.</param>
internal sealed record RasterClass(double UpTo, string Name, Colour Colour)
{
    public static List<RasterClass> Numbered(int first, IEnumerable<(string Name, Colour Colour)> classes) =>
        [.. classes.Select((entry, i) => new RasterClass(first + i, entry.Name, entry.Colour))];

    public static List<RasterClass> Of(IEnumerable<ColouredBand> bands) =>
        [.. bands.Select(band => new RasterClass(LimitOf(band.Band), band.Name, band.Colour))];

    /// <summary>The limit in single precision, as the grid holds its values.</summary>
    private static double LimitOf(Band band) => (float)(band.UpTo ?? double.PositiveInfinity);
}
