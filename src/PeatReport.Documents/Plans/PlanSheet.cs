using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>What a title block says.</summary>
internal sealed record SheetContext(
    string Project,
    string Revision,
    DateOnly Date,
    string Crs,
    Theme Theme,
    Labels Labels
);

/// <summary>One of the maps on a sheet.</summary>
internal sealed record PlanMap(Viewport View, IReadOnlyList<PlanLayer> Layers, string? Title = null);

/// <summary>A true-scale drawing: the map in a gridded frame, with its panel at the side.</summary>
internal static class PlanSheet
{
    private const float PanelWidth = 172;
    private const float TickRoom = 14;
    private const float MinTickSpacing = 65;

    /// <summary>The least distance from a corner of the frame to a tick, so that the tick's label fits.</summary>
    private const float CornerRoom = 16;
    private const int MaxTicks = 100;
    private const float TitlePadding = 5;

    private static readonly Stroke Border = new(StandardColours.Text, 0.8f);
    private static readonly Lettering TitleType = new(9, RunStyle.Bold);
    private static readonly Lettering TickType = new(7, Align: 0.5f, Colour: StandardColours.Muted);

    public static SKRect MapAreaOn(Paper paper) =>
        new(TickRoom, 1, PageArea.Landscape(paper).Width - PanelWidth - 8, PageArea.Landscape(paper).Height - TickRoom);

    public static IReadOnlyList<Viewport> Views(Paper paper, IReadOnlyList<Coordinate> points) =>
        Viewport.Covering(points, MapAreaOn(paper), gap: TickRoom + 4);

    /// <summary>The frames of equal maps that share a sheet, row by row.</summary>
    public static List<SKRect> Frames(Paper paper, int columns, int rows)
    {
        const float gap = TickRoom + 4;
        var area = MapAreaOn(paper);
        var (width, height) = ((area.Width + gap) / columns, (area.Height + gap) / rows);
        SKRect FrameOf(int i) =>
            SKRect.Create(area.Left + i % columns * width, area.Top + i / columns * height, width - gap, height - gap);
        return [.. Enumerable.Range(0, columns * rows).Select(FrameOf)];
    }

    public static Drawing Draw(
        SheetContext context,
        IReadOnlyList<Viewport> views,
        IReadOnlyList<PlanLayer> layers,
        IReadOnlyList<string> notes
    ) =>
        Draw(
            context,
            [.. views.Select(view => new PlanMap(view, layers))],
            views.Count > 1 ? [context.Labels["note_two_parts"], .. notes] : notes
        );

    /// <summary>Draws maps of one scale, which share a legend.</summary>
    public static Drawing Draw(SheetContext context, IReadOnlyList<PlanMap> maps, IReadOnlyList<string> notes)
    {
        var size = PageArea.Landscape(context.Theme.PlanPaper);
        void DrawMaps(SKCanvas canvas)
        {
            foreach (var map in maps)
                DrawMap(new Pen(canvas), map.View, map.Layers, map.Title);
        }

        void DrawPanel(SKCanvas canvas, Caption caption)
        {
            var box = new SKRect(size.Width - PanelWidth, 1, size.Width - 1, size.Height - TickRoom);
            List<PlanLayer> layers = [.. maps.SelectMany(map => map.Layers).Distinct()];
            new PlanPanel(new Pen(canvas), context, box).Draw(caption, maps[0].View, layers, notes);
        }

        return new Drawing(size.Width, size.Height, DrawMaps)
        {
            DrawTitleBlock = DrawPanel,
            Sheet = context.Theme.PlanPaper,
            Underlays = [.. maps.SelectMany(map => map.Layers.SelectMany(layer => layer.Underlays(map.View)))],
        };
    }

    public static void DrawMap(Pen pen, Viewport view, IReadOnlyList<PlanLayer> layers, string? title = null)
    {
        var labels = new LabelPlacer(pen, SKRect.Inflate(view.Frame, -2, -2));
        var lines = TitleType.Wrap(title ?? "", view.Frame.Width - 2 * TitlePadding);
        var titleBox = SKRect.Create(
            view.Frame.Location,
            new SKSize(
                lines.Max(line => (float?)TitleType.Width(line)) + 2 * TitlePadding ?? 0,
                lines.Count * TitleType.Leading + TitlePadding
            )
        );
        labels.Reserve(titleBox);
        pen.Canvas.Save();
        pen.Canvas.ClipRect(view.Frame);
        foreach (var layer in layers)
            layer.Draw(pen, view, labels);
        foreach (var layer in layers.Reverse().OrderBy(layer => layer.IsLabelledLast))
            layer.Label(view, labels);
        pen.Canvas.Restore();
        DrawGrid(pen, view);
        if (title is null)
            return;
        pen.Box(titleBox, Colour.White, Border);
        pen.Lines(lines, titleBox.Left + TitlePadding, titleBox.Top + TitlePadding / 2, TitleType);
    }

    private static void DrawGrid(Pen pen, Viewport view)
    {
        var frame = view.Frame;
        var ground = view.Ground;
        var tick = new Stroke(StandardColours.Text, 0.5f);
        var step = RoundNumbers.AtLeast(MinTickSpacing / view.PointsPerMetre);
        var cornerMetres = CornerRoom / view.PointsPerMetre;
        IEnumerable<double> Steps(double from, double to) =>
            Enumerable
                .Range(0, MaxTicks)
                .Select(i => (Math.Ceiling((from + cornerMetres) / step) + i) * step)
                .TakeWhile(value => value < to - cornerMetres);

        foreach (var easting in Steps(ground.MinX, ground.MaxX))
        {
            var x = view.ToPaper(easting, 0).X;
            pen.Line(tick, new(x, frame.Bottom - 5), new(x, frame.Bottom + 2));
            pen.Line(tick, new(x, frame.Top), new(x, frame.Top + 5));
            pen.Text($"{easting:0} E", x, frame.Bottom + 10, TickType);
        }

        foreach (var northing in Steps(ground.MinY, ground.MaxY))
        {
            var y = view.ToPaper(0, northing).Y;
            pen.Line(tick, new(frame.Left - 2, y), new(frame.Left + 5, y));
            pen.Line(tick, new(frame.Right - 5, y), new(frame.Right, y));
            pen.Canvas.Save();
            pen.Canvas.RotateDegrees(-90, frame.Left - 5, y);
            pen.Text($"{northing:0} N", frame.Left - 5, y, TickType);
            pen.Canvas.Restore();
        }

        pen.Box(frame, null, Border);
    }
}
