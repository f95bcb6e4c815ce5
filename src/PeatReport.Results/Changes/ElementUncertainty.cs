using PeatReport.Core.Elements;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Entries;

namespace PeatReport.Results.Changes;

/// <summary>What is not known of an element. Its figures are then only bounds, and cannot show an improvement.</summary>
internal static class ElementUncertainty
{
    private static readonly Gap[] DepthGaps = [Gap.NotSurveyed, Gap.NoReading, Gap.PartlySurveyed, Gap.DepthNotProven];

    public static bool IsIncomplete(this ElementEntry element) =>
        element.Status is ElementStatus.NotSurveyed or ElementStatus.Incomplete;

    /// <summary>Accepting a gap does not fill it.</summary>
    public static bool IsDepthInDoubt(this ElementEntry element) =>
        element.Status == ElementStatus.NotSurveyed
        || element.Gaps.Concat(element.WaivedGaps()).Any(DepthGaps.Contains);

    public static bool IsGroundInDoubt(this ElementEntry element) =>
        element.Status == ElementStatus.NotSurveyed
        || element.Gaps.Any(gap => DepthGaps.Contains(gap) || gap == Gap.NoSlope);

    public static IEnumerable<Gap> WaivedGaps(this ElementEntry element) =>
        element.AcceptedGaps?.Select(waiver => waiver.Gap) ?? [];

    /// <summary>The other element that now stands where this one's records were made, if it has moved far from there.</summary>
    public static ElementEntry? InWhosePlaceRecorded(this ElementEntry element, IEnumerable<ElementEntry> layout)
    {
        JudgementEntry?[] records = [element.Observations, element.TypedWatercourse];
        if (records.FirstOrDefault(record => record?.StaleM > 2 * Movements.NudgeMetres) is not { } distant)
            return null;

        var madeAt = (element with { Geometry = distant.MadeAt }).Shape();
        var alike = layout.Where(other => other.Kind == element.Kind);
        return alike.FirstOrDefault(other =>
            Movements.Within(Movements.NudgeMetres, madeAt, other.Shape()) is not null
        );
    }
}
