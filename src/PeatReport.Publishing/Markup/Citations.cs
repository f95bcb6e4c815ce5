using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Markup;

/// <summary>Author and year citations, and the list of just the works that were cited.</summary>
internal sealed class Citations(IReadOnlyDictionary<string, Publication> publications, MarkupErrors errors)
{
    private readonly HashSet<string> cited = [];

    /// <summary><c>[cite: a, b]</c> gives "(A, 2001; B, 2005)", and <c>[author: a]</c> gives "A (2001)".</summary>
    public IEnumerable<Run> Cite(TagInline tag, RunStyle style)
    {
        var keys = tag.Argument.Split(',', StringSplitOptions.TrimEntries);
        foreach (var key in keys.Where(key => !publications.ContainsKey(key)))
        {
            errors.Report(
                tag,
                "unknown-citation",
                $"there is no reference \"{key}\" in references.yaml",
                Spelling.Hint(key, publications.Keys)
            );
        }

        var known = keys.Where(publications.ContainsKey).ToList();
        cited.UnionWith(known);
        var inBrackets = tag.Name == "cite";
        var separator = new Run("; ", style);
        Run LinkTo(string key) => new(Short(publications[key], inBrackets), style, Anchor(key));
        var runs = known.SelectMany(key => new[] { separator, LinkTo(key) }).Skip(1);
        return inBrackets ? [new Run("(", style), .. runs, new Run(")", style)] : runs;
    }

    public IEnumerable<Block> References() =>
        cited.OrderBy(SortKey, StringComparer.OrdinalIgnoreCase).Select(Reference);

    private string SortKey(string key) => $"{publications[key].Authors} {publications[key].Year} {key}";

    private Paragraph Reference(string key)
    {
        var work = publications[key];
        var name = new Run(Short(work, inBrackets: false), RunStyle.Bold);
        return new Paragraph([name, new Run($". {work.Details}")], ParagraphKind.Reference, Anchor(key));
    }

    private static string Short(Publication work, bool inBrackets) =>
        inBrackets ? $"{work.Authors}, {work.Year}" : $"{work.Authors} ({work.Year})";

    // Labels never yield an underscore, so these cannot collide with them.
    private static string Anchor(string key) => $"ref_{string.Concat(key.Select(InAnchor))}";

    private static string InAnchor(char letter) => char.IsAsciiLetterOrDigit(letter) ? $"{letter}" : $"_{(int)letter}";
}
