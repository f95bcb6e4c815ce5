using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>The height of peat that each cell could store, and still reach the required factor of safety.</summary>
internal sealed class StorageHeights(StabilityGrid stability, StoredPeat stored, DesignParameters design)
{
    /// <summary>
    /// The cap on the height. It has no bound on thin, level soil, and nobody would build higher than this.
    /// </summary>
    public const float HighestMetres = 10;

    /// <summary>
    /// The heights, worked out when first needed. There is no value where there is no peat, no slope or no survey.
    /// </summary>
    public Grid Metres => field ??= Grid.ByRow(stability.Frame, FillRow);

    /// <summary>
    /// The height that one cell could store, on bare ground too. Null where there is no slope or no survey.
    /// </summary>
    public double? At(int cell) =>
        stability.IsSurveyed(cell) && !float.IsNaN(stability.SlopeDegrees.Values[cell])
            ? Math.Min(HighestMetres, stored.AllowableMetres(stability.SlopeAt(cell), design))
            : null;

    private void FillRow(int row, Span<float> heights)
    {
        for (var column = 0; column < heights.Length; column++)
        {
            var cell = row * heights.Length + column;
            if (stability.DepthMetres.Values[cell] > 0 && At(cell) is { } metres)
                heights[column] = (float)metres;
        }
    }
}
