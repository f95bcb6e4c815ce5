using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>The site in three dimensions, draped with the depth of peat and the layout.</summary>
internal sealed class TerrainView(FigureContext context, SiteGrids grids)
{
    private const float PictureHeight = 252;
    private const float KeyRowHeight = 12;
    private const int CellsAcross = 260;

    private readonly GridLayers layers = context.Grids;
    private readonly IReadOnlyList<(string Name, Colour Colour)> depthClasses = context.Grids.DepthClasses;

    /// <summary>The height of a turbine's symbol, in points. It is not to scale.</summary>
    private const float TowerHeight = 15;

    private static readonly Colour Unsurveyed = new(0xd5, 0xcc, 0xea);
    private static readonly Colour OffSite = new(0xdf, 0xe5, 0xdc);
    private static readonly Stroke Works = new(StandardColours.Text, 0.8f);
    private static readonly Lettering KeyType = new(7.5f);

    private readonly Grid elevation = Downsampling.AtMost(grids.ElevationMetres, CellsAcross);

    private Site Site => context.Assessment.Site;

    private List<(string Name, Colour Colour)> Classes =>
        [
            .. depthClasses,
            (context.Labels["class_not_surveyed"], Unsurveyed),
            (context.Labels["legend_outside"], OffSite),
        ];

    public Drawing Draw()
    {
        var picture = SKRect.Create(PageArea.TextWidth, PictureHeight);
        var height = PictureHeight + 3 * KeyRowHeight + 2;
        if (Array.TrueForAll(elevation.Values, float.IsNaN))
        {
            return new Drawing(picture.Width, KeyRowHeight, canvas =>
                new Pen(canvas).Text(context.Labels["legend_no_terrain"], 0, 9, KeyType)
            );
        }

        var view = new Perspective(elevation, picture with { Top = TowerHeight + 6 });
        var ground = new DrapedTerrain(elevation, view, [.. Classes.Select(each => each.Colour)], ClassAt);
        void DrawOver(SKCanvas canvas)
        {
            DrawLayout(new Pen(canvas), view, picture);
            DrawKey(new Pen(canvas), view);
        }

        return new Drawing(picture.Width, height, DrawOver)
        {
            Underlays = [new(new Raster(() => ground.Paint(picture.Size)), picture, picture)],
        };
    }

    private int ClassAt(Position at)
    {
        if (grids.Frame.IndexAt(at) is not { } cell || !grids.OnSite[cell])
            return depthClasses.Count + 1;

        var index = layers.DepthClassOf(grids.Stability.DepthMetres.Values[cell]);
        return index == CellLayer.Clear ? depthClasses.Count : index;
    }

    private void DrawLayout(Pen pen, Perspective view, SKRect picture)
    {
        var elements = context
            .Assessment.Elements.Select(result => result.Element)
            .Where(element => element.Geometry is not null)
            .ToList();
        Drape(pen, view, Site.Watercourses.Select(water => water.Geometry), new Stroke(StandardColours.Water, 0.6f));
        Drape(
            pen,
            view,
            elements.Select(element => element.IsRoute ? element.Geometry! : Site.GroundRules.Footprint(element)!),
            Works
        );

        var labels = new LabelPlacer(pen, picture);
        List<(string Id, SKPoint Hub)> hubs = [];
        foreach (var turbine in elements.Where(element => element.Kind == ElementKind.Turbine))
        {
            if (OnGround(turbine.Geometry!.Centroid.Coordinate, view) is not { } foot)
                continue;

            var hub = foot - new SKPoint(0, TowerHeight);
            pen.Line(Works, foot, hub);
            foreach (var blade in (SKPoint[])[new(0, -5.5f), new(4.75f, 2.75f), new(-4.75f, 2.75f)])
                pen.Line(Works with { Width = 0.6f }, hub, hub + blade);
            labels.Avoid(new SKRect(hub.X - 4, hub.Y - 5, hub.X + 4, foot.Y));
            hubs.Add((turbine.Id, hub));
        }

        hubs.ForEach(turbine => labels.TryName(turbine.Id, turbine.Hub, 5, new Lettering(7, RunStyle.Bold)));
    }

    /// <summary>Draws lines over the ground. They are drawn whole, even where a hill would hide them.</summary>
    private void Drape(Pen pen, Perspective view, IEnumerable<Geometry> shapes, Stroke stroke)
    {
        using var path = new SKPath();
        var lines = shapes.SelectMany(shape => LinearComponentExtracter.GetLines(shape));
        foreach (var line in lines.Where(line => line.EnvelopeInternal.Intersects(elevation.Frame.Extent)))
        {
            var isDrawing = false;
            foreach (
                var point in Densifier
                    .Densify(line, Math.Max(3 * elevation.Frame.CellSize, line.Length / 2000))
                    .Coordinates
            )
            {
                var at = OnGround(point, view);
                if (at is { } next && isDrawing)
                    path.LineTo(next);
                else if (at is { } first)
                    path.MoveTo(first);
                isDrawing = at is not null;
            }
        }

        pen.Shape(path, null, stroke);
    }

    private SKPoint? OnGround(Coordinate at, Perspective view) =>
        elevation.Bilinear(at.X, at.Y) is var level and not float.NaN ? view.ToPaper(Position.Of(at), level) : null;

    private void DrawKey(Pen pen, Perspective view)
    {
        const float sampleWidth = 12;
        var title = $"{context.Labels["legend_depth_grid"]}:";
        var at = new SKPoint(KeyType.Width(title) + 6, PictureHeight + KeyRowHeight);
        pen.Text(title, 0, at.Y, KeyType);
        foreach (var (name, colour) in Site.Boundary is null ? Classes[..^1] : Classes)
        {
            var width = sampleWidth + KeyType.Width(name) + 10;
            at = at.X + width > PageArea.TextWidth ? new SKPoint(0.5f, at.Y + KeyRowHeight) : at;
            pen.Box(SKRect.Create(at.X, at.Y - 6.5f, sampleWidth, 7), colour, new Stroke(StandardColours.Muted, 0.3f));
            pen.Text(name, at.X + sampleWidth + 3, at.Y, KeyType);
            at.X += width;
        }

        var direction = ("direction", context.Labels.Direction(view.BearingDegrees));
        var note = context.Labels.Fill(
            view.Exaggeration > 1 ? "note_view_stretched" : "note_view",
            direction,
            ("times", $"{view.Exaggeration}")
        );
        pen.Text(note, 0, PictureHeight + 3 * KeyRowHeight - 1, KeyType with { Colour = StandardColours.Muted });
    }
}
