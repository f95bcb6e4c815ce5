using PeatReport.Core.Grids;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>Opens a band for reading, given the raster's own file.</summary>
internal delegate IBand BandOpener(Stream file);

/// <summary>One file of a raster. Only its header and its sidecars have been read.</summary>
internal sealed record RasterFile(string Path, GridFrame Frame, DeclaredCrs? Crs, BandOpener Values, CellCoding Coding)
{
    /// <summary>The raster's masks. A cell has no data unless each is above zero there.</summary>
    public IReadOnlyList<BandOpener> Masks { get; init; } = [];

    /// <summary>Whether the file's first row is the frame's last.</summary>
    public bool IsSouthUp { get; init; }

    /// <summary>The unit of the values once decoded. Null where the file does not say.</summary>
    public HeightUnit? HeightUnit { get; init; }

    /// <summary>How many bands and whole images, masks and overviews apart, are not read.</summary>
    public int UnreadBands { get; init; }

    /// <summary>The colour of each value from 0. Empty where the file has no table of them.</summary>
    public IReadOnlyList<Colour> Palette { get; init; } = [];
}
