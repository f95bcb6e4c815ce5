namespace PeatReport.Core.Sites;

/// <summary>The methods of interpolating depth. Idw is inverse distance weighting.</summary>
internal enum Interpolation
{
    Idw,
    NaturalNeighbour,
    Kriging,
}

/// <summary>How depths are interpolated, and the size of the grid's cells.</summary>
/// <param name="MaxDistanceMetres">Ground further than this from every probe is not surveyed.</param>
/// <param name="CellMetres">The size of the maps' cells, or null to use the terrain's own.</param>
internal sealed record GridSettings(
    Interpolation Interpolation = Interpolation.Idw,
    double MaxDistanceMetres = 150,
    double? CellMetres = null
)
{
    /// <summary>
    /// Finer terrain is averaged to this. An infinite slope is a long sheet, and not a tussock or the side of a drain.
    /// </summary>
    public double TerrainCellMetres { get; init; } = 5;

    /// <summary>The engineer's own variogram. With none, one is fitted to the probes.</summary>
    public Variogram? Variogram { get; init; }

    /// <summary>The model to fit. With none, whichever fits better.</summary>
    public VariogramModel? ModelToFit { get; init; }
}
