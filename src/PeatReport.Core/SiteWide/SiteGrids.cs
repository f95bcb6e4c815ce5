using NetTopologySuite.Geometries;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Core.Stability;

namespace PeatReport.Core.SiteWide;

/// <summary>The results for all the ground, and not just at the probes.</summary>
/// <param name="TerrainSlopeDegrees">
/// The slope on the terrain's own cells, which may be finer than those of <paramref name="Stability"/>.
/// </param>
/// <param name="OnSite">The cells within the boundary or at an element. With no boundary, all of them.</param>
internal sealed record SiteGrids(
    Grid ElevationMetres,
    Grid TerrainSlopeDegrees,
    StabilityGrid Stability,
    bool[] OnSite,
    GridStatistics Statistics,
    LeaveOneOutError? DepthError
) : ISiteCells
{
    public GridFrame Frame => Stability.Frame;

    /// <summary>The square metres within the boundary that have no result. Null with no boundary.</summary>
    public double? UnsurveyedArea { get; private init; }

    /// <summary>The standard error of the depths, in metres. Null unless they were kriged.</summary>
    public Grid? DepthStandardError { get; private init; }

    public required StorageHeights Storage { get; init; }

    /// <summary>
    /// The same results on the terrain's own cells, by which elements are judged and ground is restricted. They differ
    /// only where <c>cell_m</c> coarsens the maps.
    /// </summary>
    public SiteGrids Fine
    {
        get => field ?? this;
        private init;
    }

    public static SiteGrids Of(
        Site site,
        Terrain terrain,
        DepthPoints points,
        IDepthInterpolation interpolation,
        FindingList findings
    )
    {
        // Slope needs a ring of cells around those that matter.
        var whole = terrain.ElevationMetres.Frame;
        var window = site.GridWindow;
        window.ExpandBy(whole.CellWidth, whole.CellHeight);
        var elevation = terrain.ElevationMetres.Cropped(whole.Covering(window.Intersection(whole.Extent)));

        var background = ParallelWork.Start(() =>
            (CellsOnSite(site, elevation.Frame), LeaveOneOutError.Of(points, interpolation))
        );
        var (depth, standardError) = interpolation.WithErrorOnGrid(elevation.Frame);
        var slope = HornSlope.SlopeDegrees(elevation);
        var stability = new StabilityGrid(depth, slope, site.Parameters);
        var (onSite, depthError) = background.Value;

        SiteGrids On(StabilityGrid grid, bool[] cellsOnSite, Grid? error) =>
            new(elevation, slope, grid, cellsOnSite, new GridStatistics(grid, cellsOnSite, site.Classes), depthError)
            {
                UnsurveyedArea = site.Boundary is { } boundary ? UnsurveyedWithin(boundary, grid) : null,
                DepthStandardError = error,
                Storage = new StorageHeights(grid, StoredPeat.Of(site), site.Parameters),
            };

        var fine = On(stability, onSite, standardError);
        if (CoarserFrame(elevation.Frame, site.GridSettings, findings) is not { } coarse)
            return fine;

        var averaged = new StabilityGrid(depth.Averaged(coarse), slope.Averaged(coarse), site.Parameters);
        return On(averaged, CellsOnSite(site, coarse), standardError?.Averaged(coarse)) with { Fine = fine };
    }

    /// <summary>
    /// The grids for another layout of the same extent. Works outside the boundary bring their ground into the site.
    /// </summary>
    public SiteGrids ForLayout(Site site)
    {
        var onSite = CellsOnSite(site, Frame);
        var updated = onSite.AsSpan().SequenceEqual(OnSite)
            ? this
            : this with
            {
                OnSite = onSite,
                Statistics = new GridStatistics(Stability, onSite, site.Classes),
            };
        return ReferenceEquals(Fine, this) ? updated : updated with { Fine = Fine.ForLayout(site) };
    }

    /// <summary>
    /// The square metres of the site whose lowest factor of safety is at least one value, and below another.
    /// </summary>
    public double AreaBetween(double minFos, double belowFos)
    {
        var cells = 0L;
        for (var cell = 0; cell < OnSite.Length; cell++)
        {
            var fos = OnSite[cell] ? Stability.FosAt(cell)?.Lowest : null;
            if (fos >= minFos && fos < belowFos)
                cells++;
        }

        return cells * Stability.Frame.CellArea;
    }

    private static double UnsurveyedWithin(Geometry boundary, StabilityGrid grid)
    {
        var cells = 0L;
        foreach (var (start, length) in CellFinder.Inside(grid.Frame, boundary))
        {
            for (var cell = start; cell < start + length; cell++)
                cells += grid.IsSurveyed(cell) ? 0 : 1;
        }

        var beyondGrid = boundary.Difference(boundary.Factory.ToGeometry(grid.Frame.Extent));
        return cells * grid.Frame.CellArea + beyondGrid.Area;
    }

    private static GridFrame? CoarserFrame(GridFrame frame, GridSettings settings, FindingList findings)
    {
        var own = frame.CellSize;
        if (settings.CellMetres < 0.999 * own)
        {
            findings.Warning(
                FindingCodes.CellFinerThanTerrain,
                new Place("site.yaml"),
                $"cell_m is {settings.CellMetres}, but the terrain's cells are {own:0.##} m, so those are used"
            );
        }

        return settings.CellMetres is { } cell && cell > 1.001 * own ? GridFrame.Square(cell, frame.Extent) : null;
    }

    public static bool[] CellsOnSite(Site site, GridFrame frame)
    {
        var onSite = new bool[frame.CellCount];
        if (site.Boundary is null)
        {
            Array.Fill(onSite, true);
            return onSite;
        }

        foreach (var (start, length) in CellFinder.Inside(frame, site.Boundary))
            onSite.AsSpan(start, length).Fill(true);
        foreach (var element in site.Elements)
        {
            var reach = site.GroundRules.MarginMetres(element) + site.GroundRules.ReachMetres;
            foreach (var cell in element.Geometry is { } geometry ? CellFinder.Near(frame, geometry, reach) : [])
                onSite[cell] = true;
        }

        return onSite;
    }
}
