using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Risk;
using PeatReport.Core.Susceptibility;
using PeatReport.Inputs.Maps;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Susceptibility;

/// <summary>The layers that only the susceptibility method reads: its factors and drawn runouts.</summary>
internal sealed class SusceptibilityLayers(MapLayers layers, FindingList findings)
{
    public const string Folder = "factors";
    public const string Runouts = "runouts";

    /// <summary>A shapefile cuts the names of its attributes to this length.</summary>
    private const int ShapefileNameLength = 10;

    public SusceptibilityMethod AddTo(SusceptibilityMethod method)
    {
        var mapped =
            from factor in method.Scales.Mapped
            from feature in Read(factor)
            select (factor.Key, Feature: feature);
        var maps = mapped.ToLookup(entry => entry.Key, entry => entry.Feature);
        var runouts =
            from feature in Lines(Runouts)
            from LineString line in LineStringExtracter.GetLines(feature.Geometry)
            select new DrawnRunout(line, feature.Row.Place);
        return method with { Maps = maps, DrawnRunouts = [.. runouts] };
    }

    private IEnumerable<MappedClass> Read(RiskFactor factor)
    {
        var input = $"{Folder}/{factor.Key}";
        if (factor.Key == SusceptibilityScales.Drains)
            return Lines(input).Select(feature => new MappedClass(feature.Geometry, null));

        // Text, since a layer may well have both a class and a type, and the likelier name should win.
        var shortName = factor.Key[..Math.Min(ShapefileNameLength, factor.Key.Length)];
        var column = new Column("class", ColumnKind.Text, factor.Key, shortName, "value", "type", "kind", "layer");
        var features = layers.Features(new TableSchema(input, [column], [], IsPlaced: true));
        return features.Select(feature => new MappedClass(
            Filled(feature.Geometry),
            feature.Row[column].Required().ClassOf(factor)
        ));
    }

    /// <summary>A geometry with its closed lines replaced by the areas inside them.</summary>
    private static Geometry Filled(Geometry geometry) =>
        geometry is ILineal && MapLayers.Areas(geometry) is { Count: > 0 } enclosed
            ? GeometryFactory.Default.BuildGeometry(enclosed)
            : geometry;

    private List<(Row Row, Geometry Geometry)> Lines(string input)
    {
        var features = layers.Features(new TableSchema(input, [], [], IsPlaced: true)).ToList();
        foreach (var (row, geometry) in features.Where(feature => feature.Geometry is not ILineal))
        {
            findings.Error(
                "bad-geometry",
                row.Place,
                $"is a {geometry.GeometryType}, but {Path.GetFileName(input)} must be lines"
            );
        }

        return features;
    }
}
