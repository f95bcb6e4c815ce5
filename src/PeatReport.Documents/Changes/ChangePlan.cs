using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;
using PeatReport.Results.Layers;
using PeatReport.Results.Wording;
using SkiaSharp;

namespace PeatReport.Documents.Changes;

/// <summary>Both layouts on one plan, with an arrow for each element that moved.</summary>
internal sealed class ChangePlan(ChangeAnalysis account, VersionNames names, Labels labels) : PlanLayer
{
    /// <summary>Changes that span less than this share of the layout get a closer plan of their own.</summary>
    private const double DetailShare = 0.4;
    private const double MinMarginMetres = 60;
    private const double MarginShare = 0.08;
    private const float NameRadius = 5;

    private static readonly Stroke Same = new(StandardColours.Muted.Tint(0.25), 0.8f);
    private static readonly Stroke Old = new(StandardColours.Alert, 1.1f, [3, 1.8f]);
    private static readonly Stroke New = new(StandardColours.Inserted, 1.6f);
    private static readonly Stroke Arrow = new(StandardColours.Text, 0.9f);
    private static readonly Lettering UnmovedType = new(7.5f, Colour: StandardColours.Muted);

    private readonly List<Placement> placed =
    [
        .. account
            .OfSite.Elements.Where(change => change.AltersLayout)
            .Select(change => new Placement(change, change.Before.Shape(), change.After.Shape())),
    ];

    /// <summary>On a small plan, a hardstand or spur goes without an arrow and a label of its own.</summary>
    public bool IsSmall { get; init; }

    public ChangeSet Changes => account.OfSite;

    public override string LegendTitle => labels["legend_layout"];

    public override IEnumerable<LegendEntry> Legend
    {
        get
        {
            yield return LegendEntry.Line(labels[account.AreOptions ? "legend_same_in_both" : "legend_unmoved"], Same);
            if (placed.Exists(entry => entry.Before is not null))
                yield return LegendEntry.Line(names.BeforeInLegend, Old);
            if (placed.Exists(entry => entry.After is not null))
                yield return LegendEntry.Line(names.AfterInLegend, New);
            if (placed.Exists(entry => entry.Change.Movement is not null))
                yield return new(labels["legend_move"], DrawArrowKey);
        }
    }

    /// <summary>The extent of both layouts. Null where no element has a position, or the grids differ.</summary>
    public Envelope? Whole =>
        Changes.Before.Site.Crs == Changes.After.Site.Crs
            ? Around(Changes.Before.Elements.Concat(Changes.After.Elements).Select(Movements.Shape))
            : null;

    /// <summary>The later version's, to go under the layouts.</summary>
    public IEnumerable<PlanLayer> RestrictedGround =>
        [
            RestrictedAreas("stockpile", MapStyles.StockpileFill),
            RestrictedAreas("safety_buffer", StandardColours.Alert.Tint(0.55)),
        ];

    private List<Placement> Annotated
    {
        get
        {
            var followers = IsSmall ? WorksChange.Of(Changes.Elements).SelectMany(works => works.Followers) : [];
            return [.. placed.ExceptBy(followers, entry => entry.Change)];
        }
    }

    private IEnumerable<(ElementEntry Element, Geometry Geometry)> Unmoved
    {
        get
        {
            var moved = placed.Select(entry => entry.Change.After?.Id).ToHashSet();
            foreach (var element in Changes.After.Elements.Where(element => !moved.Contains(element.Id)))
            {
                if (element.Shape() is { } geometry)
                    yield return (element, geometry);
            }
        }
    }

    /// <summary>Just the changes, where they would be hard to make out on the whole.</summary>
    public Envelope? Detail
    {
        get
        {
            var near = Around(placed.SelectMany(entry => new[] { entry.Before, entry.After }));
            return near?.MaxExtent < DetailShare * Whole?.MaxExtent ? near : null;
        }
    }

    public Drawing Over(Envelope extent, SheetContext context)
    {
        Coordinate[] corners =
        [
            new(extent.MinX, extent.MinY),
            new(extent.MaxX, extent.MaxY),
            new(extent.MinX, extent.MaxY),
            new(extent.MaxX, extent.MinY),
        ];
        var views = PlanSheet.Views(context.Theme.PlanPaper, corners);
        return PlanSheet.Draw(context, views, [.. RestrictedGround, this], [labels["note_change_plan"]]);
    }

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        void Outline(Geometry? geometry, Stroke stroke)
        {
            using var path = view.PathOf(geometry is null ? [] : [geometry]);
            pen.Shape(path, null, stroke);
            labels.AvoidAlong(path);
            if (geometry is not IPuntal)
                return;

            var marker = new Marker(MarkerForm.Circle, 4, null, stroke);
            foreach (var at in geometry.Coordinates.Select(view.ToPaper))
            {
                marker.Draw(pen, at);
                labels.Avoid(marker.Bounds(at));
            }
        }

