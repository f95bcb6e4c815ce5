using NetTopologySuite.Geometries;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Cad;

/// <summary>Reads a drawing as it is seen, and gives a feature for each thing that is drawn, by layer.</summary>
internal static class DxfLayers
{
    public static IReadOnlyList<Sheet> Read(byte[] bytes, LayerFile file)
    {
        var drawing = new DxfDrawing(DxfRecords.Read(bytes, file));
        var uses = new LayerUses(file);
        var view = DrawingUnits.View(drawing, file, uses);
        var families = view.Marks.GroupBy(mark => uses.FamilyOf(mark.Layer));
        var things = families.SelectMany(marks =>
            Features(marks, uses.UseOf(marks.First().Layer), view.Omissions, file)
        );
        var named = new LabelMatcher(uses).AssignNames([.. things.OrderBy(thing => thing.Order)], view.Labels);
        view.Omissions.Report(named.Select(thing => thing.Layer));
        return Sheets(named, view.Omissions, file);
    }

    private static IEnumerable<DrawingMark> Features(
        IEnumerable<DrawingMark> marks,
        LayerUse use,
        Omissions omissions,
        LayerFile file
    )
    {
        var lines = new LineJoiner(omissions, file);
        var symbols = new SymbolBlocks(use, omissions);
        switch (use)
        {
            case LayerUse.Points or LayerUse.Towers:
                return MarkClusters.Merge(symbols.AsPoints(lines.Pieces(marks)), use, omissions);
            case LayerUse.Routes:
                return DuplicateMarks.Remove(lines.Pieces(marks), dropsDetail: false, omissions).Select(AsRoute);
            case LayerUse.Works:
                var outlines = LineJoiner.WithEnclosed(lines.Outlines(symbols.AsPoints(lines.Pieces(marks))));
                return DuplicateMarks.Remove(outlines, dropsDetail: true, omissions);
            case LayerUse.Areas:
                return DuplicateMarks.Remove(lines.Outlines(marks), dropsDetail: false, omissions);
            default:
                return DuplicateMarks.Remove(lines.Pieces(marks), dropsDetail: false, omissions);
        }
    }

    /// <summary>Makes a closed track a loop of line, and not an area, unless it is filled in.</summary>
    private static DrawingMark AsRoute(DrawingMark mark) =>
        mark is { Geometry: Polygon, Form: not DrawingMarkForm.Fill }
            ? mark with
            {
                Geometry = new LineString(mark.Geometry.Coordinates),
            }
            : mark;

    private static List<Sheet> Sheets(List<DrawingMark> things, Omissions omissions, LayerFile file)
    {
        OrderedDictionary<string, LayerBuilder> layers = new(StringComparer.OrdinalIgnoreCase);
        LayerBuilder Layer(string name) =>
            layers.GetValueOrDefault(name) ?? (layers[name] = new LayerBuilder(file, name));

        // Layers come in the order drawn. Within one, what was joined from pieces comes last.
        things.ForEach(thing => Layer(thing.Layer));
        foreach (var thing in things.OrderBy(thing => thing.Form == DrawingMarkForm.Piece))
        {
            var name = thing.Name ?? "";
            List<FeatureValue> attributes = [new("id", name), new("name", name), .. thing.Attributes.Values];
            Layer(thing.Layer).Add(new Feature(thing.Line, thing.Geometry, attributes));
        }

        foreach (var (layer, reason, count) in omissions.All)
            Layer(layer).LeaveOut(reason, count);

        var sheets = layers.Values.Select(layer => layer.ToSheet(null, SheetKind.Drawing));
        return [.. sheets.Select(sheet => sheet with { JoinedCount = omissions.Joined.GetValueOrDefault(sheet.Name) })];
    }
}
