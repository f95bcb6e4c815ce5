using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Workbench.Exploring;

/// <summary>An element that has rows in the table of moves.</summary>
/// <param name="Now">Null where the layout has since been redrawn, so that the move was not made.</param>
internal sealed record SavedMove(string Id, Position Drawn, Position? Now, string? Reason);

/// <summary>What there is to see before a revision is issued.</summary>
/// <param name="Gaps">What makes the assessment incomplete.</param>
internal sealed record RevisionSheet(IReadOnlyList<string> Gaps, IReadOnlyList<SavedMove> Moves)
{
    public static RevisionSheet Of(ValueWriter values)
    {
        static SavedMove MoveOf(Element element) =>
            new(
                element.Id,
                ElementMove.CentreOf(element.Unmoved().Geometry!),
                element.AsDrawn is null ? null : ElementMove.CentreOf(element.Geometry!),
                element.MoveReason
            );

        var moved = values
            .Assessment.Site.Elements.Where(element => element.MoveSources.Count > 0)
            .OrderBy(element => element.Id, NaturalOrder.Instance);
        return new(SiteMap.ReasonsOf(values, Verdict.Incomplete), [.. moved.Select(MoveOf)]);
    }
}
