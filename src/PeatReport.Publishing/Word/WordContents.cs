using PeatReport.Publishing.Office;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Word;

/// <summary>A list of contents, tables or figures: one field, whose result is a paragraph for each entry.</summary>
internal static class WordContents
{
    public static void Write(PartWriter xml, WordText text, ContentsList contents)
    {
        foreach (var (i, entry) in contents.Entries.Index())
        {
            var style = contents.Kind == ContentsKind.Contents ? $"TOC{Math.Min(2, entry.Level)}" : "TableofFigures";
            using var paragraph = xml.Paragraph(style);
            if (i == 0)
                xml.BeginField(InstructionFor(contents.Kind));
            WriteEntry(xml, text, entry);
            if (i == contents.Entries.Count - 1)
                xml.EndField();
        }
    }

    /// <summary>\o lists headings by level, \c lists captions, \h links them, and \z hides pages in web view.</summary>
    private static string InstructionFor(ContentsKind kind) =>
        kind switch
        {
            ContentsKind.Contents => """TOC \o "1-2" \h \z""",
            ContentsKind.Tables => "TOC \\h \\z \\c \"Table\"",
            ContentsKind.Figures => "TOC \\h \\z \\c \"Figure\"",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static void WriteEntry(PartWriter xml, WordText text, ContentsEntry entry)
    {
        using var link = text.OpenLink(entry.Anchor);
        xml.Run(entry.Number is null ? "" : $"{entry.Number}  ");
        text.Write(entry.Title.Unlinked());
        xml.Tab();
        text.WritePageOf(entry.Anchor);
    }
}
