using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>
/// The scale bar and the north arrow. They go beside a map and not on it, where they could hide a probe.
/// </summary>
internal static class MapFurniture
{
    private const double MinInKilometres = 5000;

    private static readonly Stroke Rule = new(StandardColours.Text, 0.5f);

    public static void ScaleBar(Pen pen, Viewport view, SKPoint topLeft, float longest)
    {
        const int parts = 4;
        var metres = RoundNumbers.AtMost(longest / view.PointsPerMetre);
        var length = (float)(metres * view.PointsPerMetre);
        var (left, top) = (topLeft.X, topLeft.Y);
        for (var part = 0; part < parts; part++)
        {
            var box = SKRect.Create(left + part * length / parts, top, length / parts, height: 4);
            pen.Box(box, part % 2 == 0 ? StandardColours.Text : Colour.White, Rule);
        }

        var type = new Lettering(7, Align: 0.5f);
        pen.Text("0", left, top - 3, type);
        var (shown, unit) = metres >= MinInKilometres ? (metres / 1000, "km") : (metres, "m");
        pen.Text(Numbers.Plain(shown / 2), left + length / 2, top - 3, type);
        pen.Text($"{Numbers.Plain(shown)} {unit}", left + length, top - 3, type);
    }

    /// <summary>Draws the north arrow, and returns the y of its top.</summary>
    public static float NorthArrow(Pen pen, Labels labels, float x, float foot)
    {
        var tip = new SKPoint(x, foot - 24);
        var notch = new SKPoint(x, foot - 6);
        pen.Polygon(StandardColours.Text, Rule, tip, new(x - 5.5f, foot), notch);
        pen.Polygon(Colour.White, Rule, tip, new(x + 5.5f, foot), notch);
        pen.Text(labels["plan_north"], x, tip.Y - 3, new Lettering(9, RunStyle.Bold, Align: 0.5f));
        return tip.Y - 12;
    }
}
