using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Micrositing;
using PeatReport.Core.Reviews;
using PeatReport.Core.Sites;
using PeatReport.Core.Trials;

namespace PeatReport.Core.Checks;

/// <summary>
/// Finds tracks that stop short of the works that they serve, so that a length of track is not assessed.
/// </summary>
internal sealed class JoinChecks
{
    /// <summary>A track that ends in the open this near a turbine with no track was meant to reach it.</summary>
    private const double NearMissMetres = 100;

    private readonly GroundRules rules;
    private readonly List<Element> tracks;
    private readonly List<List<Element>> groups;

    private JoinChecks(Site site)
    {
        rules = site.GroundRules;
        List<Element> placed = [.. site.Elements.Where(element => element.Geometry is not null)];
        tracks = placed.FindAll(element => element.Kind == ElementKind.Track);
        var structures = placed.Where(element => !element.IsRoute).Select(element => PlacedElement.Of(element, rules));
        groups = [.. StructureGroups.Among(structures).Select(group => group.Select(works => works.Element).ToList())];
    }

    public static IReadOnlyList<Check> All { get; } =
    [
        new(
            FindingCodes.TrackNotJoined,
            CheckGroup.Judgement,
            context => new JoinChecks(context.Site).Find(),
            "redraw the track to meet it"
        ),
    ];

    private List<CheckFinding>? Find() =>
        tracks.Count == 0
            ? null
            : [.. groups.Select(Unserved).OfType<CheckFinding>(), .. tracks.SelectMany(PartedJunctions)];

    /// <summary>
    /// Many structures are drawn with no track, so one is reported only where a track was meant for it.
    /// </summary>
    private CheckFinding? Unserved(List<Element> group)
    {
        if (tracks.Exists(track => group.Exists(member => Meet(track, member))))
            return null;

        bool MetAsDrawn(Element track) => group.Exists(member => Meet(track.Unmoved(), member.Unmoved()));
        bool StopsShort(Element track) =>
            group.Exists(member => member.Kind == ElementKind.Turbine)
            && EndsOf(track).Any(end => group.Exists(member => Gap(end, member) <= NearMissMetres) && IsLoose(end));

        return (tracks.Find(MetAsDrawn) ?? tracks.Find(StopsShort)) is { } meant
            ? Apart(meant, group.MinBy(member => Gap(meant, member))!)
            : null;
    }

    /// <summary>The tracks on which this one ends as drawn, and which a move has parted it from.</summary>
    private IEnumerable<CheckFinding> PartedJunctions(Element track) =>
        from other in tracks
        where (track.AsDrawn ?? other.AsDrawn) is not null && !Meet(track, other)
        where EndsOf(track.Unmoved()).Any(end => Meet(end, other.Unmoved()))
        select Apart(track, other);

    /// <summary>Each end, as a point of the track's own width.</summary>
    private IEnumerable<Element> EndsOf(Element track) =>
        RouteGeometry
            .Of(track.Geometry!)
            .SelectMany(line => (Point[])[line.StartPoint, line.EndPoint])
            .Select(end => track with { Geometry = end, WidthMetres = 2 * rules.MarginMetres(track) });

    private bool IsLoose(Element end) =>
        !tracks.Concat(groups.SelectMany(group => group)).Any(other => other.Id != end.Id && Meet(end, other));

    private bool Meet(Element first, Element second) => Alignment.IsBeside(first, second, rules);

    private double Gap(Element first, Element second) =>
        first.Geometry!.Distance(second.Geometry) - rules.MarginMetres(first) - rules.MarginMetres(second);

    private CheckFinding Apart(Element track, Element other)
    {
        var metres = rules.Footprint(track)!.Distance(rules.Footprint(other));
        var message = $"\"{track.Id}\" does not join \"{other.Id}\", which is {metres:0} m from it";
        return new CheckFinding(track.Id, track.Source, message) { OtherSubjects = [other.Id] };
    }
}
