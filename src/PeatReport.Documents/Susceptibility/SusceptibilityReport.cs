using NetTopologySuite.Geometries;
using PeatReport.Core.Assessments;
using PeatReport.Core.Formatting;
using PeatReport.Core.Risk;
using PeatReport.Core.Susceptibility;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Methods;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Susceptibility;

/// <summary>The susceptibility method's part of the report.</summary>
internal sealed class SusceptibilityReport(SusceptibilityStudy study) : IMethodReport
{
    public IPluginValues OfElement(ElementRisk risk, Labels labels)
    {
        var own = (SusceptibilityRisk)risk;
        return new ElementLikelihoodVariables(own.Likelihood, own.Risk, [.. own.Sources.Select(source => source.Id)]);
    }

    public IPluginValues OfSite(Assessment assessment, IReadOnlyList<ElementVariables> elements, Labels labels) =>
        new SusceptibilityVariables(study, assessment.Site, study.Grids, labels);

    public IEnumerable<PlanLayer> Runouts(FigureContext context, PlanBase map, Envelope window) =>
        new SusceptibilityPlans(context, map, study.Grids, study).RunoutLayers(window);

    public IEnumerable<(string Name, Func<Drawing> Draw)> Figures(
        FigureContext context,
        PlanBase map,
        SurveyPlans survey
    )
    {
        var plans = new SusceptibilityPlans(context, map, study.Grids, study);
        foreach (var (i, layer) in study.Likelihood.Layers.Index())
            yield return ($"factor-plan-{i + 1}", () => plans.Factor(layer));

        yield return ("factor-plans", plans.Factors);
        yield return ("likelihood-plan", plans.Likelihood);
        yield return ("receptor-plan", plans.Receptors);
        yield return ("runout-plan", plans.Runouts);
        yield return ("reach-chart", () => new ReachChart(context, study.Scales.Zones).Draw());
    }

    public IEnumerable<string> Explain(ElementResult result)
    {
        if (
            result
            is not { Risk: SusceptibilityRisk { Likelihood: { } likelihood } risk, Ground: { Frame: { } frame } ground }
        )
        {
            yield break;
        }

        var scores = study.Likelihood.Score;
        var cells = ground
            .Extent.CellsOnFootprint.Select(cell => scores.Frame.IndexAt(frame.CentreOf(cell)))
            .OfType<int>();
        if (
            cells
                .Where(cell => study.Likelihood.At(cell) is not null)
                .OrderByDescending(cell => scores.Values[cell])
                .ToList()
            is [var worst, ..]
        )
        {
            var parts = study.Likelihood.Layers.Select(layer =>
                $"{layer.Factor.Title.ToLowerInvariant()} {layer.Scores[worst]}"
            );
            yield return $"The worst ground under it scores {scores.Values[worst]}: {string.Join(", ", parts)}.";
        }

        yield return risk.Sources.MaxBy(source => source.MinRisk) is { } source
            ? $"A slide from it has a likelihood of {source.Source.Likelihood} and a consequence of {(source.Consequence is null ? "at least " : "")}{source.MinConsequence}, and the risk is their product."
            : $"Its likelihood is {likelihood}. No runout is traced below {study.Scales.SourceLikelihood}, so the risk is the likelihood alone.";
    }
}
