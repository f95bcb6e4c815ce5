using PeatReport.Core.Grids;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>How two of the works stand to each other, which a move must not spoil.</summary>
internal sealed record Contact(double GapMetres, double OverlapSquareMetres, bool IsJoin)
{
    private const double SlackMetres = 0.5;
    private const double SliverSquareMetres = 1;

    /// <summary>
    /// The extra overlap allowed to a track that follows a structure, and so meets it at a new angle.
    /// </summary>
    private const double FollowingSquareMetres = 50;

    /// <summary>Two routes may cross or share ground as they like.</summary>
    private bool MayOverlap { get; init; }

    public static Contact Between(PlacedElement first, PlacedElement second)
    {
        var gap = first.Footprint.Distance(second.Footprint);
        var isJoin = (first.Element.IsRoute || second.Element.IsRoute) && gap <= PlacedElement.JoinMetres;
        var overlap = gap > 0 ? 0 : ConstraintChecker.Shared(first.Footprint, second.Footprint).Area;
        return new(gap, overlap, isJoin) { MayOverlap = first.Element.IsRoute && second.Element.IsRoute };
    }

    /// <summary>Whether two works that were joined are joined still, and two that were clear are clear.</summary>
    public bool IsKeptBy(PlacedElement first, PlacedElement second, bool isFollowing = false)
    {
        if (IsJoin && !first.Footprint.IsWithin(second.Footprint, GapMetres + SlackMetres))
            return false;
        if (MayOverlap || !first.Footprint.Intersects(second.Footprint))
            return true;
        if (GapMetres > 0 && !IsJoin)
            return false;

        var allowed = OverlapSquareMetres + (isFollowing ? FollowingSquareMetres : SliverSquareMetres);
        return ConstraintChecker.Shared(first.Footprint, second.Footprint).Area <= allowed;
    }
}
