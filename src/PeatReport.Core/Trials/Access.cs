using PeatReport.Core.Grids;
using PeatReport.Core.Sites;

namespace PeatReport.Core.Trials;

/// <summary>Some structures that a track serves, and how near it comes to them. No change may take it further off.</summary>
internal sealed record Access(IReadOnlyList<string> Ids, string TrackId, double GapMetres)
{
    /// <summary>A layout often leaves out the short way in from a track to a borrow pit or a store.</summary>
    public const double ServedMetres = 50;

    private const double SlackMetres = 0.5;

    /// <summary>One for each group of structures that has a track near it.</summary>
    public static List<Access> Of(Layout layout, IEnumerable<IReadOnlyList<string>> groups)
    {
        Access? Nearest(IReadOnlyList<string> ids) =>
            (
                from track in layout.All.Where(works => works.Element.Kind == ElementKind.Track)
                from member in ids.Select(id => layout[id])
                where member.Footprint.IsWithin(track.Footprint, ServedMetres)
                select new Access(ids, track.Id, member.Footprint.DistanceTo(track.Footprint))
            ).MinBy(access => access.GapMetres);

        return [.. groups.Select(Nearest).OfType<Access>()];
    }

    /// <summary>Whether the track would still come as near, if some of the works were changed.</summary>
    public bool IsKept(Layout layout, IReadOnlyList<PlacedElement> changed)
    {
        if (!changed.Any(works => works.Id == TrackId || Ids.Contains(works.Id)))
            return true;

        PlacedElement Now(PlacedElement works) => changed.FirstOrDefault(other => other.Id == works.Id) ?? works;
        var track = Now(layout[TrackId]).Footprint;
        return Ids.Any(id => Now(layout[id]).Footprint.IsWithin(track, GapMetres + SlackMetres));
    }
}
