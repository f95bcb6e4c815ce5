using NetTopologySuite.Geometries;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Changes;
using PeatReport.Results.Entries;
using SkiaSharp;

namespace PeatReport.Documents.Changes;

/// <summary>The plan of both layouts, small enough to sit in the note's text.</summary>
internal sealed class NotePlan(ChangePlan layouts, VersionNames names, Labels labels)
{
    /// <summary>The tallest that a wide figure can be on a portrait page without being reduced.</summary>
    private const float TallestPoints = 286;
    private const float ShortestPoints = 230;
    private const float KeyWidth = 104;
    private const float TickRoom = 14;
    private const float MapRight = PageArea.TextWidth - KeyWidth - 8;

    /// <summary>An extent comes with a margin for a whole sheet, most of which a small plan cannot spare.</summary>
    private const double TrimmedShare = 0.06;

    public Drawing Over(Envelope withMargin)
    {
        var extent = withMargin.Copy();
        extent.ExpandBy(-TrimmedShare * extent.MaxExtent);
        var shapedHeight = (float)((MapRight - TickRoom) * extent.Height / extent.Width) + TickRoom;
        var height = Math.Clamp(shapedHeight, ShortestPoints, TallestPoints);
        var view = Viewport.Fitting(extent, new SKRect(TickRoom, 1, MapRight, height - TickRoom));
        PlanLayer[] layers = [.. layouts.RestrictedGround, new ChangedProbes(layouts.Changes.Probes, labels), layouts];
        void Draw(SKCanvas canvas)
        {
            var pen = new Pen(canvas);
            PlanSheet.DrawMap(pen, view, layers);
            DrawKey(pen, view, layers);
        }

        return new Drawing(PageArea.TextWidth, height, Draw);
    }

    private void DrawKey(Pen pen, Viewport view, PlanLayer[] layers)
    {
        var key = new SKRect(MapRight + 8, 1, PageArea.TextWidth, view.Frame.Bottom);
        MapFurniture.ScaleBar(pen, view, new SKPoint(key.Left + 3, key.Bottom - 5), longest: KeyWidth - 42);
        var arrowTop = MapFurniture.NorthArrow(pen, labels, key.Right - 8, key.Bottom);
        var isRestricted = layouts.Changes.After.RestrictedAreas.Count > 0;
        string[] notes = isRestricted ? [labels.Fill("note_small_plan", ("version", names.After))] : [];
        new PlanLegend(labels, [.. layers.Reverse()], notes).Draw(
            pen,
            key with
            {
                Bottom = arrowTop,
            },
            largestScale: 0.9f
        );
    }

    private sealed class ChangedProbes(IReadOnlyList<ProbeChange> probes, Labels labels) : PlanLayer
    {
        private static readonly Marker Present = new(MarkerForm.Dot, 1.1f, StandardColours.Text);
        private static readonly Marker Gone = new(MarkerForm.Cross, 2, null, new Stroke(StandardColours.Alert, 0.6f));

        private readonly ILookup<bool, ProbeEntry> byPresence = probes.ToLookup(
            probe => probe.After is not null,
            probe => (probe.After ?? probe.Before)!
        );

        public override string LegendTitle => labels["legend_survey_changes"];

        public override IEnumerable<LegendEntry> Legend =>
            byPresence.Select(group =>
                LegendEntry.Point(
                    labels[group.Key ? "legend_probe_added" : "legend_probe_removed"],
                    group.Key ? Present : Gone
                )
            );

        public override void Draw(Pen pen, Viewport view, LabelPlacer labels)
        {
            foreach (var group in byPresence)
            {
                (group.Key ? Present : Gone).Draw(
                    pen,
                    group.Select(probe => view.ToPaper(probe.Easting, probe.Northing))
                );
            }
        }
    }
}
