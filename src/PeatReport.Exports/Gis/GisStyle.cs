using NetTopologySuite.Geometries;
using PeatReport.Core.Sources;

namespace PeatReport.Exports.Gis;

/// <param name="Filter">In QGIS's own language. Null for every feature.</param>
/// <param name="Fill">Null for an outline alone.</param>
internal sealed record FeatureClass(string? Filter, string Name, Colour? Fill, Colour Outline)
{
    /// <param name="key">One of the program's own, and never a user's text.</param>
    public static string Where(string field, string key) => $"\"{field}\" = '{key}'";
}

/// <summary>How one layer of the GeoPackage is drawn. Later classes go on top.</summary>
internal sealed record LayerStyle(string Layer, Dimension Dimension, IReadOnlyList<FeatureClass> Classes);
