using PeatReport.Documents.Figures;
using SkiaSharp;

namespace PeatReport.Documents.Plans;

/// <param name="DrawKey">Draws its sample, centred on a point.</param>
internal sealed record LegendEntry(string Text, Action<Pen, SKPoint> DrawKey);

/// <summary>One subject on a plan. Every layer is drawn before any is labelled, and the top layer is labelled first.</summary>
internal abstract class PlanLayer
{
    public virtual string? LegendTitle => null;

    public virtual IEnumerable<LegendEntry> Legend => [];

    public virtual IEnumerable<string> Notes => [];

    public abstract void Draw(Pen pen, Viewport view, LabelPlacer labels);

    public virtual void Label(Viewport view, LabelPlacer labels)
    {
    }
}
