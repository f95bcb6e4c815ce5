using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters.Formats;

namespace PeatReport.Inputs.Rasters;

/// <summary>A tile, with where it lies on the site's grid and how large its cells are there.</summary>
internal sealed record PlacedTile(
    RasterFile Raster,
    CoordinateSystem Crs,
    Envelope Extent,
    double CellWidthMetres,
    double CellHeightMetres
)
{
    /// <summary>A projection stretches a cell by less than this.</summary>
    private const double Stretch = 1.01;

    /// <summary>The shorter side of a cell, to two figures.</summary>
    public double CellMetres { get; } = double.Parse($"{Math.Min(CellWidthMetres, CellHeightMetres):G2}");

    public static PlacedTile Of(RasterFile raster, CoordinateSystem crs, CoordinateSystem site)
    {
        var toSite = new Reprojection(crs, site);
        var frame = raster.Frame;
        var centre = frame.Extent.Centre;
        var onSite = toSite.Apply(centre.X, centre.Y);
        var widthMetres = onSite.DistanceTo(toSite.Apply(centre.X + frame.CellWidth, centre.Y));
        var heightMetres = onSite.DistanceTo(toSite.Apply(centre.X, centre.Y + frame.CellHeight));
        return new PlacedTile(raster, crs, toSite.Apply(frame.Extent), widthMetres, heightMetres);
    }

    public bool IsFinerThan(double metres) => Stretch * Math.Min(CellWidthMetres, CellHeightMetres) < metres;

    /// <summary>Whether the two tiles' cells coincide.</summary>
    public bool IsOnGridOf(PlacedTile other) =>
        CoordinateSystems.AreSame(Crs, other.Crs) && other.Raster.Frame.IsAlignedWith(Raster.Frame);

    /// <summary>The tile's own cells; or, where they are finer than a size, larger ones from the same corner.</summary>
    public GridFrame LatticeOf(double finestMetres)
    {
        double Widened(double size, double metres) =>
            Stretch * metres < finestMetres ? double.Parse($"{size * finestMetres / metres:G6}") : size;

        var own = Raster.Frame;
        return own with
        {
            CellWidth = Widened(own.CellWidth, CellWidthMetres),
            CellHeight = Widened(own.CellHeight, CellHeightMetres),
        };
    }
}
