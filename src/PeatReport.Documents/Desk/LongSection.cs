using PeatReport.Core.Desk;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;
using SkiaSharp;

namespace PeatReport.Documents.Desk;

/// <summary>The ground, the peat and the factor of safety along a track or cable.</summary>
internal sealed class LongSection
{
    private const double MaxSheetMetres = 3000;
    private const double HighestFos = 5;
    private const float Left = 36;
    private const float Gap = 9;
    private const float LevelHeight = 62;
    private const float BandHeight = 42;

    private static readonly Colour Peat = new(0xa8, 0x6a, 0x32);
    private static readonly Colour Unknown = new(0xd5, 0xcc, 0xea);
    private static readonly Stroke Ground = new(StandardColours.Text, 0.7f);
    private static readonly Stroke Required = new(StandardColours.Alert, 0.7f, [3, 2]);
    private static readonly Lettering Type = new(7.5f);

    private readonly FigureContext context;
    private readonly RouteProfile route;
    private readonly double from;
    private readonly double to;
    private readonly List<Station> stations;
    private readonly bool hasLevels;

    /// <param name="sheet">The index of the sheet, from 0. A long route is cut into sheets of equal length.</param>
    public LongSection(FigureContext context, RouteProfile route, int sheet)
    {
        this.context = context;
        this.route = route;
        from = sheet * route.LengthMetres / SheetsFor(route);
        to = (sheet + 1) * route.LengthMetres / SheetsFor(route);
        stations = [.. route.Stations.Where(station => station.ChainageMetres >= from && station.ChainageMetres <= to)];
        hasLevels = stations.Exists(station => station.LevelMetres is not null);
    }

    private Labels Labels => context.Labels;

    private Stroke Governing => new(context.Theme.Accent, 1.6f);

    public static int SheetsFor(RouteProfile route) => (int)Math.Ceiling(route.LengthMetres / MaxSheetMetres);

    public Drawing Draw()
    {
        var depthTop = 4 + (hasLevels ? LevelHeight + Gap : 0);
        var fosTop = depthTop + BandHeight + Gap;
        void DrawAll(SKCanvas canvas)
        {
            var pen = new Pen(canvas);
            if (hasLevels)
                DrawLevels(pen, Strip(4, LevelHeight));
            DrawDepths(pen, Strip(depthTop, BandHeight));
            var factors = new SectionBand(Strip(fosTop, BandHeight), from, to, Foot: 0, Head: HighestFos);
            DrawFactors(pen, factors);
            DrawChainage(pen, factors);
            DrawKey(pen, factors.Box.Bottom + 19);
        }

        return new Drawing(PageArea.TextWidth, fosTop + BandHeight + 26, DrawAll);
    }

    private static SKRect Strip(float top, float height) => new(Left, top, PageArea.TextWidth - 12, top + height);

    private void DrawLevels(Pen pen, SKRect box)
    {
        var lowest = stations.Min(station => station.LevelMetres - (station.DepthMetres ?? 0)) ?? 0;
        var highest = stations.Max(station => station.LevelMetres) ?? 0;
        var step = RoundNumbers.AtLeast(Math.Max(1, (highest - lowest) / 4));
        var band = new SectionBand(
            box,
            from,
            to,
            step * Math.Floor(lowest / step),
            step * (Math.Floor(highest / step) + 1)
        );
        MarkUnknown(pen, band, station => station.LevelMetres is null);
        band.DrawScale(pen, Labels["axis_level"], step);
        FillBetween(pen, band, station => station.LevelMetres, station => station.LevelMetres - station.DepthMetres);
        Trace(pen, band, station => station.LevelMetres, Ground);
    }

    private void DrawDepths(Pen pen, SKRect box)
    {
        var deepest = Math.Max(1, stations.Max(station => station.DepthMetres) ?? 0);
        var step = RoundNumbers.AtLeast(deepest / 3);
        var band = new SectionBand(box, from, to, Foot: step * Math.Ceiling(deepest / step), Head: 0);
        MarkUnknown(pen, band, station => station.DepthMetres is null);
        band.DrawScale(pen, Labels["axis_section_peat"], step);
        FillBetween(pen, band, _ => 0, station => station.DepthMetres);
    }

