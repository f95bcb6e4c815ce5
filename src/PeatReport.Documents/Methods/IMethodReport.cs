using NetTopologySuite.Geometries;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Variables;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Methods;

/// <summary>What one risk method adds to a site's report: its variables and its figures.</summary>
internal interface IMethodReport : IMethodVariables
{
    IEnumerable<(string Name, Func<Drawing> Draw)> Figures(FigureContext context, PlanBase map, SurveyPlans survey) =>
        [];

    /// <summary>Sentences that say how an element came by its score, where its observations do not.</summary>
    IEnumerable<string> Explain(ElementResult result) => [];

    /// <summary>The method's own runouts within a window. Null where it has none but the paths that all share.</summary>
    IEnumerable<PlanLayer>? Runouts(FigureContext context, PlanBase map, Envelope window) => null;
}
