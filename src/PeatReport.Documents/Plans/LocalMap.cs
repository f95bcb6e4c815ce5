using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>A true-scale map of the ground around one element, small enough to sit in the text.</summary>
internal static class LocalMap
{
    private const float Height = 400;
    private const float KeyWidth = 118;
    private const float TickRoom = 14;
    private const double SurroundMetres = 70;

    private static readonly Lettering ScaleType = new(7, Colour: StandardColours.Muted);

    public static Viewport Around(Geometry geometry)
    {
        var extent = geometry.EnvelopeInternal.Copy();
        extent.ExpandBy(SurroundMetres);
        return Over(extent, Height);
    }

    /// <param name="height">The height of the whole figure, in points.</param>
    public static Viewport Over(Envelope extent, float height) =>
        Viewport.Fitting(extent, new SKRect(TickRoom, 1, PageArea.TextWidth - KeyWidth - 8, height - TickRoom));

    public static Drawing Draw(FigureContext context, Viewport view, IReadOnlyList<PlanLayer> layers)
    {
        void DrawAll(SKCanvas canvas)
        {
            var pen = new Pen(canvas);
            PlanSheet.DrawMap(pen, view, layers);
            DrawKey(pen, context.Labels, view, layers);
        }

        var underlays = layers.SelectMany(layer => layer.Underlays(view));
        return new Drawing(PageArea.TextWidth, view.Frame.Bottom + TickRoom, DrawAll)
        {
            Underlays = [.. underlays],
            StatesScale = true,
        };
    }

    private static void DrawKey(Pen pen, Labels labels, Viewport view, IReadOnlyList<PlanLayer> layers)
    {
        const float right = PageArea.TextWidth;
        const float left = right - KeyWidth;
        var foot = view.Frame.Bottom;
        MapFurniture.ScaleBar(pen, view, new SKPoint(left + 3, foot - 5), longest: KeyWidth - 42);
        pen.Text(labels.Fill("plan_scale", ("scale", $"{view.Scale:N0}"), ("paper", "A4")), left, foot - 20, ScaleType);
        var arrowTop = MapFurniture.NorthArrow(pen, labels, right - 8, foot);
        new PlanLegend(labels, layers, notes: []).Draw(pen, new SKRect(left, 1, right, arrowTop), largestScale: 0.9f);
    }
}
