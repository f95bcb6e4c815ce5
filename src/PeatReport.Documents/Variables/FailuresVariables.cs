using NetTopologySuite.Operation.Distance;
using PeatReport.Core.Desk;
using PeatReport.Core.Elements;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Documents.Desk;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>The record of known failures, which has at least one.</summary>
internal sealed class FailuresVariables(ElementContext context)
{
    private readonly DeskStudy desk = context.Assessment.Desk;

    public int Count => desk.Failures.Count;

    public int OnSiteCount => desk.Failures.Count(failure => failure.IsOnSite);

    public double GeneralAreaKm { get; } = FailureProximity.GeneralAreaMetres / 1000;

    public int InGeneralAreaCount => desk.Failures.Count(failure => failure.IsInGeneralArea);

    /// <summary>The failures that the report lists, the nearest first. There is at least one.</summary>
    public IReadOnlyList<FailureVariables> Listed =>
        [.. desk.NearestFailures.Select(failure => new FailureVariables(failure, context.PlaceDescriber))];

    public bool HasPlan => DeskFigures.HasFailurePlan(desk, context.Assessment.Site);

    /// <summary>The ids of the elements at which the record stands in for an observation.</summary>
    public IReadOnlyList<string> ScoredAt
    {
        get
        {
            var elements = context.Assessment.Elements.Select(result => result.Element);
            var scored = elements.Where(element =>
                element.Substitutes.Any(scored => scored.InferredFrom == EvidenceSource.Failures)
            );
            return [.. scored.Select(element => element.Id).Order(NaturalOrder.Instance)];
        }
    }
}

internal sealed class FailureVariables(FailureDistance near, PlaceDescriber placeDescriber) : INamed
{
    public string Id => near.Failure.Id;

    public string? Date => near.Failure.Date;

    public string? Kind => near.Failure.Kind;

    public string? Source => near.Failure.Source?.TrimEnd('.');

    public string? Comment => near.Failure.Comment?.TrimEnd('.');

    /// <summary>
    /// The nearest element's id. Null where none has a position, and the distance is from the nearest probe.
    /// </summary>
    public string? Element => near.Nearest?.Id;

    public double DistanceM => near.Metres;

    /// <summary>The direction from the element to the failure.</summary>
    public string Direction =>
        DistanceOp.NearestPoints(near.From, near.Failure.Geometry) is [var from, var to]
            ? placeDescriber.Direction(from, to)
            : "";

    public bool IsOnSite => near.IsOnSite;
}
