using PeatReport.Core.Measures;
using PeatReport.Core.Verdicts;
using PeatReport.Results.Layers;

namespace PeatReport.Workbench.Exploring;

/// <summary>All that the page needs to draw a site, but for the pictures of its grids.</summary>
/// <param name="Reasons">The reasons for the verdict, the gravest first.</param>
internal sealed record SiteMap(
    string Grid,
    Bounds Bounds,
    IReadOnlyList<MapLayer> Layers,
    IReadOnlyList<MappedElement> Elements,
    IReadOnlyList<MapKey> Ratings,
    IReadOnlyList<string> Reasons
)
{
    private const int MaxNamed = 6;

    public static SiteMap Of(
        FigureContext context,
        ValueWriter values,
        IReadOnlyDictionary<string, List<string>> groups
    )
    {
        var site = context.Assessment.Site;
        var grounds = new GroundLayers(context).All().Select((layer, i) => layer with { IsShown = i == 0 });

        MappedElement Mapped(ElementResult result) =>
            MappedElement.Of(result, values) with
            {
                Group = groups.GetValueOrDefault(result.Element.Id) ?? [],
            };

        var elements = context.Assessment.Elements.Select(Mapped).OrderBy(element => element.Id, NaturalOrder.Instance);
        return new SiteMap(
            site.Project.Crs.Name,
            Bounds.Of(site.Extent),
            [.. grounds, .. new OverlayLayers(context).All()],
            [.. elements],
            [.. values.Ratings.Select(rating => new MapKey(rating.Text, rating.Shade ?? "", "area", Outline.None))],
            ReasonsOf(values)
        );
    }

    public static List<string> ReasonsOf(ValueWriter values, Verdict? verdict = null)
    {
        string Describe(IGrouping<string, VerdictReason> alike)
        {
            var words = char.ToUpperInvariant(alike.Key[0]) + alike.Key[1..].Replace('-', ' ');
            return $"{words}: {values.Labels.Join([.. alike.Select(reason => reason.Subject)], MaxNamed)}";
        }

        return
        [
            .. values
                .Assessment.VerdictReasons.Where(reason => reason.Verdict == (verdict ?? reason.Verdict))
                .GroupBy(reason => reason.Code)
                .Select(Describe),
        ];
    }
}
