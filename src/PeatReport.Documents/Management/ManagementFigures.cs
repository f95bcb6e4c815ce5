using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Management;
using PeatReport.Core.Sources;
using PeatReport.Core.Verdicts;
using PeatReport.Documents.Plans;
using PeatReport.Publishing.Drafting;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Layers;

namespace PeatReport.Documents.Management;

/// <summary>The plans and typical sections of the management plan.</summary>
internal sealed class ManagementFigures(
    FigureContext context,
    PlanBase map,
    StabilityPlans stability,
    PeatManagement plan
)
{
    private Labels Labels => context.Labels;

    public IEnumerable<(string, Func<Drawing>)> All()
    {
        yield return ("reuse-plan", Reuse);
        yield return ("haul-plan", () =>
            map.Draw(ground: [], Places(), [Labels["note_hauls"]], top: new HaulLayer(plan.Hauls, Labels))
        );
        foreach (var section in TypicalSections.Of(context.Assessment, plan))
            yield return ($"typical-{section.Key}", new TypicalSectionDrawing(section, Labels).Draw);
    }

    private Drawing Reuse()
    {
        var title = Labels["legend_barred"];
        var areas = FeatureLayer.Unnamed(context.Assessment.RestrictedAreas.Select(area => area.Outline));
        var restricted = new FeatureLayer(
            title,
            Labels["legend_restricted_ground"],
            areas,
            new Stroke(MapStyles.BufferOutline, 0.7f),
            StandardColours.Alert.Tint(0.6)
        );
        var stores = plan
            .Balance.Places.Where(place => place.Kind is ReuseKind.Store or ReuseKind.Reinstatement)
            .ToDictionary(place => place.Element.Id, plan.PlacedAt);
        string? PlacedAt(ElementResult result) =>
            stores.TryGetValue(result.Element.Id, out var volume) ? $"{volume:N0} m³" : null;
        return map.WithWaterNamed()
            .Draw([stability.WatercourseStrips(title), restricted], Places(), [Labels["note_reuse"]], PlacedAt);
    }

    private PlanLayer[] Places()
    {
        // A verge is too narrow to show at its true width.
        FeatureLayer LayerOf(ReuseKind kind, Colour colour, float width)
        {
            var areas = plan.Balance.Places.Where(place => place.Kind == kind).SelectMany(place => place.Areas);
            return new(
                Labels["legend_reuse"],
                Labels[$"reuse_{kind.Key()}"],
                FeatureLayer.Unnamed(areas),
                new Stroke(colour, width),
                colour
            );
        }

        return
        [
            LayerOf(ReuseKind.Verge, new(0x7c, 0xc0, 0x6f), 3),
            LayerOf(ReuseKind.Reinstatement, new(0xf2, 0xd0, 0x6b), 1),
            LayerOf(ReuseKind.Store, new(0xb9, 0x8a, 0x5e), 1),
        ];
    }
}
