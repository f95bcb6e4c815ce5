using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Redlining;

/// <summary>The headings that stand over a place in a report, as it is read from the top.</summary>
internal sealed class HeadingTrail
{
    private readonly List<Heading> open = [];

    public IEnumerable<string> Anchors => open.Select(heading => heading.Anchor);

    /// <summary>Returns its title, after those of the headings over it.</summary>
    public string Enter(Heading heading)
    {
        open.RemoveAll(outer => outer.Level >= heading.Level);
        open.Add(heading);
        return string.Join('\n', open.Select(outer => outer.Title.PlainText()));
    }
}
