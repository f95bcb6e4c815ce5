using PeatReport.Core.Diagnostics;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// Gathers a layer into a sheet, so that its attributes are read as a table's columns are, and counts what is left out.
/// </summary>
internal sealed class LayerBuilder(LayerFile file, string name)
{
    private readonly TableSize size = new();
    private readonly OrderedDictionary<string, int> columns = [];
    private readonly OrderedDictionary<string, int> leftOut = [];
    private readonly List<SheetRow> rows = [];
    private Feature? firstEmpty;
    private int emptyCount;

    public string Name => name;

    public void Add(Feature feature)
    {
        if (file.Window is not { } window || feature.Geometry is not { IsEmpty: false } whole)
            Keep(feature);
        else if (window.Cut(whole) is { } wanted)
            Keep(feature with { Geometry = wanted });
        else
            LeaveOut(LayerWindow.Beyond);
    }

    private void Keep(Feature feature)
    {
        foreach (var attribute in feature.Attributes)
            columns.TryAdd(attribute.Name, columns.Count);
        size.AddRow(columns.Count, feature.Line);
        size.AddVertices(feature.Geometry, feature.Line);
        if (feature.Geometry is null or { IsEmpty: true } && !feature.Attributes.Any(SaysItHasNoPosition))
        {
            firstEmpty ??= feature;
            emptyCount++;
            LeaveOut("with no geometry");
            return;
        }

        // Of two attributes with one name, the first holds.
        var cells = new string[columns.Count];
        Array.Fill(cells, "");
        foreach (var attribute in feature.Attributes.Reverse())
            cells[columns[attribute.Name]] = attribute.Text.Trim().Normalize();
        rows.Add(new SheetRow(feature.Line, cells, feature.Geometry));
    }

    public void LeaveOut(string reason, int count = 1)
    {
        if (count > 0)
            leftOut[reason] = leftOut.GetValueOrDefault(reason) + count;
    }

    /// <summary>The layer as a sheet. One with no features has no rows at all.</summary>
    public Sheet ToSheet(DeclaredCrs? crs, SheetKind kind = SheetKind.Layer)
    {
        WarnOfEmptyFeatures();
        List<SheetRow> body = [.. rows.Select(Padded)];
        ClearUnfilledIds(body);
        return new Sheet(file.Path, body.Count == 0 ? [] : [new SheetRow(null, [.. columns.Keys]), .. body], kind)
        {
            Name = name,
            Crs = crs,
            LeftOut = [.. leftOut.Select(entry => new LeftOut(entry.Value, entry.Key))],
        };
    }

    private SheetRow Padded(SheetRow row)
    {
        var missing = columns.Count - row.Cells.Length;
        return missing == 0 ? row : row with { Cells = [.. row.Cells, .. Enumerable.Repeat("", missing)] };
    }

    /// <summary>
    /// Blanks the column "Id" of zeros that ArcGIS gives a new layer. Taken for ids, they would make one element of it
    /// all.
    /// </summary>
    private void ClearUnfilledIds(List<SheetRow> body)
    {
        if (body.Count > 1 && columns.TryGetValue("Id", out var column) && body.TrueForAll(row => row[column] == "0"))
            body.ForEach(row => row.Cells[column] = "");
    }

    private void WarnOfEmptyFeatures()
    {
        if (firstEmpty is null || !file.IsWanted(name))
            return;

        var label = firstEmpty.Attributes.FirstOrDefault(IsLabel).Text;
        var subject = label is null ? "this feature" : $"feature \"{label}\"";
        var others = emptyCount > 1 ? $", as were {emptyCount - 1} more" : "";
        file.Findings.Warning(
            FindingCodes.EmptyFeature,
            file.PlaceAt(firstEmpty.Line),
            $"{subject} of layer \"{name}\" has no geometry, and was left out{others}",
            "draw it, or delete it"
        );
    }

    /// <summary>
    /// Whether an attribute says that the feature has no position, as for an element that is known only by the probes
    /// that name it.
    /// </summary>
    private static bool SaysItHasNoPosition(FeatureValue attribute) => attribute is { Name: "placed", Text: "no" };

    private static bool IsLabel(FeatureValue attribute) =>
        attribute.Name.ToLowerInvariant() is "id" or "name" && attribute.Text.Length > 0;
}
