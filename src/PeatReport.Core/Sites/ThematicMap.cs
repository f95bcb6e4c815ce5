using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sources;

namespace PeatReport.Core.Sites;

/// <summary>A published layer or classed raster, cut to the ground around the site.</summary>
/// <param name="Name">That of its file or folder, by which settings know it.</param>
/// <param name="Classes">In the legend's order. Each occurs somewhere on that ground.</param>
internal sealed record ThematicMap(string Name, string Title, IReadOnlyList<MapClass> Classes)
{
    /// <summary>About as many classes as a plan's legend can hold.</summary>
    public const int MaxInLegend = 50;

    public string? Credit { get; init; }

    /// <summary>Valid geometries. Empty for a raster.</summary>
    public IReadOnlyList<MapFeature> Features { get; init; } = [];

    /// <summary>For a raster, the index of each cell's class.</summary>
    public Grid? Cells { get; init; }

    /// <summary>Otherwise it has only lines and points.</summary>
    public bool CoversGround => Cells is not null || Features.Any(feature => feature.Geometry is IPolygonal);
}

/// <param name="Colour">Null where no style gives one.</param>
internal sealed record MapClass(string Label, Colour? Colour)
{
    /// <summary>The label of features that have no value.</summary>
    public const string Unnamed = "";

    /// <summary>It is one of a series that runs from less to more.</summary>
    public bool IsGrade { get; init; }
}

/// <param name="Class">An index into its map's classes.</param>
internal sealed record MapFeature(Geometry Geometry, int Class);
