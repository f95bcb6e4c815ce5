using NetTopologySuite.Geometries;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Tables;

namespace PeatReport.Inputs.Layers;

internal sealed record Feature(int Line, Geometry? Geometry, IReadOnlyList<(string Name, string Value)> Attributes)
{
    /// <summary>A layer as a sheet, so that its attributes are read just as a table's columns are.</summary>
    public static Sheet ToSheet(IReadOnlyList<Feature> features, string path, string? name, DeclaredCrs? crs, SheetKind kind = SheetKind.Layer)
    {
        string[] names = [.. features.SelectMany(feature => feature.Attributes).Select(attribute => attribute.Name).Distinct()];
        var rows = features.Select(feature => new SheetRow(
            feature.Line, Array.ConvertAll(names, column => feature.Attributes.FirstOrDefault(attribute => attribute.Name == column).Value?.Trim() ?? ""), feature.Geometry));
        return new Sheet(path, [new SheetRow(null, names), .. rows], kind) { Name = name ?? Path.GetFileNameWithoutExtension(path), Crs = crs };
    }
}
