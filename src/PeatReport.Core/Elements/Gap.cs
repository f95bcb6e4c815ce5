using System.Text.Json.Serialization;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Elements;

/// <summary>Something that an element's assessment needs and does not have.</summary>
[JsonConverter(typeof(KeyJsonConverter<Gap>))]
internal enum Gap
{
    NotSurveyed,

    /// <summary>The element's depths are all interpolated, and it is a structure or is taken to have no peat.</summary>
    NoReading,
    PartlySurveyed,

    /// <summary>Readings that its depth rests on did not reach the base of the peat.</summary>
    DepthNotProven,
    NoSlope,

    /// <summary>The terrain's cells could hide a bank on which it would fall short.</summary>
    CoarseTerrain,

    /// <summary>The element falls short only by the slope of a surface model, or of heights in whole metres.</summary>
    UnfitTerrain,

    /// <summary>The element stands only by a high design strength, which no test shows.</summary>
    UntestedStrength,

    /// <summary>A vane read below the end of its scale, and it would fall short if the peat were very weak.</summary>
    StrengthBelowScale,

    /// <summary>
    /// The element is a track that would fall short if it floated, and the layout does not say whether it does.
    /// </summary>
    ConstructionNotStated,

    /// <summary>
    /// The element is a sloping borrow pit that stores peat, and no section shows what holds that in.
    /// </summary>
    NothingRetains,
    NoWatercourse,
    NoObservations,
    FactorNotRecorded,

    /// <summary>The observations were made where the element no longer stands.</summary>
    StaleObservations,

    /// <summary>Not all of its footprint is on the likelihood map, or it has none.</summary>
    NotScored,
    RunoutUnknown,

    /// <summary>A slide could start there, and no water is mapped for it to reach.</summary>
    NoReceptors,
}

/// <summary>A gap that the engineer has accepted, so that it no longer leaves the element incomplete.</summary>
internal sealed record Waiver(Gap Gap, Acceptance Acceptance);

internal static class Gaps
{
    /// <summary>Every code under <c>accepted</c> that can lift a gap.</summary>
    public static IEnumerable<FindingCode> AcceptableCodes =>
        Enum.GetValues<Gap>().SelectMany(gap => gap.LiftedBy()).Distinct();

    /// <summary>The gap's code among the reasons for a verdict.</summary>
    public static FindingCode Code(this Gap gap) =>
        gap switch
        {
            Gap.NotSurveyed => FindingCodes.ElementNotSurveyed,
            Gap.NoReading => FindingCodes.ElementWithoutReading,
            Gap.PartlySurveyed => FindingCodes.ElementPartlySurveyed,
            Gap.DepthNotProven => FindingCodes.DepthLowerBound,
            Gap.NoSlope => FindingCodes.ElementWithoutSlope,
            Gap.CoarseTerrain => FindingCodes.CoarseTerrain,
            Gap.UnfitTerrain => FindingCodes.UnfitTerrain,
            Gap.UntestedStrength => FindingCodes.UntestedStrength,
            Gap.StrengthBelowScale => FindingCodes.VaneUpperBound,
            Gap.ConstructionNotStated => FindingCodes.ConstructionNotStated,
            Gap.NothingRetains => FindingCodes.PitWithoutSection,
            Gap.NoWatercourse => FindingCodes.ElementWithoutWatercourse,
            Gap.NoObservations => FindingCodes.ElementWithoutObservations,
            Gap.FactorNotRecorded => FindingCodes.FactorNotRecorded,
            Gap.StaleObservations => FindingCodes.StaleJudgement,
            Gap.NotScored => FindingCodes.ElementNotScored,
            Gap.RunoutUnknown => FindingCodes.RunoutOffTerrain,
            Gap.NoReceptors => FindingCodes.ElementWithoutReceptors,
            _ => throw new ArgumentOutOfRangeException(nameof(gap)),
        };

    /// <summary>
    /// The codes whose acceptance lifts a gap. No reason can stand in for a survey. Unfit terrain is accepted as a
    /// whole instead, and then sets its floors.
    /// </summary>
    public static FindingCode[] LiftedBy(this Gap gap) =>
        gap switch
        {
            Gap.NotSurveyed or Gap.NoReading or Gap.PartlySurveyed or Gap.UnfitTerrain => [],
            Gap.NoSlope => [gap.Code(), FindingCodes.ElementOffTerrain, FindingCodes.ProbeWithoutSlope],
            Gap.NoObservations => [gap.Code(), FindingCodes.FactorNotRecorded],
            _ => [gap.Code()],
        };
}
