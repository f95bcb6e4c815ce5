using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Diagrams;

/// <summary>
/// A log drawn to scale, in sheets of 9 m. Words that need more room than their depth gives move down, on a leader.
/// </summary>
internal sealed class LogSheet(FigureContext context, GroundLog log, int part)
{
    private const double SheetMetres = 9;
    private const double TickMetres = 0.5;
    private const double PointsInInch = 72;
    private const double MetresInInch = 0.0254;

    private const float Head = 16;
    private const float Tallest = 590;
    private const float Foot = 13;

    /// <summary>Half the width of a rule, so that the frame is not clipped.</summary>
    private const float Inset = 0.5f;
    private const float Right = PageArea.TextWidth - Inset;

    private static readonly Column Depths = new("log_depth", Inset, 34);
    private static readonly Column Legend = new("log_legend", Depths.Right, 68);
    private static readonly Column Humified = new("log_humification", Legend.Right, 98);
    private static readonly Column Classes = new("log_von_post", Humified.Right, 152);
    private static readonly Column Tests = new("log_tests", 334, 422);
    private static readonly Column Water = new("log_water", Tests.Right, Right);

    private static readonly Stroke Rule = new(StandardColours.Text, 0.5f);
    private static readonly Stroke Faint = new(StandardColours.Muted, 0.3f);
    private static readonly Lettering HeadingType = new(7, RunStyle.Bold, Colour: Colour.White);
    private static readonly Lettering DepthType = new(7, Align: 1);

    private readonly LogSheetEntries entries = new(log, context.Labels);
    private readonly double fromMetres = part * SheetMetres;
    private readonly double toMetres = Math.Min((part + 1) * SheetMetres, UpToTick(Deepest(log)));

    /// <summary>The scale's denominator: the 50 of 1:50.</summary>
    private readonly int scale = Deepest(log) <= 3 ? 40 : 50;

    private bool IsCore => log.Strata.Any(stratum => (stratum.Humification ?? stratum.Wetness) is not null);

    private Column Descriptions => new("log_description", IsCore ? Classes.Right : Legend.Right, Tests.Left);

    private IEnumerable<Stratum> Strata =>
        log.Strata.Where(stratum =>
            stratum.Top < fromMetres + SheetMetres && (stratum.Base > fromMetres || stratum.Top >= fromMetres)
        );

    public static int SheetsFor(GroundLog log) => Math.Max(1, (int)Math.Ceiling(Deepest(log) / SheetMetres));

    public Drawing Draw()
    {
        var type = LargestTypeThatFits();
        var bottom = Math.Max(Y(toMetres), WriteColumns(pen: null, type));
        return new Drawing(PageArea.TextWidth, bottom + Foot, canvas => Draw(new Pen(canvas), type, bottom));
    }

    /// <summary>The largest type that fits. The type shrinks so that the sheet can keep its scale.</summary>
    private Lettering LargestTypeThatFits()
    {
        var type = new Lettering(8);
        while (type.Size > 4.5f && WriteColumns(pen: null, type) > Tallest)
            type = new Lettering(type.Size - 0.5f);
        return type;
    }

    private void Draw(Pen pen, Lettering type, float bottom)
    {
        DrawHeadings(pen, bottom);
        DrawDepthTicks(pen);
        foreach (var stratum in Strata)
        {
            var box = new SKRect(Legend.Left, Y(stratum.Top), Legend.Right, Y(stratum.Base));
            Hatching.Draw(pen, box, stratum.Material);
            if (stratum.Humification is { } humification)
                DrawHumification(pen, box, humification);
        }
        WriteColumns(pen, type);
        pen.Box(new SKRect(Inset, Inset, Right, bottom), null, Rule);

        var scaleNote = context.Labels.Fill("plan_scale", ("scale", $"{scale}"), ("paper", "A4"));
        pen.Text(scaleNote, Right, bottom + 10, DepthType with { Colour = StandardColours.Muted });
    }

