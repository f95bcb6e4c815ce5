using PeatReport.Core.Grids;
using PeatReport.Results.Layers;

namespace PeatReport.Exports.Gis;

/// <summary>
/// A grid that is made only as it is written, so that those made for export are not all held at once.
/// </summary>
internal sealed record GisRaster(string Name, Func<Grid> Make)
{
    /// <summary>
    /// The classes and colours that the report gives it. Null for a grid that the report does not map.
    /// </summary>
    public IReadOnlyList<RasterClass>? Style { get; init; }

    public GisRaster Styled(IReadOnlyList<RasterClass> classes) => this with { Style = classes };

    /// <param name="classIn">By the index of a cell. Null is no data.</param>
    public static GisRaster OfClasses(string name, GridFrame frame, Func<int, int?> classIn) =>
        new(name, () => Grid.OfClasses(frame, classIn));

    public static GisRaster Of(GridLayer layer) => new(layer.Key, layer.Values) { Style = layer.ValueClasses };
}
