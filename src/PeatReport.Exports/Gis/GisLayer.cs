using NetTopologySuite.Geometries;

namespace PeatReport.Exports.Gis;

/// <summary>An attribute's value for each feature: text or numbers, and not both.</summary>
internal sealed record GisField(string Name, IReadOnlyList<string?>? Texts, IReadOnlyList<double?>? Numbers)
{
    public bool IsText => Texts is not null;
}

internal sealed record GisLayer(string Name, IReadOnlyList<Geometry> Geometries, IReadOnlyList<GisField> Fields);

/// <summary>Describes a layer's attributes one by one.</summary>
internal sealed class GisLayerBuilder<T>(string name, IEnumerable<T> features, Func<T, Geometry> geometry)
{
    private readonly List<T> features = [.. features];
    private readonly List<GisField> fields = [];

    public GisLayerBuilder<T> Text(string field, Func<T, string?> value) =>
        Add(new GisField(field, [.. features.Select(value)], null));

    public GisLayerBuilder<T> Number(string field, Func<T, double?> value) =>
        Add(new GisField(field, null, [.. features.Select(value)]));

    public GisLayer Build() => new(name, [.. features.Select(geometry)], fields);

    private GisLayerBuilder<T> Add(GisField field)
    {
        fields.Add(field);
        return this;
    }
}
