using PeatReport.Core.Measures;
using PeatReport.Core.Stability;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>A turbine with its hardstand and spur, or any other element alone.</summary>
/// <param name="members">The main element first.</param>
internal sealed class GroupVariables(IReadOnlyList<ElementVariables> members, ElementContext context) : INamed
{
    /// <summary>More would not fit side by side on a sheet.</summary>
    private const int MaxOnSheet = 3;

    public string Id => Main.Id;

    /// <summary>Such as "T1 with its hardstand and spur".</summary>
    public string Title => context.Works.Of(members.Select(member => member.Id));

    public IReadOnlyList<ElementVariables> Members => members;

    public ElementVariables Main => members[0];

    public int ProbeCount => members.SelectMany(member => member.Probes).Distinct().Count();

    public RangeVariables? DepthM => Spanning(member => member.DepthM);

    public RangeVariables? SlopeDeg => Spanning(member => member.SlopeDeg);

    public bool HasLowerBound => members.Any(member => member.HasLowerBound);

    public ElementVariables LeastStable => members.MinBy(member => member.Governing?.Fos.Value ?? double.MaxValue)!;

    /// <summary>The lowest factor of any member in each of the four cases. Empty where none has one.</summary>
    public IReadOnlyList<FosVariable> LowestInEachCase =>
        [
            .. members
                .SelectMany(member => member.Fos?.All.Index() ?? [])
                .GroupBy(each => each.Index, (_, alike) => alike.MinBy(each => each.Item.Value).Item),
        ];

    public ElementVariables Riskiest => members.MaxBy(member => member.RiskScore ?? double.MinValue)!;

    /// <summary>Its rows in a table: one, unless a member has something to say that the others do not.</summary>
    internal IEnumerable<GroupVariables> Rows =>
        IsAlike ? [this] : members.Select(member => new GroupVariables([member], context));

    /// <summary>Its members that have or may have peat, as many together as fit on a sheet.</summary>
    internal IEnumerable<GroupVariables> Sheets =>
        members
            .Where(member => member.Result is not { Status: ElementStatus.NoPeat, Rating: null })
            .Chunk(MaxOnSheet)
            .Select(some => new GroupVariables(some, context));

    private bool IsAlike =>
        members.All(member => IsSound(member.Result))
        && members.DistinctBy(member => (member.OverallRating, member.RatingBeforeControls, member.Status)).Count()
            == 1;

    public static IReadOnlyList<GroupVariables> AllOf(ElementContext context)
    {
        var byId = ElementVariables.Of(context).ToDictionary(element => element.Id);
        return
        [
            .. context.Assessment.Desk.Groups.Select(group => new GroupVariables(
                [.. group.Members.Select(member => byId[member.Id])],
                context
            )),
        ];
    }

    private RangeVariables? Spanning(Func<ElementVariables, RangeVariables?> rangeOf) =>
        RangeVariables.OrNull(
            Summary.Of(
                members.Select(rangeOf).OfType<RangeVariables>().SelectMany(range => (double[])[range.Min, range.Max])
            )
        );

    private static bool IsSound(ElementResult result) =>
        result is { Gaps.Count: 0, Class: <= StabilityClass.Acceptable }
        && !(result.RatingBeforeControls >= RiskRating.Medium);
}
