using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sources;

namespace PeatReport.Core.Sites;

/// <summary>A published layer or classed raster, cut to the ground around the site.</summary>
/// <param name="Name">The name of its file or folder, by which settings know it.</param>
/// <param name="Classes">The classes, in the legend's order. Each occurs somewhere on that ground.</param>
internal sealed record ThematicMap(string Name, string Title, IReadOnlyList<MapClass> Classes)
{
    /// <summary>About as many classes as a plan's legend can hold.</summary>
    public const int MaxInLegend = 50;

    public string? Credit { get; init; }

    /// <summary>The features, whose geometries are all valid. Empty for a raster.</summary>
    public IReadOnlyList<MapFeature> Features { get; init; } = [];

    /// <summary>For a raster, the index of each cell's class.</summary>
    public Grid? Cells { get; init; }

    /// <summary>Whether the map has areas or cells, and not only lines and points.</summary>
    public bool CoversGround => Cells is not null || Features.Any(feature => feature.Geometry is IPolygonal);
}

/// <summary>One entry in a thematic map's legend.</summary>
/// <param name="Colour">The class's colour, or null where no style gives one.</param>
internal sealed record MapClass(string Label, Colour? Colour)
{
    /// <summary>The label of features that have no value.</summary>
    public const string Unnamed = "";

    /// <summary>Whether the class is one of a series that runs from less to more.</summary>
    public bool IsGrade { get; init; }
}

/// <summary>One shape on a thematic map.</summary>
/// <param name="Class">An index into its map's classes.</param>
internal sealed record MapFeature(Geometry Geometry, int Class);
