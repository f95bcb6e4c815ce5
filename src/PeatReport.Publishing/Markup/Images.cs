using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PeatReport.Publishing.Markup;

/// <summary>Markdown's <c>![caption](path)</c>.</summary>
internal static partial class Images
{
    public static IEnumerable<LinkInline> In(ParagraphBlock paragraph) =>
        paragraph.Inline?.OfType<LinkInline>().Where(link => link.IsImage) ?? [];

    /// <summary>An image's path as the site folder would spell it.</summary>
    public static string PathOf(LinkInline image) =>
        ParentFolders().Replace(Uri.UnescapeDataString(image.Url ?? "").Replace('\\', '/'), "");

    /// <summary>Matches leading parent folders, since editors that preview text/ want ../figures/map.png.</summary>
    [GeneratedRegex(@"^\.\.?/")]
    private static partial Regex ParentFolders();
}