    /// <summary>Draws a bar that is longer and darker as the peat is more decomposed. H10 fills its column.</summary>
    private static void DrawHumification(Pen pen, SKRect stratum, Grade humification)
    {
        var share = (float)humification.Middle / 10;
        var bar = stratum with { Left = Humified.Left, Right = float.Lerp(Humified.Left, Humified.Right, share) };
        pen.Box(bar, new Colour(0x4a, 0x2a, 0x10).Tint(0.85 * (1 - share)), Faint);
    }

    private void DrawHeadings(Pen pen, float bottom)
    {
        pen.Box(new SKRect(Inset, Inset, Right, Head), context.Theme.Accent, null);
        Column[] ofCore = IsCore ? [Humified, Classes] : [];
        foreach (var column in ofCore.Concat([Depths, Legend, Descriptions, Tests, Water]))
        {
            pen.Text(context.Labels[column.Heading], column.Left + 3, Head - 5, HeadingType);
            pen.Line(Rule, new(column.Left, Head), new(column.Left, bottom));
        }
    }

    private void DrawDepthTicks(Pen pen)
    {
        for (var depth = fromMetres + TickMetres; depth <= toMetres; depth += TickMetres)
        {
            var y = Y(depth);
            pen.Line(Faint, new(Depths.Right - 4, y), new(Depths.Right, y));

            // The last number sits above its tick, inside the frame.
            var baseline = y + (depth < toMetres ? 2.5f : -2);
            pen.Text($"{depth:0.0}", Depths.Right - 7, baseline, DepthType);
        }
    }

    /// <summary>Writes the columns, and returns how far down they reach. With no pen it only measures.</summary>
    private float WriteColumns(Pen? pen, Lettering type)
    {
        var smaller = type with { Size = type.Size - 1 };
        var descriptionsEnd = Write(pen, Descriptions, entries.Descriptions(Strata, fromMetres), type);
        var testsEnd = Write(pen, Tests, entries.Tests, smaller);
        var waterEnd = Write(pen, Water, entries.Water, smaller with { Colour = StandardColours.Water });
        var classesEnd = Write(pen, Classes, LogSheetEntries.VonPost(Strata, fromMetres), smaller);
        return Math.Max(Math.Max(descriptionsEnd, classesEnd), Math.Max(testsEnd, waterEnd));
    }

    private float Write(Pen? pen, Column column, IEnumerable<LogSheetEntry> all, Lettering type)
    {
        var leaderEnd = column == Descriptions ? column.Right : column.Left + 12;
        var free = Head;
        foreach (var (depth, text) in all.Where(IsOnSheet).OrderBy(entry => entry.Depth))
        {
            var top = Math.Max(free, Y(depth));
            var lines = type.Wrap(text, column.Right - column.Left - 12);
            pen?.Line(Faint, new(column.Left, Y(depth)), new(column.Left + 6, top), new(leaderEnd, top));
            pen?.Lines(lines, column.Left + 8, top + 1.5f, type);
            free = top + lines.Count * type.Leading + 3;
        }

        return free;
    }

    private bool IsOnSheet(LogSheetEntry entry) =>
        entry.Depth >= fromMetres && (entry.Depth < fromMetres + SheetMetres || part == SheetsFor(log) - 1);

    private float Y(double depth)
    {
        var metresDown = Math.Clamp(depth, fromMetres, toMetres) - fromMetres;
        return Head + (float)(metresDown * PointsInInch / MetresInInch / scale);
    }

    private static double UpToTick(double depth) => Math.Max(1, Math.Ceiling(depth / TickMetres)) * TickMetres;

    private static double Deepest(GroundLog log)
    {
        double[] depths =
        [
            .. log.Samples.Select(sample => sample.Depth),
            .. log.Vanes.Select(vane => vane.Depth),
            .. log.WaterStrikes.Select(strike => strike.Depth),
            log.Depth,
        ];
        return depths.Max();
    }

    private sealed record Column(string Heading, float Left, float Right);
}