        foreach (var (_, geometry) in Unmoved)
            Outline(geometry, Same);
        placed.ForEach(entry => Outline(entry.Before, Old));
        placed.ForEach(entry => Outline(entry.After, New));
        Annotated.ForEach(entry => DrawMove(pen, view, entry));
    }

    public override void Label(Viewport view, LabelPlacer placer)
    {
        foreach (var entry in Annotated)
        {
            if ((entry.After ?? entry.Before) is not { } latest)
                continue;

            var at = entry.Travel()?.To ?? latest.InteriorPoint.Coordinate;
            var stroke = entry.Change.After is null ? Old : New;
            var type = new Lettering(8.5f, RunStyle.Bold, Colour: stroke.Colour);
            placer.TryName(
                $"{labels.NameOf(entry.Change, Changes)} ({NoteOn(entry.Change)})",
                view.ToPaper(at),
                NameRadius,
                type
            );
        }

        var landmarks = Unmoved.Where(entry => entry.Element.Kind is not ("hardstand" or "track" or "cable"));
        foreach (var (element, geometry) in landmarks)
            placer.TryName(NameOf(element), view.ToPaper(geometry.InteriorPoint.Coordinate), NameRadius, UnmovedType);
    }

    private string NameOf(ElementEntry unmoved) =>
        Changes.Elements.FirstOrDefault(change => change.After?.Id == unmoved.Id)?.RenamedFrom is { } old
            ? labels.Fill("plan_renamed", ("id", unmoved.Id), ("old", old))
            : unmoved.Id;

    private string NoteOn(ElementChange change)
    {
        if (change.Movement is { } movement)
            return $"{Numbers.Fixed(movement.Metres, 0)} m";
        if (account.AreOptions)
            return labels.Fill("plan_only_in", ("version", change.After is null ? names.Before : names.After));
        return labels[change.After is null ? "change_removed" : "change_added"].ToLowerInvariant();
    }

    private FeatureLayer RestrictedAreas(string kind, Colour colour)
    {
        var outlines = Changes
            .After.RestrictedAreas.Where(area => area.Kind == kind)
            .Select(area => new WKTReader().Read(area.Geometry));
        return new FeatureLayer(
            labels["legend_restricted"],
            labels[$"legend_{kind}"],
            FeatureLayer.Unnamed(outlines),
            new Stroke(colour, 0.3f),
            colour,
            opacity: 0.6f
        );
    }

    private static void DrawMove(Pen pen, Viewport view, Placement entry)
    {
        if (entry.Travel() is not { } travel)
            return;

        var from = view.ToPaper(travel.From);
        var to = view.ToPaper(travel.To);
        if (from != to)
            pen.Arrow(Arrow, from, to, head: Math.Min(6, SKPoint.Distance(from, to)));
    }

    private static void DrawArrowKey(Pen pen, SKPoint at) =>
        pen.Arrow(Arrow, at - LegendEntry.HalfLine, at + LegendEntry.HalfLine, head: 5);

    private static Envelope? Around(IEnumerable<Geometry?> shapes)
    {
        var extent = new Envelope(shapes.SelectMany(shape => shape?.Coordinates ?? []));
        extent.ExpandBy(Math.Max(MinMarginMetres, MarginShare * extent.MaxExtent));
        return extent.IsNull ? null : extent;
    }

    /// <summary>Where an element that was added, removed or moved stands in each version.</summary>
    private sealed record Placement(ElementChange Change, Geometry? Before, Geometry? After)
    {
        /// <summary>
        /// The ends of its arrow: the two centres or, for a line, the point that has strayed furthest.
        /// </summary>
        public (Coordinate From, Coordinate To)? Travel()
        {
            if (Before is null || After is null)
                return null;
            if (After is not ILineal)
                return (Before.Centroid.Coordinate, After.Centroid.Coordinate);

            var furthest = After.Coordinates.Select(point => new Point(point)).MaxBy(Before.Distance) ?? After.Centroid;
            return (DistanceOp.NearestPoints(Before, furthest)[0], furthest.Coordinate);
        }
    }
}
