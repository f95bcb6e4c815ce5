namespace PeatReport.Inputs.Rasters;

/// <summary>What a raster holds, and the values that make sense for it.</summary>
/// <param name="Noun">What the values are, in the plural, for messages.</param>
internal sealed record RasterMeasure(string Input, string Noun, float Min, float Max, string Unit, string Rule)
{
    public static RasterMeasure Terrain { get; } =
        new("terrain", "elevations", -500, 9000, " m", "elevations must be in metres") { IsHeight = true };

    public static RasterMeasure Moisture { get; } =
        new("moisture", "moisture indices", 0, 255, "", "stretch the index to a display scale of 0 to 255");

    /// <summary>
    /// Whether the values are heights. Those have a unit, and slopes are taken from them, so that a step or a block of
    /// zeros would mislead.
    /// </summary>
    public bool IsHeight { get; init; }

    /// <summary>Whether the values are classes, so that the file may have a table of their colours.</summary>
    public bool IsClassed { get; init; }
}
