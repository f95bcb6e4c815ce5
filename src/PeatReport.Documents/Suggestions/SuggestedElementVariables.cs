using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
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

    /// <summary>Even with every suggestion made, it is rated Medium or High, has a gap, or lies on a constraint.</summary>
    public bool IsUnresolved => element.IsUnresolved;

    /// <summary>The constraints that it leaves and the crossings that it saves, in words.</summary>
    public IReadOnlyList<string> Avoids => StandingVariables.WordsFor(element.Avoids, labels);

    public bool HasGeometry => element.After.Element.Geometry is not null;

    /// <summary>It is itself marked so, and not merely held by a turbine or hardstand that is.</summary>
    public bool IsMarkedFixed => element.After.Element.IsFixed;

    public double MovedM => element.MovedMetres;

    public double? BearingDeg => element.BearingDegrees;

    /// <summary>The easting of its middle, afterwards.</summary>
    public double? Easting => element.After.Element.Geometry?.Centroid.X;

    public double? Northing => element.After.Element.Geometry?.Centroid.Y;

    public StandingVariables Before { get; } = new(element.Before, set.Before, set.ConstraintChecker, printer, labels);

    public StandingVariables After { get; } = new(element.After, set.After, set.ConstraintChecker, printer, labels);

    public int ToProbeCount => set.ToProbe.Count(point => point.Element?.Id == Id);

    /// <summary>Its rating rests on what a walkover found where it stood.</summary>
    public bool HasObservations => element.After.Element.Observations.Count > 0;

    public bool HasTypedWatercourse => element.After.Watercourse is { IsMapped: false };
}

/// <summary>An element's figures in one layout.</summary>
internal sealed class StandingVariables(
    ElementResult result,
    Assessment assessment,
    ConstraintChecker constraintChecker,
    FosPrinter printer,
    Labels labels
)
{
    private readonly Lazy<List<Encroachment>> constraints = new(() => constraintChecker.Under(result));

    public string Status => result.Status.Key();

    /// <summary>Its rating after controls and floors. With gaps, it is the least that it can be.</summary>
    public string? Rating => result.Rating?.ToString();

    /// <summary>Its rating once its walkover is confirmed, and a track is stated to be founded.</summary>
    public string? ExpectedRating => SitingScore.RatingOf(result)?.ToString();

    /// <summary>What it lacks, in words.</summary>
    public IReadOnlyList<string> Lacks => [.. result.Gaps.Select(gap => labels[$"gap_{gap.Key()}"])];

    /// <summary>It has moved so far that its walkover counts as a gap until it is confirmed.</summary>
    public bool NeedsWalkover => result.Gaps.Contains(Gap.StaleObservations);

    /// <summary>The constraints that it lies on, in words.</summary>
    public IReadOnlyList<string> LiesOn => WordsFor(constraints.Value, labels);

    public FosVariable? Fos => result.Setting.Governing is { } fos ? printer.One(fos.Value, fos.Class) : null;

    public double? DeepestM => result.Ground?.DepthMetres.Max;

    /// <summary>The distance to water in metres, or its band, ready to print.</summary>
    public string? Watercourse => ElementFields.Watercourse.Print(ElementRecorder.Of(result), printer.Limits, labels);

    /// <summary>The peat to be dug. Null where it is not dug, or none of it is surveyed.</summary>
    public double? DugM3 => Excavation is { IsMeasured: true } dug ? dug.Volume : null;

    /// <summary>Whether all of it is surveyed. Otherwise the volume is only the least that it can be.</summary>
    public bool IsMeasured => Excavation?.IsComplete != false;

    /// <summary>The length of a route. Null for a structure.</summary>
    public double? LengthM => Line?.Length;

    /// <summary>The steepest grade of the ground along it, with no cut or fill.</summary>
    public double? GradePercent =>
        Line is null ? null : RouteGeometry.SteepestPercent(Line, assessment.Grids!.ElevationMetres);

    public bool IsOnConstraint => constraints.Value.Count > 0;

    public bool IsBadlyPlaced => Rank >= RiskRating.Medium || IsOnConstraint;

    public bool IsOfConcern => IsBadlyPlaced || result.SitingGaps.Any();

    internal RiskRating Rank => SitingScore.RatingOf(result) ?? RiskRating.Negligible;

    /// <summary>The least radius of its bends. Null for a structure, and for a straight route.</summary>
    public double? BendRadiusM =>
        Line is not null && Bends.TightestMetres(Line) is < 10_000 and var metres ? metres : null;

    private Geometry? Line => result.Element is { IsRoute: true, Geometry: ILineal } ? result.Element.Geometry : null;

    private Excavation? Excavation =>
        assessment.Volumes.Excavations.FirstOrDefault(dug => dug.Element.Id == result.Element.Id);

    /// <summary>One phrase for each kind, with the names of those that have one.</summary>
    internal static List<string> WordsFor(IEnumerable<Encroachment> all, Labels labels)
    {
        string Phrase(IGrouping<string, Encroachment> alike)
        {
            var names = string.Join(", ", alike.Select(each => each.Name).OfType<string>().Distinct());
            return labels[$"encroachment_{alike.Key}"] + (names == "" ? "" : $" ({names})");
        }

        return [.. all.GroupBy(each => each.Kind).Select(Phrase)];
    }
}
