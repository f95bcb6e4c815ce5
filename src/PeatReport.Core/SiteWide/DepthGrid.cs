using NetTopologySuite.Geometries;
using PeatReport.Core.Depths;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.SiteWide;

/// <summary>
/// Depth between the probes on a site with no terrain. It has no slopes, and so no factors of safety.
/// </summary>
internal sealed record DepthGrid(Grid DepthMetres, bool[] OnSite, LeaveOneOutError Error) : ISiteCells
{
    private const double MinCellMetres = 5;
    private const double MaxCells = 2_000_000;

    /// <summary>The standard error of the depths, in metres. Null unless they were kriged.</summary>
    public Grid? StandardError { get; private init; }

    public GridFrame Frame => DepthMetres.Frame;

    /// <summary>
    /// Interpolates a site's depths. Null where no probe has another in range, so that there is nothing to interpolate
    /// between.
    /// </summary>
    public static DepthGrid? Of(Site site, DepthSurface depths)
    {
        if (LeaveOneOutError.Of(depths.Points, depths.Interpolation) is not { } error)
            return null;

        var origin = depths.Points.Origin;
        var probed = new Envelope(
            depths.Points.All.Select(point => new Coordinate(origin.Easting + point.X, origin.Northing + point.Y))
        );
        probed.ExpandBy(site.GridSettings.MaxDistanceMetres);

        var minForSize = MinCellMetres * Math.Ceiling(Math.Sqrt(probed.Area / MaxCells) / MinCellMetres);
        var frame = GridFrame.Square(Math.Max(site.GridSettings.CellMetres ?? 0, minForSize), probed);
        var (metres, standardError) = depths.Interpolation.WithErrorOnGrid(frame);
        return new DepthGrid(metres, SiteGrids.CellsOnSite(site, frame), error) { StandardError = standardError };
    }

    /// <summary>The square metres of the site with no peat, and then those in each band of depth.</summary>
    public double[] AreasByDepth(double[] limits)
    {
        var areas = new double[limits.Length + 2];
        foreach (var (cell, depth) in DepthMetres.Values.Index())
        {
            if (OnSite[cell] && !float.IsNaN(depth))
                areas[depth == 0 ? 0 : 1 + Band.IndexOf(depth, limits)] += Frame.CellArea;
        }

        return areas;
    }
}
