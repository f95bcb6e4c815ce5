using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Micrositing;

/// <summary>Which structures move as one: a turbine and the hardstands that meet it, and any other alone.</summary>
internal static class StructureGroups
{
    /// <summary>The ids in each group. The gravest come first, so that they have first choice of the ground.</summary>
    public static List<List<string>> Of(Layout layout)
    {
        var gravestFirst = Among(layout.All)
            .OrderByDescending(group => group.Max(works => layout.ResultOf(works).Rating));
        return [.. gravestFirst.Select(group => group.Select(works => works.Id).ToList())];
    }

    /// <summary>
    /// The groups, each keyed by its turbine or its only member. A hardstand stays with the turbine that it is drawn
    /// with, whatever it has since been moved beside.
    /// </summary>
    public static IEnumerable<IGrouping<string, PlacedElement>> Among(IEnumerable<PlacedElement> all)
    {
        List<PlacedElement> structures = [.. all.Where(works => !works.Element.IsRoute)];
        var turbines = structures.FindAll(works => works.Element.Kind == ElementKind.Turbine);
        PlacedElement? TurbineAt(PlacedElement hardstand, Func<PlacedElement, PlacedElement> at) =>
            turbines
                .Where(turbine => at(turbine).Meets(at(hardstand)))
                .MinBy(turbine => at(turbine).Footprint.Distance(at(hardstand).Footprint));

        // A later layout may have adopted the move of only one of the two, and then they meet only as they now stand.
        PlacedElement LeadOf(PlacedElement works) =>
            works.Element.Kind == ElementKind.Hardstand
                ? TurbineAt(works, Unmoved) ?? TurbineAt(works, now => now) ?? works
                : works;

        return structures.GroupBy(works => LeadOf(works).Id);
    }

    private static PlacedElement Unmoved(PlacedElement works) =>
        works.Element.AsDrawn is { } drawn ? Offset.Between(works.Geometry, drawn).From(works) : works;
}
