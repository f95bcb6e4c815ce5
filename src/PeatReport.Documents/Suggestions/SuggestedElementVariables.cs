using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Suggestions;
using PeatReport.Core.Trials;
using PeatReport.Core.Verdicts;
using PeatReport.Core.Volumes;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Entries;
using PeatReport.Results.Fields;

namespace PeatReport.Documents.Suggestions;

/// <summary>An element before and after all the suggestions are made.</summary>
internal sealed class SuggestedElementVariables(
    SuggestedElement element,
    SuggestionSet set,
    FosPrinter printer,
    Labels labels
) : INamed
{
    public string Id => element.Id;

    public string Kind => element.After.Element.Kind.Key();

    public string Outcome => element.Outcome.Key();

    public bool IsChanged => element.IsChanged;

    public bool HasGeometry => element.After.Element.Geometry is not null;

    /// <summary>It is itself marked so, and not merely held by a turbine or hardstand that is.</summary>
    public bool IsMarkedFixed => element.After.Element.IsFixed;

    public double MovedM => element.MovedMetres;

    public double? BearingDeg => element.BearingDegrees;

    /// <summary>Of its middle, afterwards.</summary>
    public double? Easting => element.After.Element.Geometry?.Centroid.X;

    public double? Northing => element.After.Element.Geometry?.Centroid.Y;

    public StandingVariables Before { get; } = new(element.Before, set.Before, set.KeepOut, printer, labels);

    public StandingVariables After { get; } = new(element.After, set.After, set.KeepOut, printer, labels);

    public int ToProbeCount => set.ToProbe.Count(point => point.Element?.Id == Id);

    /// <summary>Its rating rests on what a walkover found where it stood.</summary>
    public bool HasObservations => element.After.Element.Observations.Count > 0;

    public bool HasTypedWatercourse => element.After.Watercourse is { IsMapped: false };
}

/// <summary>An element's figures in one layout.</summary>
internal sealed class StandingVariables(
    ElementResult result,
    Assessment assessment,
    KeepOut keepOut,
    FosPrinter printer,
    Labels labels
)
{
    private readonly Lazy<bool> isOnConstraint = new(() => keepOut.IsEnteredBy(result.Element));

    public string Status => result.Status.Key();

    /// <summary>After controls and floors. With gaps, it is the least that it can be.</summary>
    public string? Rating => result.Rating?.ToString();

    /// <summary>What it lacks, in words.</summary>
    public IReadOnlyList<string> Lacks => [.. result.Gaps.Select(gap => labels[$"gap_{gap.Key()}"])];

    public FosVariable? Fos => result.Setting.Governing is { } fos ? printer.One(fos.Value, fos.Class) : null;

    public double? DeepestM => result.Ground?.DepthMetres.Max;

    /// <summary>The distance to water in metres, or its band, ready to print.</summary>
    public string? Watercourse => ElementFields.Watercourse.Print(ElementRecorder.Of(result), printer.Limits, labels);

    /// <summary>Null where it is not dug, or none of it is surveyed.</summary>
    public double? DugM3 => Excavation is { IsMeasured: true } dug ? dug.Volume : null;

    /// <summary>Otherwise the volume is only the least that it can be.</summary>
    public bool IsMeasured => Excavation?.IsComplete != false;

    /// <summary>Null for a structure.</summary>
    public double? LengthM => Line?.Length;

    /// <summary>Of the ground along it, with no cut or fill.</summary>
    public double? GradePercent => Line is null ? null : Lines.SteepestPercent(Line, assessment.Grids!.ElevationMetres);

    public bool IsOnConstraint => isOnConstraint.Value;

    public bool IsBadlyPlaced => result.Rating >= RiskRating.Medium || IsOnConstraint;

    public bool IsOfConcern => IsBadlyPlaced || result.Gaps.Count > 0;

    internal RiskRating Rank => result.Rating ?? RiskRating.Negligible;

    private Geometry? Line => result.Element is { IsRoute: true, Geometry: ILineal } ? result.Element.Geometry : null;

    private Excavation? Excavation =>
        assessment.Volumes.Excavations.FirstOrDefault(dug => dug.Element.Id == result.Element.Id);
}
