using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.SiteWide;

/// <summary>What follows from the survey and the terrain, wherever within them the works are put.</summary>
/// <param name="Grids">The site-wide results, or null without terrain.</param>
internal sealed record AnalysedGround(
    DepthSurface Surface,
    SiteGrids? Grids,
    SiteStability Stability,
    VaneSurvey Vanes,
    TerrainFaults TerrainFaults
)
{
    public static AnalysedGround Of(Site site, IReadOnlyList<Probe> readings, FindingList findings)
    {
        var points = new DepthPoints(readings);
        var depths = IDepthInterpolation.For(points, site.GridSettings);
        var grids = site.Terrain is { } terrain ? SiteGrids.Of(site, terrain, points, depths, findings) : null;
        return new AnalysedGround(
            new DepthSurface(points, depths),
            grids,
            SiteStability.Of(site, readings, grids),
            new VaneSurvey(site, depths),
            TerrainFaults.Of(site, grids)
        );
    }
}
