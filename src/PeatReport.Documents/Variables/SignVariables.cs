using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Elements;
using PeatReport.Core.Sites;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>A known failure, a crack or a pipe near the works.</summary>
/// <param name="Kind">The kind of sign: failure, crack or pipe.</param>
/// <param name="Place">Where it is, such as "at T1" or "40 m north of T2".</param>
internal sealed record SignVariables(string Kind, string? Id, string Place)
{
    /// <summary>
    /// A failure counts from further off than a crack or a pipe, since it shows what the whole hillside can do.
    /// </summary>
    private const double FailureReachMetres = 500;

    /// <summary>
    /// Failures, then cracks, then pipes; of each the nearest to the works first. With no layout, all on the site.
    /// </summary>
    public static IReadOnlyList<SignVariables> AllOf(Assessment assessment, PlaceDescriber placeDescriber)
    {
        var site = assessment.Site;
        var finder = new FailureFinder(site);
        List<Geometry> works = [.. site.Elements.Select(finder.PlaceOf).OfType<Geometry>()];

        var failures =
            from near in assessment.Desk.Failures
            where near.IsOnSite || near.Metres <= FailureReachMetres
            select new SignVariables(
                "failure",
                near.Failure.Id,
                placeDescriber.Of(near.Failure.Geometry, stepMetres: 1)
            );
        var features =
            from feature in site.Desk.Features
            where feature.Kind is FeatureKind.Crack or FeatureKind.Pipe
            let metres = works.Select(place => place.Distance(feature.Geometry)).DefaultIfEmpty().Min()
            where metres <= Math.Max(NearFeature.ReachMetres, site.GroundRules.InstabilityReachMetres)
            orderby feature.Kind, metres, feature.Id
            select new SignVariables(
                feature.Kind.Key(),
                feature.Id,
                placeDescriber.Of(feature.Geometry, stepMetres: 1)
            );
        return [.. failures, .. features];
    }
}
