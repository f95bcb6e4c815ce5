using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Risk;
using PeatReport.Core.Weighted;
using PeatReport.Documents.Methods;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Weighted;

/// <summary>The weighted method's part of the report.</summary>
internal sealed class WeightedReport(WeightedStudy study) : IMethodReport
{
    public bool ShowsPhotosByElement => true;

    public IPluginValues OfElement(ElementRisk risk, Labels labels) =>
        new WeightedVariables((WeightedRisk)risk, study.Scales, labels);

    public IPluginValues OfSite(Assessment assessment, IReadOnlyList<ElementVariables> elements, Labels labels) =>
        new WeightedScaleVariables(study, elements, labels);

    public IEnumerable<(string Name, Func<Drawing> Draw)> Figures(
        FigureContext context,
        PlanBase map,
        SurveyPlans survey
    )
    {
        yield return ("risk-chart", () => new RiskChart(context, study.Scales).Draw());

        var site = context.Assessment.Site;
        var labels = ElementLabels.Of(site);
        foreach (var element in site.Elements.Where(element => element.Geometry is not null))
            yield return ($"local-map-{labels[element.Id]}", () => survey.Local(element));

        if (context.Assessment.Grids is not { } grids || study.Derivation.Landform is not { } landform)
            yield break;

        var plans = new ScorePlans(context, map, grids);
        Func<Drawing> PlanOf(string factor, Func<Position, double?> valueAt) =>
            () => plans.Measured(study.Scales[factor], valueAt);

        yield return ("plan-curvature-plan", PlanOf(WeightedScales.PlanCurvature, landform.PlanCurvatureAt));
        yield return ("profile-curvature-plan", PlanOf(WeightedScales.ProfileCurvature, landform.ProfileCurvatureAt));
        if (study.Method.Moisture is { } moisture)
            yield return ("moisture-plan", PlanOf(WeightedScales.MoistureIndex, moisture.At));
    }
}