    private void DrawFactors(Pen pen, SectionBand band)
    {
        MarkUnknown(pen, band, station =>
            station.DepthMetres is null || (hasLevels && station is { DepthMetres: > 0, SlopeDegrees: null })
        );
        band.DrawScale(pen, Labels["axis_section_fos"], step: 1);
        var required = context.Assessment.Site.Parameters.RequiredFos;
        pen.Line(Required, band.At(from, required), band.At(to, required));
        Trace(pen, band, station => station.Fos, Ground with { Width = 0.5f });
        foreach (
            var section in route.Route.Sections.Where(section => section.FromMetres < to && section.ToMetres > from)
        )
        {
            if (section.Result.Setting.Governing is { } fos)
            {
                pen.Line(
                    Governing,
                    band.At(Math.Max(from, section.FromMetres), fos.Value),
                    band.At(Math.Min(to, section.ToMetres), fos.Value)
                );
            }
        }
    }

    private void DrawChainage(Pen pen, SectionBand band)
    {
        var step = RoundNumbers.AtLeast((to - from) / 10);
        for (var chainage = step * Math.Ceiling(from / step); chainage <= to; chainage += step)
        {
            var foot = new SKPoint(band.X(chainage), band.Box.Bottom);
            pen.Line(new Stroke(StandardColours.Muted, 0.5f), foot, foot + new SKPoint(0, 2.5f));
            pen.Text(
                Numbers.Plain(chainage),
                foot.X,
                foot.Y + 10,
                new Lettering(7, Align: 0.5f, Colour: StandardColours.Muted)
            );
        }
    }

    private void DrawKey(Pen pen, float middle)
    {
        LegendEntry?[] entries =
        [
            hasLevels ? LegendEntry.Line(Labels["legend_centre_fos"], Ground with { Width = 0.5f }) : null,
            LegendEntry.Line(Labels["legend_section_fos"], Governing),
            LegendEntry.Line(
                Labels.Fill("chart_required", ("value", Numbers.Plain(context.Assessment.Site.Parameters.RequiredFos))),
                Required
            ),
            LegendEntry.Area(Labels["legend_not_known"], Unknown),
        ];
        var x = Left;
        foreach (var entry in entries.OfType<LegendEntry>())
        {
            entry.DrawKey(pen, new SKPoint(x + 8, middle));
            pen.Text(entry.Text, x + 19, middle + 2.5f, Type);
            x += 27 + Type.Width(entry.Text);
        }

        pen.Text(Labels["axis_chainage"], PageArea.TextWidth - 12, middle + 2.5f, Type with { Align = 1 });
    }

    private void MarkUnknown(Pen pen, SectionBand band, Func<Station, bool> isUnknown)
    {
        foreach (var run in Runs(isUnknown))
        {
            var start = Math.Max(from, run[0].ChainageMetres - route.StepMetres / 2);
            var end = Math.Min(to, run[^1].ChainageMetres + route.StepMetres / 2);
            pen.Box(band.Box with { Left = band.X(start), Right = band.X(end) }, Unknown, null);
        }
    }

    private void FillBetween(Pen pen, SectionBand band, Func<Station, double?> upper, Func<Station, double?> lower)
    {
        foreach (var run in Runs(station => upper(station) + lower(station) is not null))
            pen.Polygon(Peat, null, Along(run, band, upper).Concat(Along(run, band, lower).Reverse()));
    }

    private void Trace(Pen pen, SectionBand band, Func<Station, double?> valueAt, Stroke stroke)
    {
        foreach (var run in Runs(station => valueAt(station) is not null))
            pen.Line(stroke, Along(run, band, valueAt));
    }

    private static IEnumerable<SKPoint> Along(List<Station> run, SectionBand band, Func<Station, double?> valueAt) =>
        run.Select(station => band.At(station.ChainageMetres, valueAt(station) ?? 0));

    /// <summary>The unbroken lengths over which something holds.</summary>
    private IEnumerable<List<Station>> Runs(Func<Station, bool> holds)
    {
        var start = stations.FindIndex(holds.Invoke);
        while (start >= 0)
        {
            var end = stations.FindIndex(start, station => !holds(station)) is >= 0 and var next
                ? next
                : stations.Count;
            yield return stations[start..end];
            start = stations.FindIndex(end, holds.Invoke);
        }
    }
}
