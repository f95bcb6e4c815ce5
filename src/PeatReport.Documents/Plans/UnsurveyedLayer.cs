using PeatReport.Core.SiteWide;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Typography;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>Hatching over all ground of which nothing is known, so that it cannot pass for sound ground.</summary>
internal sealed class UnsurveyedLayer(string title, string name, SiteGrids grids, Func<int, bool> isKnown) : PlanLayer
{
    private const float Spacing = 7;
    private const float Step = 0.75f;

    private static readonly Stroke Hatch = new(Ink.Muted.Tint(0.3), 0.35f);

    public override string LegendTitle => title;

    public override IEnumerable<LegendEntry> Legend =>
    [
        new(name, (pen, at) =>
        {
            DrawHatch(pen, LegendEntry.KeyAround(at), Spacing / 1.5f, _ => true);
            pen.Box(LegendEntry.KeyAround(at), null, Hatch);
        }),
    ];

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels) => DrawHatch(pen, view.Frame, Spacing, at =>
        grids.Stability.Frame.IndexAt(view.ToGround(at)) is not { } cell || !grids.OnSite[cell] || !isKnown(cell));

    private static void DrawHatch(Pen pen, SKRect area, float spacing, Func<SKPoint, bool> isHatched)
    {
        using var path = new SKPath();
        for (var left = area.Left - area.Height; left < area.Right; left += spacing)
        {
            SKPoint? start = null;
            var last = Math.Min(area.Height, area.Right - left);
            for (var along = Math.Max(0, area.Left - left); along <= last; along += Step)
            {
                var at = new SKPoint(left + along, area.Bottom - along);
                var goesOn = along + Step <= last && isHatched(at);
                if (!goesOn && start is { } from)
                    path.AddPoly([from, at], close: false);
                start = goesOn ? start ?? at : null;
            }
        }

        pen.Shape(path, null, Hatch);
    }
}
