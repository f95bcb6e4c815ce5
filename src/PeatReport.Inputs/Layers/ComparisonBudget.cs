using PeatReport.Core.Sources;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Layers;

/// <summary>
/// Limits how many shapes are compared with their neighbours, which takes time as the square of those that overlap.
/// </summary>
internal sealed class ComparisonBudget
{
    private long count;

    public IList<T> Spend<T>(IList<T> neighbours)
    {
        TableSize.Require(count += neighbours.Count, Limits.OverlappingPairs, "pairs of shapes that overlap");
        return neighbours;
    }
}
