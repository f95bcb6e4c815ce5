using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.Slopes;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Diagrams;

/// <summary>
/// A section with no vertical exaggeration: its layers, water and loads, and the critical surface of each case.
/// </summary>
internal sealed class SectionDrawing(FigureContext context, SectionResult result)
{
    private const float Left = 34;
    private const float Top = 26;
    private const float Tallest = 300;
    private const float KeyRow = 13;
    private const float KeyColumn = 215;
    private const float MinTickSpacing = 26;
    private const int MaxTicks = 40;

    private static readonly Colour[] Fills =
    [
        new(0xc9, 0xa5, 0x7d),
        new(0xa9, 0x84, 0x60),
        new(0xd5, 0xd8, 0xda),
        new(0xfb, 0xef, 0xc6),
        new(0xe6, 0xd3, 0xdc),
        new(0xdd, 0xe6, 0xee),
        new(0xdc, 0xe5, 0xc2),
        new(0xf5, 0xd2, 0xb0),
        new(0xc4, 0xdc, 0xd8),
    ];

    private static readonly Stroke Edge = new(StandardColours.Text, 0.4f);
    private static readonly Stroke WaterLine = new(StandardColours.Water, 1, [4, 2]);
    private static readonly Lettering Small = new(7.5f);
    private static readonly Lettering Centred = Small with { Align = 0.5f };

    private readonly SlopeSection section = result.Section;

    private double Highest => section.Ground.Points.Max(point => point.Y);

    private double PointsPerMetre =>
        Math.Min(
            (PageArea.TextWidth - Left - 8) / (section.Ground.Right - section.Ground.Left),
            Tallest / Math.Max(1e-3, Highest - section.BaseLevel)
        );

    public Drawing Draw()
    {
        var keys = Keys().ToList();
        var foot = At(0, section.BaseLevel).Y;
        var keyRows = (keys.Count + 1) / 2;
        return new Drawing(PageArea.TextWidth, foot + 32 + KeyRow * keyRows, canvas =>
        {
            var pen = new Pen(canvas);
            DrawLayers(pen);
            DrawWater(pen);
            foreach (var load in section.Surcharges)
                DrawSurcharge(pen, load);
            DrawSlipSurfaces(pen);
            DrawAxes(pen, foot);
            DrawKeys(pen, keys, foot);
        });
    }

    private static void DrawKeys(Pen pen, List<LegendEntry> keys, float foot)
    {
        foreach (var (i, key) in keys.Index())
        {
            var (row, column) = Math.DivRem(i, 2);
            var at = new SKPoint(Left + 8 + column * KeyColumn, foot + 36 + row * KeyRow);
            key.DrawKey(pen, at);
            pen.Text(key.Text, at.X + 13, at.Y + 2.7f, Small);
        }
    }

    /// <summary>Evenly spaced values, with both ends.</summary>
    private static IEnumerable<double> Between(double from, double to, int steps) =>
        Enumerable.Range(0, steps + 1).Select(i => double.Lerp(from, to, i / (double)steps));

    private static Stroke StrokeOf(Drainage drainage) =>
        drainage == Drainage.Undrained ? new(StandardColours.Alert, 1.4f) : new(StandardColours.Text, 1.3f, [5, 2.5f]);

    private SKPoint At(double x, double y) =>
        new((float)(Left + (x - section.Ground.Left) * PointsPerMetre), (float)(Top + (Highest - y) * PointsPerMetre));

    private IEnumerable<SKPoint> Along(Profile line) => line.Points.Select(point => At(point.X, point.Y));

    private SKPoint[] Under(Profile line) =>
        [.. Along(line), At(line.Right, section.BaseLevel), At(line.Left, section.BaseLevel)];

    private Colour FillOf(SoilMaterial material) =>
        Fills[context.Assessment.Site.Materials.ToList().IndexOf(material) % Fills.Length];

