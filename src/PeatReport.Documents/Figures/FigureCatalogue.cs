using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Core.Stability;
using PeatReport.Documents.Charts;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Structure;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;

namespace PeatReport.Documents.Figures;

internal sealed record FigureContext(Assessment Assessment, Theme Theme, Labels Labels)
{
    /// <summary>The width of the text on a portrait page, in points, at which figures are drawn so that their type is true to size.</summary>
    public const float TextWidth = 470;
}

/// <summary>The figures that a template can ask for by name. One that has no data on this site is not offered.</summary>
internal sealed class FigureCatalogue
{
    private readonly Dictionary<string, Func<Caption, Drawing>> figures = [];

    public FigureCatalogue(PictureLibrary pictures) => Pictures = pictures;

    public FigureCatalogue(FigureContext context, PictureLibrary pictures, BaseMapLayer? baseMap)
        : this(pictures)
    {
        var map = new PlanBase(context, baseMap);
        var survey = new SurveyPlans(context, map);
        var stability = new StabilityPlans(context, map, survey);

        figures["workflow"] = _ => WorkflowDiagram.Draw(context);
        figures["forces"] = _ => ForceDiagram.Draw(context);
        figures["depth-histogram"] = _ => SurveyCharts.DepthHistogram(context);
        figures["depth-plan"] = survey.Depth;
        figures["layout-plan"] = survey.Layout;
        figures["coverage-plan"] = survey.Coverage;
        figures["buffer-plan"] = stability.Buffers;
        foreach (var loadCase in FactorsOfSafety.Cases)
            figures[$"fos-plan-{loadCase.Key().Replace('_', '-')}"] = caption => stability.FactorOfSafety(caption, loadCase);

        if (context.Assessment.Grids is { } grids)
            figures["slope-plan"] = caption => survey.Slope(caption, grids);
        if (context.Assessment.Site.Vanes.Count > 0)
            figures["vane-strength"] = _ => SurveyCharts.VaneStrength(context);
        if (context.Assessment.WaterLevels.Count > 0)
            figures["water-sensitivity"] = _ => SurveyCharts.WaterSensitivity(context);
        AddGround(context, map);
        foreach (var (name, draw) in MethodFigures.Of(context, map, survey))
            figures[name] = draw;
    }

    public PictureLibrary Pictures { get; }

    public IEnumerable<string> Names => figures.Keys;

    public void Add(string name, Func<Caption, Drawing> draw) => figures[name] = draw;

    public Drawing? Draw(string name, Caption caption) => figures.GetValueOrDefault(name)?.Invoke(caption);

    private void AddGround(FigureContext context, PlanBase map)
    {
        var site = context.Assessment.Site;
        var places = site.Logs.Select(log => log.Position?.ToPoint()).OfType<Point>().ToList();
        if (places.Count > 0)
            figures["log-plan"] = caption => map.Covering(places).Draw(caption, [], [], [], top: new LogLayer(site.Logs, context.Labels));

        foreach (var (i, log) in InvestigationVariables.Drawn(site).Index())
        {
            foreach (var part in Enumerable.Range(0, LogSheet.SheetsFor(log)))
                figures[$"log-{i + 1}-{part + 1}"] = _ => new LogSheet(context, log, part).Draw();
        }

        foreach (var (i, section) in context.Assessment.Sections.Index())
            figures[$"slope-section-{i + 1}"] = _ => new SectionDrawing(context, section).Draw();
    }
}
