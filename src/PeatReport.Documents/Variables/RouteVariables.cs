using PeatReport.Core.Assessments;
using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;
using PeatReport.Documents.Desk;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Wording;

namespace PeatReport.Documents.Variables;

/// <summary>The tracks and cables, by length.</summary>
internal sealed class RouteSurveyVariables(Assessment assessment, Labels labels)
{
    private readonly IReadOnlyList<RouteProfile> routes = assessment.Desk.Routes;

    /// <summary>The routes that have a line.</summary>
    public IReadOnlyList<RouteVariables> Routes => [.. routes.Select((route, i) => new RouteVariables(route, i + 1))];

    /// <summary>The ids of the routes that have no line, and so no length.</summary>
    public IReadOnlyList<string> Undrawn =>
        [
            .. assessment
                .Site.Elements.Where(element => element.IsRoute)
                .Select(element => element.Id)
                .Except(routes.Select(route => route.Route.Element.Id))
                .Order(NaturalOrder.Instance),
        ];

    /// <summary>The columns of the tables: tracks by their construction, and then cables.</summary>
    public IReadOnlyList<RouteGroupVariables> Groups =>
        [
            .. Grouped()
                .Select(alike => new RouteGroupVariables(
                    alike.Key.Kind.Key(),
                    alike.Key.Construction?.Key(),
                    alike.Sum(route => route.LengthMetres)
                )),
        ];

    public double LengthM => routes.Sum(route => route.LengthMetres);

    public double NotSurveyedM => routes.Sum(route => route.NotSurveyedMetres);

    /// <summary>Whether a reading that some route rests on did not reach the base.</summary>
    public bool HasLowerBounds => routes.Any(route => route.Route.Setting.Evidence.Unproven.Count > 0);

    /// <summary>The length in each class of depth. Classes with no length are left out.</summary>
    public IReadOnlyList<RouteLengthVariables> ByDepth
    {
        get
        {
            var limits = assessment.Site.Classes.DepthMetres;
            var bands = Band.FromLimits(limits)
                .Select((band, i) => Row(labels.NameOf(band), route => route.MetresByDepth(limits)[i]));
            return WithLength([
                Row(labels["class_no_peat"], route => route.NoPeatMetres),
                .. bands,
                Row(labels["class_not_surveyed"], route => route.NotSurveyedMetres, isUnknown: true),
            ]);
        }
    }

    /// <summary>
    /// The length in each class of slope, which is the ground's and not the route's. Empty with no terrain.
    /// </summary>
    public IReadOnlyList<RouteLengthVariables> BySlope
    {
        get
        {
            var limits = assessment.Site.Classes.SlopeDegrees;
            var bands = Band.FromLimits(limits)
                .Select((band, i) => Row(labels.NameOf(band), route => route.MetresBySlope(limits)[i]));
            return assessment.Grids is null
                ? []
                : WithLength([.. bands, Row(labels["class_no_slope"], route => route.NoSlopeMetres, isUnknown: true)]);
        }
    }

    private static List<RouteLengthVariables> WithLength(List<RouteLengthVariables> rows) =>
        rows.FindAll(row => row.TotalM > 0);

    private RouteLengthVariables Row(string name, Func<RouteProfile, double> metres, bool isUnknown = false) =>
        new(name, [.. Grouped().Select(alike => alike.Sum(metres))], routes.Sum(metres), isUnknown);

    private IEnumerable<IGrouping<(ElementKind Kind, Construction? Construction), RouteProfile>> Grouped()
    {
        static (ElementKind Kind, Construction? Construction) KeyOf(Element element) =>
            (element.Kind, element.Kind == ElementKind.Track ? element.Construction : null);

        return routes
            .GroupBy(route => KeyOf(route.Route.Element))
            .OrderBy(alike => (alike.Key.Kind, alike.Key.Construction is null, alike.Key.Construction));
    }
}

/// <summary>The routes of one kind and construction.</summary>
/// <param name="Construction">How the tracks are built. Null for cables, and for tracks that do not say.</param>
internal sealed record RouteGroupVariables(string Kind, string? Construction, double LengthM);

/// <summary>The length of the routes in one class of depth or slope.</summary>
/// <param name="ByGroupM">The length in each group of routes.</param>
internal sealed record RouteLengthVariables(string Name, IReadOnlyList<double> ByGroupM, double TotalM, bool IsUnknown);

internal sealed class RouteVariables(RouteProfile route, int number) : INamed
{
    private const double MinDrawnMetres = 200;

    public string Id => route.Route.Element.Id;

    /// <summary>The route's number in its figures' names, from 1.</summary>
    public int Number => number;

    public int Sheets => LongSection.SheetsFor(route);

    /// <summary>The sheets, from 1, that have any depth to show. A short spur has none: its plan says all there is.</summary>
    public IReadOnlyList<int> DrawnSheets =>
        route.LengthMetres < MinDrawnMetres
            ? []
            :
            [
                .. route
                    .Stations.Where(station => station.DepthMetres is not null)
                    .Select(station => 1 + (int)(station.ChainageMetres / route.LengthMetres * Sheets))
                    .Distinct(),
            ];

    public double LengthM => route.LengthMetres;

    public string? Construction => route.Route.Element.Construction?.Key();
}
