using PeatReport.Core.Layouts;
using PeatReport.Core.Sites;
using PeatReport.Publishing.Templating;

namespace PeatReport.Documents.Variables;

/// <summary>A turbine with its hardstand and spur, or any other element alone.</summary>
/// <param name="Members">The main element first.</param>
internal sealed record GroupVariables(IReadOnlyList<ElementVariables> Members, bool IsTurbine) : INamed
{
    public ElementVariables Main => Members[0];

    public string Id => Main.Id;

    public string Name => Id;

    public static IReadOnlyList<GroupVariables> AllOf(Site site, IEnumerable<ElementVariables> elements)
    {
        var byId = elements.ToDictionary(element => element.Id);
        return
        [
            .. WorksGroup
                .Of(site)
                .Select(group => new GroupVariables(
                    [.. group.Members.Select(member => byId[member.Id])],
                    group.Main.Kind == ElementKind.Turbine
                )),
        ];
    }
}
