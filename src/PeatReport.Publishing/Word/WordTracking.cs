using System.Xml.Linq;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;
using static PeatReport.Publishing.Word.WordMarkup;

namespace PeatReport.Publishing.Word;

/// <summary>Tracked changes (ECMA-376, part 1, 17.13.5), which a reviewer can accept or reject.</summary>
internal sealed class WordTracking(PartWriter xml, DateOnly date)
{
    private const string Author = "PeatReport";

    /// <summary>Changes and bookmarks share one series of ids, so these start far above any bookmark's.</summary>
    private int lastId = 10_000_000;

    /// <summary>Inserted or deleted, while a block or a row that is wholly so is being written.</summary>
    public RunStyle Current { get; private set; }

    public void Within(RunStyle change, Action write)
    {
        var outer = Current;
        Current |= change;
        write();
        Current = outer;
    }

    /// <summary>Encloses the runs that follow, until it is disposed of. Null for those that have not changed.</summary>
    public PartWriter.OpenElement? Around(RunStyle style) =>
        NameOf(style | Current) is { } name ? xml.Open(name, Attributes()) : null;

    /// <summary>The mark of a change, for the properties of a row. Null for one that has not changed.</summary>
    public XElement? Mark(RunStyle change = RunStyle.Plain) =>
        NameOf(change | Current) is { } name ? W.Element(name, Attributes()) : null;

    /// <summary>The last of a paragraph's properties, without which its rejected text would leave a blank line.</summary>
    public XElement? ParagraphMark(RunStyle change = RunStyle.Plain) =>
        Mark(change) is { } mark ? W.Group("rPr", mark) : null;

    private static string? NameOf(RunStyle style)
    {
        if (style.HasFlag(RunStyle.Deleted))
            return "del";
        return style.HasFlag(RunStyle.Inserted) ? "ins" : null;
    }

    private (string, XmlValue)[] Attributes() =>
        [("id", ++lastId), ("author", Author), ("date", $"{date:yyyy-MM-dd}T00:00:00Z")];
}
