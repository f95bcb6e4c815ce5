using Markdig.Extensions.CustomContainers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// What a reference prints when its target is not in this document. An <c>::: elsewhere</c> block gives the words, or
/// another label, and then lists the labels that it stands for.
/// </summary>
internal sealed class Elsewhere
{
    private readonly List<(string Entry, Target? Words, string? Label)> entries = [];

    public void Add(CustomContainer fenced, Directive directive)
    {
        var words = fenced.FirstOrDefault() is ParagraphBlock text ? new Target(text, "", null, TextOf(text)) : null;
        foreach (var item in fenced.Descendants<ListItemBlock>().SelectMany(item => item.OfType<ParagraphBlock>()))
            entries.Add((TextOf(item), words, directive.Label));
    }

    /// <summary>The target that stands for a label. Its anchor is empty where it is only words.</summary>
    /// <param name="file">The file that holds the reference. An entry may cover all the references in one.</param>
    public Target? For(string label, string file, Numbering numbering)
    {
        bool Covers(string entry) =>
            entry.Equals(label, StringComparison.OrdinalIgnoreCase)
            || entry.Equals(file, StringComparison.OrdinalIgnoreCase)
            || (entry.EndsWith('-') && label.StartsWith(entry, StringComparison.OrdinalIgnoreCase));

        return entries
            .Where(each => Covers(each.Entry))
            .Select(each => (each.Label is { } other ? numbering.Find(other) : null) ?? each.Words)
            .FirstOrDefault(target => target is not null);
    }

    private static string TextOf(ParagraphBlock paragraph) =>
        string.Concat(
            paragraph.Inline?.Descendants<LiteralInline>().Select(literal => literal.Content.ToString()) ?? []
        );
}
