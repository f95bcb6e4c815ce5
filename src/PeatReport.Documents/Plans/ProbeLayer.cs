using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Publishing.Drafting;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <summary>A group of probes that share a marker and a line of the legend.</summary>
internal sealed record ProbeClass(string Name, Marker Marker, Func<ProbeResult, bool> Holds);

/// <summary>Probes by class. Later classes are drawn on top, so the worst comes last.</summary>
/// <param name="values">What to print beside probes, the most important first.</param>
internal sealed class ProbeLayer(
    string title,
    IReadOnlyList<ProbeResult> probes,
    IReadOnlyList<ProbeClass> classes,
    IEnumerable<(ProbeResult Probe, string Text)> values
) : PlanLayer
{
    /// <summary>The most values that are printed. More would bury the plan.</summary>
    private const int MaxValues = 300;

    private const float MaxAtFullSize = 500;
    private const float SmallestRadius = 0.65f;

    public static readonly Marker Dot = new(MarkerForm.Dot, 0.9f, StandardColours.Muted);

    private static readonly Lettering ValueType = new(6.5f);

    /// <summary>Symbols shrink on a dense survey, so that the ground between them still shows.</summary>
    private readonly float shrink = Math.Clamp(MathF.Sqrt(MaxAtFullSize / Math.Max(1, probes.Count)), 0.45f, 1);

    private List<ProbeResult>[]? members;

    /// <summary>Whether the legend counts each class. It cannot where several maps share it.</summary>
    public bool IsCounted { get; set; } = true;

    /// <summary>The largest that symbols are drawn, as a share of their full size.</summary>
    public float Size { get; set; } = 1;

    public override string LegendTitle => title;

    public override IEnumerable<LegendEntry> Legend =>
        classes.Zip(Members, (entry, held) =>
            LegendEntry.Point(IsCounted ? $"{entry.Name} ({held.Count})" : entry.Name, Sized(entry))
        );

    /// <summary>The probes of each class.</summary>
    private List<ProbeResult>[] Members => members ??= [.. classes.Select(entry => probes.Where(entry.Holds).ToList())];

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var (entry, held) in classes.Zip(Members))
        {
            var marker = Sized(entry);
            List<SKPoint> points = [.. held.Select(probe => Place(probe, view)).Where(view.Frame.Contains)];
            marker.Draw(pen, points);

            // On a dense survey there would be no room left for any name, if labels avoided every circle.
            var mayBeCovered = marker.Form == MarkerForm.Dot || (marker.Form == MarkerForm.Circle && shrink < 1);
            if (!mayBeCovered)
                points.ForEach(at => labels.Avoid(marker.Bounds(at)));
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        foreach (var (probe, text) in values.Take(MaxValues))
        {
            var marker = Sized(classes.First(entry => entry.Holds(probe)));
            labels.TryValue(text, Place(probe, view), marker.Radius, ValueType);
        }
    }

    private Marker Sized(ProbeClass entry) =>
        entry.Marker with
        {
            Radius = Math.Max(SmallestRadius, entry.Marker.Radius * Math.Min(Size, shrink)),
        };

    private static SKPoint Place(ProbeResult result, Viewport view) =>
        view.ToPaper(result.Probe.Position.Easting, result.Probe.Position.Northing);
}
