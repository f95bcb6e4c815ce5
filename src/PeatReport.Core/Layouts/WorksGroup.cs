using System.Text.RegularExpressions;
using PeatReport.Core.Grids;
using PeatReport.Core.Measures;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Layouts;

/// <summary>A turbine with its hardstand and spur, or any other element alone. Documents list the works in these.</summary>
/// <param name="Members">The turbine first, then what serves it.</param>
internal sealed partial record WorksGroup(IReadOnlyList<Element> Members)
{
    /// <summary>Works that are drawn to meet are seldom farther apart than this.</summary>
    private const double JoinMetres = 10;

    /// <summary>A longer track is no spur unless its name says so.</summary>
    private const double SpurMetres = 500;

    public Element Main => Members[0];

    /// <summary>Turbines in numerical order, then the other structures, then the routes.</summary>
    public static IReadOnlyList<WorksGroup> Of(Site site)
    {
        List<Element> all =
        [
            .. site
                .Elements.OrderBy(element => element.IsRoute)
                .ThenBy(element => element.Kind)
                .ThenBy(element => element.Id, NaturalOrder.Instance),
        ];
        var turbines = all.FindAll(element => element.Kind == ElementKind.Turbine);
        var structures = all.FindAll(element => !element.IsRoute);
        Dictionary<string, Element> served = [];
        Element MainOf(Element element) => served.GetValueOrDefault(element.Id, element);

        foreach (var part in all.Where(element => element.Kind is ElementKind.Hardstand or ElementKind.Track))
        {
            var named = turbines.FindAll(turbine => Names(part, turbine));
            var met = structures.Where(other => other.Id != part.Id && Meet(part, other, site.GroundRules));
            var candidates = named.Count > 0 ? named : [.. met.Select(MainOf).DistinctBy(main => main.Id)];
            var isThroughRoute = part.IsRoute && named.Count == 0 && part.Geometry?.Length > SpurMetres;
            if (candidates is [{ Kind: ElementKind.Turbine } turbine] && !isThroughRoute)
                served[part.Id] = turbine;
        }

        return [.. all.GroupBy(element => MainOf(element).Id).Select(group => new WorksGroup([.. group]))];
    }

    /// <summary>"T1 spur" names T1, and "T10 spur" does not. A bare number could be any element's own.</summary>
    private static bool Names(Element part, Element turbine) =>
        turbine.Id.Any(char.IsLetter) && Words(part.Id).Contains(Words(turbine.Id), StringComparison.OrdinalIgnoreCase);

    private static string Words(string id) => $" {Separators().Replace(id, " ")} ";

    private static bool Meet(Element first, Element second, GroundRules rules) =>
        first.Geometry is { } one
        && second.Geometry is { } other
        && one.IsWithin(other, JoinMetres + rules.MarginMetres(first) + rules.MarginMetres(second));

    [GeneratedRegex(@"[\W_]+")]
    private static partial Regex Separators();
}
