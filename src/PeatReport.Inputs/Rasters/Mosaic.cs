using PeatReport.Core.Grids;

namespace PeatReport.Inputs.Rasters;

/// <summary>A raster's tiles as one grid on the site's own coordinates.</summary>
internal sealed record Mosaic(Grid Values)
{
    public bool IsResampled { get; init; }

    /// <summary>The size of the finest cells, where they were averaged.</summary>
    public double? AveragedFromMetres { get; init; }

    public bool IsInWholeNumbers { get; init; }

    /// <summary>The area that was given as blocks of exact zeros, and taken as no data.</summary>
    public double ZeroedSquareMetres { get; init; }

    /// <summary>
    /// Fills this mosaic's gaps, in place, from another on the same frame. The other's properties count only if some of
    /// it shows.
    /// </summary>
    public Mosaic FilledFrom(Mosaic lower)
    {
        var (cells, lowerCells) = (Values.Values, lower.Values.Values);
        var showsLower = false;
        for (var i = 0; i < cells.Length; i++)
        {
            if (!float.IsNaN(cells[i]) || float.IsNaN(lowerCells[i]))
                continue;
            cells[i] = lowerCells[i];
            showsLower = true;
        }

        return this with
        {
            IsResampled = IsResampled || (showsLower && lower.IsResampled),
            IsInWholeNumbers = IsInWholeNumbers || (showsLower && lower.IsInWholeNumbers),
            ZeroedSquareMetres = ZeroedSquareMetres + lower.ZeroedSquareMetres,
        };
    }
}
