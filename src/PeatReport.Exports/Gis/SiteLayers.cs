using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Constraints;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;

namespace PeatReport.Exports.Gis;

/// <summary>The vector layers that every method has.</summary>
internal sealed class SiteLayers(Assessment assessment, IMethodRecorder recorder)
{
    private Site Site => assessment.Site;

    public IEnumerable<GisLayer> All(IReadOnlyList<Constraint> constraints)
    {
        yield return Probes();
        foreach (var layer in Layout())
            yield return layer;
        yield return Sections();
        yield return RestrictedAreas();
        yield return Constraints(constraints);
        if (assessment.Grids?.Fine.Frame is { } frame)
            yield return LocalPatches(frame);
        yield return SlidePaths();
        yield return Vanes();
        yield return Logs();
        yield return Watercourses();
        foreach (var layer in Receptors())
            yield return layer;
        yield return Boundary();
    }

    /// <summary>A layer holds one kind of shape, and its name ends with which.</summary>
    public static IEnumerable<GisLayerBuilder<T>> ByShape<T>(
        string name,
        IEnumerable<T> items,
        Func<T, Geometry> geometryOf
    )
    {
        foreach (var alike in items.GroupBy(item => geometryOf(item).Dimension).OrderBy(alike => alike.Key))
        {
            var shapes = alike.Key switch
            {
                Dimension.Point => "points",
                Dimension.Curve => "lines",
                _ => "areas",
            };
            yield return new GisLayerBuilder<T>($"{name}_{shapes}", alike, geometryOf);
        }
    }

    private GisLayerBuilder<T> WithResults<T>(GisLayerBuilder<T> layer, Func<T, ElementResult> resultOf)
        where T : class
    {
        Dictionary<T, ElementEntry> entries = new(ReferenceEqualityComparer.Instance);
        ElementEntry Entry(T item) =>
            entries.TryGetValue(item, out var entry)
                ? entry
                : entries[item] = recorder.AddTo(ElementRecorder.Of(resultOf(item)), resultOf(item).Risk);

        var described = layer
            .Text("id", item => Entry(item).Id)
            .Text("kind", item => Entry(item).Kind)
            .Text("status", item => Entry(item).Status.Key())
            .Text("stability", item => Entry(item).Stability?.Key())
            .Text("rating", item => Entry(item).Rating?.ToString());
        return ElementFields.All.Aggregate(described, (columns, number) =>
            columns.Number(number.Key, item => number.Value(Entry(item)))
        );
    }

    private static GisLayerBuilder<T> WithFos<T>(GisLayerBuilder<T> layer, Func<T, FactorsOfSafety?> fos)
    {
        foreach (var loadCase in FactorsOfSafety.Cases)
            layer = layer.Number($"fos_{loadCase.Key()}", item => fos(item)?[loadCase]);
        return layer;
    }

    private GisLayer Probes()
    {
        var layer = new GisLayerBuilder<ProbeResult>("probes", assessment.Probes, result =>
            result.Probe.Position.ToPoint()
        )
            .Text("id", result => result.Probe.Id)
            .Number("depth_m", result => result.Probe.DepthMetres)
            .Number("is_lower_bound", result => result.Probe.IsLowerBound ? 1 : 0)
            .Number("slope_deg", result => result.SlopeDegrees)
            .Text("stability", result => result.Class.Key());
        return WithFos(layer, result => result.Fos).Build();
    }

    private IEnumerable<GisLayer> Layout()
    {
        var placed = assessment.Elements.Where(result => result.Element.Geometry is not null);
        var layers = ByShape("layout", placed, result => result.Element.Geometry!);
        return layers.Select(layer => WithResults(layer, result => result).Build());
    }

    private GisLayer Sections()
    {
        var sections = assessment.Elements.SelectMany(result => result.Sections);
        var layer = new GisLayerBuilder<Section>("sections", sections, section => section.Result.Element.Geometry!);
        return WithResults(layer, section => section.Result)
            .Number("from_m", section => section.FromMetres)
            .Number("to_m", section => section.ToMetres)
            .Build();
    }

    private GisLayer RestrictedAreas() =>
        new GisLayerBuilder<RestrictedArea>("restricted_areas", assessment.RestrictedAreas, area => area.Outline)
            .Text("id", area => area.Id)
            .Text("kind", area => area.Kind.Key())
            .Number("area_m2", area => area.Outline.Area)
            .Number("lowest_fos", area => area.LowestFos)
            .Text("name", area => area.Name)
            .Build();

    private static GisLayer Constraints(IReadOnlyList<Constraint> constraints) =>
        new GisLayerBuilder<Constraint>("constraints", constraints, constraint => constraint.Outline)
            .Text("kind", constraint => constraint.Kind.Key())
            .Number("priority", constraint => constraint.Kind.Order())
            .Text("name", constraint => constraint.Name)
            .Number("area_m2", constraint => constraint.Outline.Area)
            .Build();

    private GisLayer LocalPatches(GridFrame frame)
    {
        Geometry OutlineOf(IReadOnlyList<int> cells) => CellRegions.OutlineOf(frame, [.. cells.Order()]);

        return new GisLayerBuilder<IReadOnlyList<int>>("local_patches", assessment.Restricted.LocalPatches, OutlineOf)
            .Number("area_m2", cells => cells.Count * frame.CellArea)
            .Build();
    }

    private GisLayer SlidePaths()
    {
        var pieces = assessment.Elements.SelectMany(result => result.Setting.Pieces);
        var traced = pieces.Where(piece => piece.Slide?.Path.Line.Length > 0);
        return new GisLayerBuilder<ElementSetting>("slide_paths", traced, piece => piece.Slide!.Path.Line)
            .Text("element", piece => piece.Element.Id)
            .Number("from_m", piece => piece.Cut?.FromMetres)
            .Number("width_m", piece => piece.Slide?.Path.WidthMetres)
            .Text("ends_at", piece => piece.Slide?.Path.End.Key())
            .Build();
    }

    private GisLayer Vanes() =>
        new GisLayerBuilder<VaneReading>("vanes", Site.Vanes, vane => vane.Position.ToPoint())
            .Text("id", vane => vane.Id)
            .Number("depth_m", vane => vane.DepthMetres)
            .Number("strength_kpa", vane => vane.StrengthKpa)
            .Build();

    private GisLayer Logs()
    {
        var placed = Site.Logs.Where(log => log.Position is not null);
        return new GisLayerBuilder<GroundLog>("logs", placed, log => log.Position.GetValueOrDefault().ToPoint())
            .Text("id", log => log.Id)
            .Number("depth_m", log => log.Depth)
            .Number("peat_m", log => log.PeatThickness)
            .Number("rock_at_m", log => log.RockDepth)
            .Build();
    }

    private GisLayer Watercourses() =>
        new GisLayerBuilder<Watercourse>("watercourses", Site.Watercourses, water => water.Geometry)
            .Text("name", water => water.Name)
            .Number("sensitive", water => water.Sensitive ? 1 : 0)
            .Build();

    private IEnumerable<GisLayer> Receptors()
    {
        foreach (var layer in ByShape("receptor", Site.Receptors, receptor => receptor.Geometry))
        {
            yield return layer
                .Text("name", receptor => receptor.Name)
                .Text("kind", receptor => receptor.Kind)
                .Number("consequence", receptor => receptor.Consequence)
                .Build();
        }
    }

    private GisLayer Boundary()
    {
        Geometry[] areas = Site.Boundary is { } boundary ? [boundary] : [];
        return new GisLayerBuilder<Geometry>("boundary", areas, area => area).Build();
    }
}
