using PeatReport.Core.Grids;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;

namespace PeatReport.Results.Layers;

/// <summary>One result over the ground, as the plans, the GIS files and the workbench all show it.</summary>
/// <param name="Key">The name of its GeoTIFF, and its id in the workbench.</param>
/// <param name="Title">The heading of its legend.</param>
/// <param name="Classes">The classes, the best first, since later ones win where cells are too small to draw.</param>
/// <param name="ClassOf">Gives a cell's index into <paramref name="Classes"/>, or <see cref="Unknown"/>.</param>
internal sealed record GridLayer(
    string Key,
    string Title,
    ISiteCells Cells,
    IReadOnlyList<(string Name, Colour Colour)> Classes,
    Func<int, int> ClassOf
)
{
    /// <summary>The class of a cell of which nothing is known.</summary>
    public const int Unknown = -1;

    /// <summary>What a list of layers calls it, where several share a title.</summary>
    public string Name { get; init; } = Title;

    /// <summary>Makes the grid that is exported.</summary>
    public required Func<Grid> Values { get; init; }

    /// <summary>The classes of <see cref="Values"/>, in the same colours.</summary>
    public required IReadOnlyList<RasterClass> ValueClasses { get; init; }

    public bool IsKnown(int cell) => ClassOf(cell) != Unknown;
}
