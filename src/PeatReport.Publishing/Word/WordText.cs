using PeatReport.Core.Sources;
using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <summary>
/// Text with its links and bookmarks. A reference to a numbered thing is a field, which Word updates when the numbers
/// change. The switch \h makes such a field a link too.
/// </summary>
internal sealed class WordText(PartWriter xml, WordBookmarks bookmarks, OfficePackage package, WordTracking tracking)
{
    public WordBookmarks Bookmarks => bookmarks;

    private const char NoBreakSpace = '\u00A0';

    public WordTracking Tracking => tracking;

    public required IReadOnlyDictionary<string, int> Pages { get; init; }

    /// <summary>The number or letter of the chapter being written; null in one that has none.</summary>
    public string? Chapter { get; set; }

    public void Write(IReadOnlyList<Run> runs, Colour? colour = null)
    {
        for (var i = 0; i < runs.Count; i++)
            Write(runs[i], new RunLook(runs[i].Style | tracking.Current, colour));
    }

    public void WriteBookmarked(string? anchor, IReadOnlyList<Run> runs) => Bookmarked(anchor, () => Write(runs));

    /// <summary>Writes a name such as "Table 4.1", with Word's own fields for the chapter and the count.</summary>
    /// <param name="sequence">What is counted, such as "Table".</param>
    /// <param name="earlierName">The name that rejecting the tracked changes must restore, or null.</param>
    public void WriteCounted(string anchor, string sequence, string name, string? earlierName)
    {
        var now = CountedName.Of(name, Chapter);
        var old = now.Earlier(earlierName ?? name);
        Bookmarked(anchor, () =>
        {
            WriteChanged(old.Stem, now.Stem);
            WriteChangedField(CountedName.ChapterField, old.Chapter, CountedName.ChapterField, now.Chapter);
            WriteChanged(old.Chapter is null ? "" : ".", now.Chapter is null ? "" : ".");
            WriteChangedField(old.CountField(sequence), old.Count, now.CountField(sequence), now.Count);
        });
    }

    public PartWriter.OpenElement OpenLink(string anchor) => xml.Open("hyperlink", ("anchor", NameOf(anchor)));

    /// <summary>An estimate is shown until Word lays the document out.</summary>
    public void WritePageOf(string anchor) =>
        xml.Field($@"PAGEREF {NameOf(anchor)} \h", Pages.TryGetValue(anchor, out var page) ? $"{page}" : "–");

    private void Write(Run run, RunLook look)
    {
        // What a deleted link pointed at may have gone too.
        if (look.IsDeleted)
            WriteRun(run.Text, look);
        else if (run.Url is not null && Uri.TryCreate(run.Url, UriKind.RelativeOrAbsolute, out var address))
            WriteWebLink(run.Text, address, look);
        else if (run.Anchor is not { } anchor || bookmarks.Find(anchor) is not { } target)
            WriteRun(run.Text, look);
        else if (run.Style.HasFlag(RunStyle.PageReference))
            WritePageReference(run.Text, anchor, look);
        else
            WriteReference(run.Text, target, look);
    }

    private void WriteWebLink(string text, Uri address, RunLook look)
    {
        using var link = xml.Open("hyperlink");
        xml.In(XmlVocabulary.Relationships)
            .Attribute("id", package.AddAddress(address.IsAbsoluteUri ? address.AbsoluteUri : address.OriginalString));
        WriteRun(text, look with { IsWebLink = true });
    }

    private void WritePageReference(string text, string anchor, RunLook look)
    {
        foreach (var (i, words) in text.Split("{page}").Index())
        {
            if (i > 0)
                WritePageOf(anchor);
            WriteRun(words, look);
        }
    }

    /// <summary>The target's number becomes a field. Text that does not show the number is only a link.</summary>
    private void WriteReference(string text, Bookmark target, RunLook look)
    {
        var spaced = text.Replace(NoBreakSpace, ' ');
        if (target.Number is not { } number || !spaced.Contains(number, StringComparison.Ordinal))
        {
            using (xml.Open("hyperlink", ("anchor", target.Name)))
                WriteRun(text, look);
            return;
        }

        var numberAt = spaced.LastIndexOf(number, StringComparison.Ordinal);
        var switches = target.IsNumberedByList ? @"\r \h" : @"\h";
        WriteRun(spaced[..numberAt].Replace(' ', NoBreakSpace), look);
        WriteField($"REF {target.Name} {switches}", number, look);
        WriteRun(spaced[(numberAt + number.Length)..], look);
    }

    private void WriteChanged(string before, string after)
    {
        if (before != after && before.Length > 0)
            WriteRun(before, new RunLook(RunStyle.Deleted));
        if (after.Length > 0)
            WriteRun(after, new RunLook(before == after ? tracking.Current : RunStyle.Inserted));
    }

    /// <summary>
    /// A field with a null result is absent. Only the result is tracked where the instruction is the same, since a
    /// deleted field is still counted until the change is accepted.
    /// </summary>
    private void WriteChangedField(string oldInstruction, string? before, string instruction, string? after)
    {
        if (before is null || after is null || oldInstruction != instruction)
        {
            if (before is not null)
                WriteField(oldInstruction, before, new RunLook(RunStyle.Deleted));
            if (after is not null)
                WriteField(instruction, after, new RunLook(RunStyle.Inserted));
        }
        else if (before == after)
        {
            WriteField(instruction, after, new RunLook(tracking.Current));
        }
        else
        {
            xml.BeginField(instruction);
            WriteChanged(before, after);
            xml.EndField();
        }
    }

    private void WriteRun(string text, RunLook look)
    {
        using var change = tracking.Around(look.Style);
        xml.Run(text, look);
    }

    private void WriteField(string instruction, string shown, RunLook look)
    {
        using var change = tracking.Around(look.Style);
        xml.Field(instruction, shown, look);
    }

    private void Bookmarked(string? anchor, Action writeContent)
    {
        if (tracking.Current == RunStyle.Deleted || bookmarks.Find(anchor) is not { } bookmark)
        {
            writeContent();
            return;
        }

        xml.Empty("bookmarkStart", ("id", bookmark.Id), ("name", bookmark.Name));
        writeContent();
        xml.Empty("bookmarkEnd", ("id", bookmark.Id));
    }

    private string NameOf(string anchor) => bookmarks.Find(anchor).GetValueOrDefault().Name;
}
