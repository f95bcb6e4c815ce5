using NetTopologySuite.Densify;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Documents.Figures;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Typography;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Plans;

/// <summary>The report's plans. All share one extent, and so one scale, so that they can be laid over each other.</summary>
internal static class SitePlans
{
    private static readonly Marker NoPeat = new(MarkerForm.Cross, 2.6f, null, new Stroke(Ink.Muted, 0.7f));

    /// <summary>Darker with depth, so that the order survives in grey.</summary>
    private static readonly Colour[] DepthRamp =
        [new(0xff, 0xf3, 0xc4), new(0xfe, 0xdc, 0x8c), new(0xfb, 0xb9, 0x54), new(0xee, 0x8f, 0x2c), new(0xd2, 0x68, 0x14), new(0xa8, 0x47, 0x0a), new(0x78, 0x2e, 0x08), new(0x45, 0x1a, 0x06)];

    public static Drawing Depth(FigureContext context, Caption caption)
    {
        var (probes, labels, bands) = (context.Assessment.Probes, context.Labels, context.Assessment.Survey.DepthClasses);
        List<ProbeClass> classes =
        [
            new(labels["class_no_peat"], NoPeat, result => !result.Probe.HasPeat),
            .. bands.Select((band, i) => new ProbeClass(
                labels.DepthClass(band.Class),
                new Marker(MarkerForm.Circle, 2.2f + 2f * i / (bands.Count - 1), DepthRamp[i * (DepthRamp.Length - 1) / (bands.Count - 1)]),
                result => band.Class.Contains(result.Probe.DepthMetres))),
        ];
        var values = probes.Where(result => result.Probe.HasPeat).OrderByDescending(result => result.Probe.DepthMetres).Select(result => (result, Numbers.Plain(result.Probe.DepthMetres)));
        return Draw(context, caption, new ProbeLayer(labels["legend_depth"], probes, classes, values), labels["note_depth"], ground => $"{Numbers.Fixed(ground.DepthMetres.Max, 2)} m");
    }

    public static Drawing FactorOfSafety(FigureContext context, Caption caption, LoadCase loadCase)
    {
        var (site, probes, labels) = (context.Assessment.Site, context.Assessment.Probes, context.Labels);
        var printer = new FosPrinter(site);

        ProbeClass Class(StabilityClass stability, Marker marker) => new(
            labels.Fill($"legend_{stability.Key()}", ("required", Numbers.Plain(site.Parameters.RequiredFos))), marker, result => result.ClassIn(loadCase) == stability);

        List<ProbeClass> classes =
        [
            Class(StabilityClass.NoPeat, NoPeat),
            Class(StabilityClass.Level, new(MarkerForm.Circle, 2.6f, Colour.White)),
            Class(StabilityClass.Acceptable, new(MarkerForm.Circle, 2.6f, new(0x7c, 0xc0, 0x8f))),
            Class(StabilityClass.NoSlope, new(MarkerForm.Square, 2.6f, Ink.Muted)),
            Class(StabilityClass.Marginal, new(MarkerForm.Diamond, 4.6f, new(0xf5, 0xa6, 0x23))),
            Class(StabilityClass.Unstable, new(MarkerForm.Triangle, 5.6f, Ink.Alert)),
        ];
        var values = ProbeResult.LowestFirst(probes, fos => fos[loadCase]).Select(result => (result, printer.Print(result.Fos.GetValueOrDefault()[loadCase])));
        return Draw(context, caption, new ProbeLayer(labels["legend_fos"], probes, classes, values), labels["note_fos"], ground => ground is { LacksSlope: false, Fos: { } fos } ? printer.Print(fos[loadCase]) : null);
    }

    private static Drawing Draw(FigureContext context, Caption caption, ProbeLayer probes, string note, Func<Ground, string?> valueAtElement)
    {
        // Long straight lines get points along them, so that each half of a split plan knows where they run.
        var site = context.Assessment.Site;
        List<Coordinate> extent =
        [
            .. site.Probes.Select(probe => new Coordinate(probe.Position.Easting, probe.Position.Northing)),
            .. site.Elements.Select(element => element.Geometry).OfType<Geometry>().SelectMany(geometry => Densifier.Densify(geometry, Math.Max(50, geometry.Length / 200)).Coordinates),
        ];
        return PlanSheet.Draw(context, caption, extent, [probes, new LayoutLayer(context, valueAtElement)], [note, context.Labels["note_between_probes"]]);
    }
}
