using PeatReport.Core.Diagnostics;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;

namespace PeatReport.Core.SiteWide;

/// <summary>The ways in which a site's terrain can mislead.</summary>
/// <param name="IsCoarse">Whether the cells are large enough to hide a bank.</param>
/// <param name="IsSurfaceModel">Whether the terrain seems to have trees and buildings in it.</param>
internal sealed record TerrainFaults(bool IsCoarse, bool IsSurfaceModel, bool IsInWholeMetres)
{
    /// <summary>Whether the slopes may be false, and the engineer has not accepted them as they are.</summary>
    public bool IsUnfit { get; private init; }

    public static TerrainFaults Of(Site site, SiteGrids? grids)
    {
        if (site.Terrain is not { } terrain || grids is null)
            return new TerrainFaults(false, false, false);

        bool IsOpen(FindingCode code) => site.AcceptanceOf(code, Terrain.Subject) is null;

        var isCoarse = terrain.ElevationMetres.Frame.CellSize > site.GroundRules.CoarseCellMetres;
        var isSurface = SurfaceModel.IsNamedAsOne(terrain.File) || SurfaceModel.LooksLikeOne(grids.ElevationMetres);
        return new TerrainFaults(isCoarse, isSurface, terrain.IsInWholeMetres)
        {
            IsUnfit =
                (isSurface && IsOpen(FindingCodes.SurfaceModel))
                || (terrain.IsInWholeMetres && IsOpen(FindingCodes.TerrainWholeMetres)),
        };
    }
}
