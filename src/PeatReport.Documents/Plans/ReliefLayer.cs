using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Grids;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Documents.Plans;

/// <summary>Hillshade and contours, made once for all the plans.</summary>
internal sealed class ReliefLayer : PlanLayer
{
    private const int ContourCells = 300;
    private const int MaxContours = 40;
    private const int IndexEvery = 5;
    private const double MinIntervalMetres = 0.5;

    /// <summary>The shortest contour that is labelled, in points on the paper.</summary>
    private const float MinLabelledLength = 80;

    private static readonly Colour Brown = new(0x80, 0x62, 0x40);
    private static readonly Stroke Minor = new(Brown.Tint(0.3), 0.22f);
    private static readonly Stroke Index = new(Brown, 0.5f);

    private readonly Labels labels;
    private readonly bool isLocal;

    private readonly Lazy<(double Interval, List<(double Level, Geometry Line)> Lines)> contours;

    /// <param name="isLocal">True for a small map, which has fewer contours.</param>
    public ReliefLayer(Grid elevation, Labels labels, bool isLocal = false)
    {
        this.labels = labels;
        this.isLocal = isLocal;
        Shade = new HillshadeLayer(elevation);
        contours = new(() => Trace(elevation, isLocal));
    }

    public override string LegendTitle => labels["legend_map"];

    public override IEnumerable<LegendEntry> Legend =>
        [
            LegendEntry.Line(
                labels.Fill(
                    isLocal ? "legend_local_contours" : "legend_contours",
                    ("interval", Numbers.Plain(contours.Value.Interval))
                ),
                Index
            ),
        ];

    /// <summary>The hillshade, as a layer of its own, since only plans with no coloured ground take it.</summary>
    public PlanLayer Shade { get; }

    public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
    {
        foreach (var group in contours.Value.Lines.GroupBy(contour => IsIndex(contour.Level), contour => contour.Line))
        {
            using var path = view.PathOf(group);
            pen.Shape(path, null, group.Key ? Index : Minor);
        }
    }

    public override void Label(Viewport view, LabelPlacer labels)
    {
        var type = new Lettering(6, RunStyle.Italic, Colour: Brown);
        foreach (var (level, line) in contours.Value.Lines)
        {
            if (!IsIndex(level) || line.Length * view.PointsPerMetre <= MinLabelledLength)
                continue;

            // The first spot with room, from a third of the way along.
            foreach (var point in line.Coordinates.Skip(line.NumPoints / 3))
            {
                if (labels.TryOver(Numbers.Plain(level), view.ToPaper(point), type))
                    break;
            }
        }
    }

    private bool IsIndex(double level) => Math.Round(level / contours.Value.Interval) % IndexEvery == 0;

    private static (double Interval, List<(double Level, Geometry Line)> Lines) Trace(Grid elevation, bool isLocal)
    {
        var coarse = Downsampling.AtMost(elevation, isLocal ? ContourCells / 4 : ContourCells);
        var known = coarse.Values.Where(value => !float.IsNaN(value)).ToList();
        var reliefMetres = known.Count == 0 ? 0 : known.Max() - known.Min();
        var max = isLocal ? MaxContours / 2 : MaxContours;
        var interval = RoundNumbers.AtLeast(Math.Max(MinIntervalMetres, reliefMetres / max));
        return (interval, [.. Contours.Of(coarse, interval)]);
    }
}
