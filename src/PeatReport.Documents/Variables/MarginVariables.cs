using PeatReport.Core.Elements;
using PeatReport.Results.Fields;

namespace PeatReport.Documents.Variables;

/// <summary>How wrong the strength may be at an element that has a factor of safety, and what it could store.</summary>
internal sealed class MarginVariables(
    ElementVariables element,
    Margins margins,
    StrengthMargin atRequired,
    StrengthMargin atFailure
)
{
    /// <summary>
    /// The strength at which the element just reaches the required factor, ready to print. It is never rounded across
    /// the design strength or the lowest vane.
    /// </summary>
    public string StrengthAtRequiredKpa => element.Print(ElementFields.StrengthAtRequired) ?? "";

    public string StrengthAtFailureKpa => element.Print(ElementFields.StrengthAtFailure) ?? "";

    /// <summary>The strength that was taken at the place that falls short first.</summary>
    public double DesignStrengthKpa => atRequired.TakenKpa;

    public bool FallsShort => DesignStrengthKpa < atRequired.Kpa;

    public bool Fails => !atFailure.IsLocal && atFailure.TakenKpa < atFailure.Kpa;

    /// <summary>Whether the place that would fail first is in a local patch.</summary>
    public bool IsLocal => atFailure.IsLocal;

    public bool IsShortDrained => margins.IsShortDrained;

    public double? LowestVaneKpa => element.Result.Setting.WeakestVane?.StrengthKpa;

    /// <summary>Whether the footprint falls short at the strength of a vane.</summary>
    public bool IsVaneShort =>
        element.Result.Floors.Any(floor => floor is { Vane: not null, Kind: not FloorKind.FailingNearby });

    /// <summary>The height of peat that the footprint could store. Null where nothing there sets a limit.</summary>
    public double? AllowableStorageM => margins.AllowableStorageMetres;

    /// <summary>Whether the survey has no gap here. With one, the true margins may be smaller.</summary>
    public bool IsComplete => !element.Result.IsGroundInDoubt;

    public static MarginVariables? Of(ElementVariables element) =>
        element.Result.Ground?.Margins is { AtRequired: { } atRequired, AtFailure: { } atFailure } margins
            ? new MarginVariables(element, margins, atRequired, atFailure)
            : null;
}
