using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Documents.Plans;

/// <summary>
/// One subject on a plan. Every layer is drawn before any is labelled, and the top layer is labelled first.
/// </summary>
internal abstract class PlanLayer
{
    /// <summary>The heading of its part of the legend, which layers with the same title share.</summary>
    public abstract string LegendTitle { get; }

    public bool IsLabelledLast { get; set; }

    public virtual IEnumerable<LegendEntry> Legend => [];

    public virtual IEnumerable<string> Notes => [];

    public virtual IEnumerable<Underlay> Underlays(Viewport view) => [];

    public virtual void Draw(Pen pen, Viewport view, LabelPlacer labels) { }

    public virtual void Label(Viewport view, LabelPlacer labels) { }
}
