using PeatReport.Core.Constraints;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;
using PeatReport.Core.Stability;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Plans;

/// <summary>All the ground that works should keep off, on one sheet for the layout's designer.</summary>
internal sealed class ConstraintPlan(FigureContext context, PlanBase map, SurveyPlans survey, StabilityPlans stability)
{
    private Labels Labels => context.Labels;

    private Site Site => context.Assessment.Site;

    /// <param name="more">Further layers, which are drawn over the constraints.</param>
    public Drawing Draw(SiteGrids grids, params PlanLayer[] more)
    {
        var first = Labels["legend_first_order"];
        var second = Labels["legend_second_order"];
        var depths = grids.Stability.DepthMetres.Values;
        var deep = (float)Site.GroundRules.Siting.DeepPeatMetres;
        var restrictions = new ConstraintFinder(Site, grids, context.Assessment.RestrictedAreas).Restrictions();
        var byKind = restrictions.ToLookup(area => area.Kind);

        CellLayer Cells(string title, string name, ConstraintKind kind, Func<int, bool> holds) =>
            new(title, grids, [(name, Look(kind).Fill)], cell => holds(cell) ? 0 : CellLayer.Clear, map.CellOpacity);

        FeatureLayer Areas(string title, ConstraintKind kind) =>
            new(
                title,
                Look(kind).Name,
                [
                    .. byKind[kind]
                        .Select(area =>
                            (area.Outline, kind == ConstraintKind.Receptor ? null : area.Name?.Split(' ')[0])
                        ),
                ],
                new Stroke(Look(kind).Outline, 0.7f),
                Look(kind).Fill,
                map.CellOpacity
            );

        bool LacksSlope(int cell) => grids.Stability.ClassAt(cell) == StabilityClass.NoSlope;

        List<PlanLayer> ground = [.. survey.Unsurveyed(first), stability.WatercourseStrips(first)];
        if (grids.Statistics.AreaOf(StabilityClass.NoSlope) > 0)
            ground.Add(Cells(first, Labels["legend_no_slope"], ConstraintKind.Unsurveyed, LacksSlope));
        ground.Add(Cells(second, Look(ConstraintKind.DeepPeat).Name, ConstraintKind.DeepPeat, IsDeep));
        PlanLayer[] over =
        [
            Areas(second, ConstraintKind.StockpileRestriction),
            Areas(first, ConstraintKind.Receptor),
            Areas(first, ConstraintKind.Instability),
            Areas(first, ConstraintKind.DrawnRestriction),
            Areas(first, ConstraintKind.SafetyBuffer),
            .. more,
        ];
        return map.Draw(ground, over, [Labels["note_constraints"]]);

        bool IsDeep(int cell) => depths[cell] > deep && !LacksSlope(cell);
    }

    private ConstraintStyle Look(ConstraintKind kind) => ConstraintStyle.Of(kind, Site.GroundRules, Labels);
}
