using PeatReport.Core.Formatting;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Desk;
using PeatReport.Documents.Methods;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Figures;

/// <summary>The detail sheets and the strip sheets.</summary>
internal sealed class ClosePlans(FigureContext context, PlanBase map, SurveyPlans survey, IMethodReport method)
{
    private readonly ReceptorPlans receptors = new(context, map);
    private readonly FosPrinter printer = new(context.Assessment);

    private Labels Labels => context.Labels;

    public IEnumerable<(string, Func<Drawing>)> All()
    {
        foreach (var (i, sheet) in DetailSheet.AllOf(context).Index())
            yield return ($"detail-plan-{i + 1}", () => Draw(sheet));
        foreach (var (i, sheet) in StripSheet.AllOf(context).Index())
            yield return ($"strip-plan-{i + 1}", () => Draw(sheet));
    }

    private Drawing Draw(DetailSheet sheet)
    {
        string? GoverningAt(ElementResult result) =>
            result is { IsGroundInDoubt: false, Setting.Governing: { } governing }
                ? $"F {printer.Print(governing.Value)}"
                : null;

        PlanMap MapOf(Detail detail, Viewport view)
        {
            var ground = view.Ground;
            var features = context.Assessment.Site.Desk.Features.Where(feature =>
                ground.Intersects(feature.Geometry.EnvelopeInternal)
            );
            PlanLayer[] over =
            [
                .. receptors.Layers(ground),
                .. method.Runouts(context, map, ground) ?? receptors.Slides(detail.Subjects),
                survey.DepthsIn(view),
            ];
            var layers = map.LayersIn(
                view,
                GroundIn(view, context.Grids.LowestClass()),
                over,
                new WalkoverLayer([.. features], Labels),
                GoverningAt
            );
            return new PlanMap(view, layers, TitleOf(detail));
        }

        var basis = Labels[context.Assessment.Grids is null ? "note_probes_only" : "note_interpolated"];
        return PlanSheet.Draw(
            map.Sheet(),
            [.. sheet.Details.Select(each => MapOf(each.Detail, each.View))],
            [Labels["note_detail"], basis]
        );
    }

    private string TitleOf(Detail detail)
    {
        var gravest = detail.Subjects.MinBy(subject => RatingGroups.Keys.IndexOf(RatingGroups.KeyOf(subject)))!;
        var rating = Labels[$"rating_{RatingGroups.KeyOf(gravest).ToLowerInvariant()}"];
        var isOwn = RatingGroups.KeyOf(gravest) == RatingGroups.KeyOf(detail.Subjects[0]);
        return Labels.Fill(
            isOwn ? "detail_title" : "detail_title_other",
            ("name", detail.Name),
            ("other", gravest.Element.Id),
            ("rating", rating)
        );
    }

    private Drawing Draw(StripSheet sheet)
    {
        var (ratings, chainages) = (new RatingLayer(context), new ChainageLayer(context));
        PlanMap MapOf(Strip strip)
        {
            var view = strip.View;
            var layers = map.LayersIn(
                view,
                GroundIn(view, context.Grids.Depth()),
                [.. receptors.Layers(view.Ground), ratings, survey.DepthsIn(view)],
                chainages
            );
            var title = Labels.Fill(
                "strip_title",
                ("name", strip.Route),
                ("from", $"{strip.FromMetres:N0}"),
                ("to", $"{strip.ToMetres:N0}")
            );
            return new PlanMap(view, layers, title);
        }

        return PlanSheet.Draw(map.Sheet(), [.. sheet.Strips.Select(MapOf)], [Labels["note_strip"]]);
    }

    private IEnumerable<PlanLayer?> GroundIn(Viewport view, GridLayer? layer) =>
        layer is null
            ? []
            : [CellLayer.Within(view.Ground, layer, map.CellOpacity), .. survey.Cells(layer).OfType<UnsurveyedLayer>()];
}
