using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Measures;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Documents.Charts;
using PeatReport.Documents.Desk;
using PeatReport.Documents.Diagrams;
using PeatReport.Documents.Management;
using PeatReport.Documents.Methods;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Figures;

/// <summary>Which figures a site has. One that has no data on the site is not offered.</summary>
internal static class SiteFigures
{
    public static FigureCatalogue Of(
        Assessment assessment,
        IMethodReport method,
        ReportSources sources,
        FindingList findings,
        PictureLibrary? pictures = null
    )
    {
        var context = new FigureContext(InFixedOrder(assessment), sources.Theme, new Labels(sources.Labels));

        var map = new PlanBase(context, BaseMapLayer.Of(sources.BaseMaps, assessment.Site.Extent, findings));
        var survey = new SurveyPlans(context, map);
        var stability = new StabilityPlans(context, map, survey);
        return new FigureCatalogue(
            pictures ?? new PictureLibrary(sources),
            [
                .. Shared(context, survey, stability),
                .. ForDesign(context, map, survey, stability),
                .. method.Figures(context, map, survey),
                .. Ground(context, map),
                .. new ClosePlans(context, map, survey, method).All(),
                .. new DeskFigures(context, map).All(),
                .. assessment.Management is { } plan ? new ManagementFigures(context, map, stability, plan).All() : [],
            ]
        );
    }

    /// <summary>
    /// The figures that every method has, the slowest first, since they are drawn ahead in this order.
    /// </summary>
    private static IEnumerable<(string, Func<Drawing>)> Shared(
        FigureContext context,
        SurveyPlans survey,
        StabilityPlans stability
    )
    {
        yield return ("layout-plan", survey.Layout);
        yield return ("depth-histogram", () => SurveyCharts.DepthHistogram(context));
        yield return ("depth-plan", survey.Depth);
        if (context.Grids.Slope() is { } slope)
            yield return ("slope-plan", () => survey.Slope(slope));
        yield return ("fos-plan", () => stability.FactorOfSafety(loadCase: null));
        yield return ("fos-case-plans", stability.FourCases);
        foreach (var loadCase in FactorsOfSafety.Cases)
            yield return ($"fos-plan-{loadCase.Key().Replace('_', '-')}", () => stability.FactorOfSafety(loadCase));
        yield return ("buffer-plan", stability.Buffers);
        if (context.Assessment.Bursts is { SquareMetres: > 0 } or { ReadingCount: > 0 })
            yield return ("burst-plan", stability.Bursts);
        yield return ("coverage-plan", survey.Coverage);
        yield return ("probe-plan", survey.Probes);
        yield return ("workflow", () => WorkflowDiagram.Draw(context));
        yield return ("forces", () => ForceDiagram.Draw(context));
        if (context.Assessment.Site.Vanes.Count > 0)
            yield return ("vane-strength", () => SurveyCharts.VaneStrength(context));
        if (context.Assessment.WaterLevels.Count > 0)
            yield return ("water-sensitivity", () => SurveyCharts.WaterSensitivity(context));
    }

    private static IEnumerable<(string, Func<Drawing>)> ForDesign(
        FigureContext context,
        PlanBase map,
        SurveyPlans survey,
        StabilityPlans stability
    )
    {
        if (context.Assessment.Variogram is { Lags.Count: > 0 } fit)
            yield return ("variogram", () => VariogramChart.Draw(context, fit));
        if (context.Grids.DepthError() is not null)
            yield return ("depth-error-plan", survey.DepthError);
        if (context.Assessment.Grids is not { } grids)
            yield break;

        yield return ("storage-plan", stability.Storage);
        yield return ("constraints-plan", () => new ConstraintPlan(context, map, survey, stability).Draw(grids));
    }

    private static IEnumerable<(string, Func<Drawing>)> Ground(FigureContext context, PlanBase map)
    {
        var site = context.Assessment.Site;
        Drawing RatingPlan()
        {
            var ratings = new RatingLayer(context);
            return map.Draw(ground: [], [ratings], [context.Labels["note_ratings"]], ratings.NameOf);
        }

        yield return ("rating-plan", RatingPlan);
        if (site.Terrain is not null)
            yield return ("path-plan", new ReceptorPlans(context, map).Paths);

        var places = site.Logs.Select(log => log.Position?.ToPoint()).OfType<Point>();
        Drawing LogPlan() =>
            map.CoveringNear(places)
                .Draw(ground: [], over: [], notes: [], top: new LogLayer(site.Logs, context.Labels));
        if (places.Any())
            yield return ("log-plan", LogPlan);

        foreach (var (i, log) in InvestigationVariables.Drawn(site).Index())
        {
            foreach (var part in Enumerable.Range(0, LogSheet.SheetsFor(log)))
                yield return ($"log-{i + 1}-{part + 1}", () => new LogSheet(context, log, part).Draw());
        }

        foreach (var (i, section) in context.Assessment.Sections.Index())
            yield return ($"slope-section-{i + 1}", () => new SectionDrawing(context, section).Draw());
    }

    /// <summary>
    /// The assessment with its lists sorted, so that what is drawn on top, and which label finds room, does not depend
    /// on the order of a table's rows.
    /// </summary>
    public static Assessment InFixedOrder(Assessment assessment)
    {
        var probes = assessment
            .Probes.OrderBy(result => result.Probe.Position.Northing)
            .ThenBy(result => result.Probe.Position.Easting)
            .ThenBy(result => result.Probe.DepthMetres);
        var elements = assessment.Elements.OrderBy(result => result.Element.Id, NaturalOrder.Instance);
        var vanes = assessment.Site.Vanes.OrderBy(vane => vane.DepthMetres).ThenBy(vane => vane.StrengthKpa);
        return assessment with
        {
            Probes = [.. probes],
            Elements = [.. elements],
            Site = assessment.Site with { Vanes = [.. vanes] },
        };
    }
}
