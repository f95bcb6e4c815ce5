using NetTopologySuite.Index.Strtree;
using PeatReport.Inputs.Layers;

namespace PeatReport.Inputs.Cad;

/// <summary>An R-tree over a list of marks, which finds those that lie near one another.</summary>
internal sealed class MarkIndex
{
    private readonly STRtree<int> tree = new();
    private readonly ComparisonBudget comparisons = new();
    private readonly List<DrawingMark> marks;

    public MarkIndex(List<DrawingMark> marks)
    {
        this.marks = marks;
        foreach (var (i, mark) in marks.Index())
            tree.Insert(mark.Extent, i);
    }

    /// <summary>
    /// The indexes, in order, of the earlier marks whose extents come within a distance of one mark's.
    /// </summary>
    public IEnumerable<int> EarlierWithin(int place, double withinMetres)
    {
        var reach = marks[place].Extent.Copy();
        reach.ExpandBy(withinMetres);
        return comparisons.Spend(tree.Query(reach)).Where(other => other < place).Order();
    }
}