    private IEnumerable<LegendEntry> Keys()
    {
        var labels = context.Labels;
        var printer = new FosPrinter(context.Assessment);
        foreach (var material in section.Layers.Select(layer => layer.Material).Distinct())
            yield return LegendEntry.Area(material.Title, FillOf(material));
        if (section.Water is not null)
            yield return LegendEntry.Line(labels["legend_piezometric"], WaterLine);
        foreach (var solved in result.Cases.Where(solved => solved.Critical is not null))
        {
            var drainage = labels[$"case_{solved.Drainage.Key()}"];
            var text = labels.Fill("legend_slip", ("case", drainage), ("fos", printer.Print(solved.Critical!.Fos)));
            yield return LegendEntry.Line(text, StrokeOf(solved.Drainage));
        }
    }

    private void DrawLayers(Pen pen)
    {
        using var ground = Pen.Path(Under(section.Ground), closed: true);
        pen.Canvas.Save();
        pen.Canvas.ClipPath(ground, antialias: true);
        foreach (var layer in section.Layers)
            pen.Polygon(FillOf(layer.Material), Edge, Under(layer.Top));
        pen.Canvas.Restore();
        pen.Shape(ground, null, Edge with { Width = 0.9f });
    }

    private void DrawWater(Pen pen)
    {
        if (section.Water is not { } water)
            return;

        var across = Between(section.Ground.Left, section.Ground.Right, steps: 400);
        pen.Line(WaterLine, across.Select(x => At(x, Math.Max(section.BaseLevel, water.At(x)))));
    }

    private void DrawSurcharge(Pen pen, Surcharge load)
    {
        var ground = section.Ground;
        var across = Between(Math.Max(load.From, ground.Left), Math.Min(load.To, ground.Right), steps: 4);
        var tips = across.Select(x => At(x, ground.At(x))).ToList();
        foreach (var tip in tips)
            pen.Arrow(Edge with { Width = 0.6f }, tip - new SKPoint(0, 12), tip, head: 4);

        var middle = tips[tips.Count / 2];
        pen.Text($"{Numbers.Plain(load.Pressure)} kPa", middle.X, tips.Min(tip => tip.Y) - 15, Centred);
    }

    private void DrawSlipSurfaces(Pen pen)
    {
        foreach (var solved in result.Cases)
        {
            if (solved.Critical is { Surface: var (circle, left, right) })
                pen.Line(StrokeOf(solved.Drainage), Between(left, right, steps: 80).Select(x => At(x, circle.At(x))));
        }
    }

    private void DrawAxes(Pen pen, float foot)
    {
        var ground = section.Ground;
        var step = RoundNumbers.AtLeast(MinTickSpacing / PointsPerMetre);
        IEnumerable<double> Steps(double from, double to) =>
            Enumerable
                .Range(0, MaxTicks)
                .Select(i => (Math.Ceiling(from / step) + i) * step)
                .TakeWhile(value => value <= to + 1e-9);

        // Adding zero turns a negative zero into a plain one.
        static string Signed(double value) => Numbers.Plain(value + 0.0).Replace('-', '−');

        foreach (var x in Steps(ground.Left, ground.Right))
        {
            pen.Line(Edge, At(x, section.BaseLevel), At(x, section.BaseLevel) + new SKPoint(0, 3));
            pen.Text(Signed(x), At(x, 0).X, foot + 11, Centred);
        }

        pen.Line(Edge, new(Left - 4, Top), new(Left - 4, foot));
        foreach (var y in Steps(section.BaseLevel, Highest))
        {
            pen.Line(Edge, new(Left - 7, At(0, y).Y), new(Left - 4, At(0, y).Y));
            pen.Text(Signed(y), Left - 9, At(0, y).Y + 2.5f, Small with { Align = 1 });
        }

        pen.Text(context.Labels["axis_level"], 0, Top - 10, Small);
        pen.Text(context.Labels["axis_distance"], (Left + At(ground.Right, 0).X) / 2, foot + 22, Centred);
    }
}
