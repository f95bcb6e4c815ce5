using System.Text.RegularExpressions;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Publishing.Structure;

namespace PeatReport.Publishing.Markup;

/// <summary>Turns inline Markdown into runs, with their references resolved.</summary>
internal sealed partial class RunBuilder(Numbering numbering, Citations citations, Labels labels, MarkupErrors errors)
{
    private static readonly string[] LinkSchemes = ["https://", "http://", "mailto:"];

    public IReadOnlyList<Run> Build(ContainerInline? inlines) =>
        inlines is null ? [] : RunMerger.Tidy(Convert(inlines, RunStyle.Plain));

    public Formula ParseFormula(string source, MarkdownObject node)
    {
        try
        {
            return FormulaParser.Parse(source);
        }
        catch (FormatException error)
        {
            errors.Report(
                node,
                "bad-formula",
                $"the formula cannot be read: {error.Message}",
                "for a dollar sign, write \\$"
            );
            return new Sequence([]);
        }
    }

    private IEnumerable<Run> Convert(Inline inline, RunStyle style) =>
        inline switch
        {
            LiteralInline literal => [new Run(WithDashes(literal.Content.ToString()), style)],
            HtmlEntityInline entity => [new Run(entity.Transcoded.ToString(), style)],
            CodeInline code => [new Run(code.Content, style)],
            LineBreakInline lineBreak => [new Run(lineBreak.IsBackslash ? "\n" : " ", style)],
            MathInline math => ParseFormula(math.Content.ToString(), math).ToRuns(style | RunStyle.Unbroken),
            TagInline tag => Tag(tag, style),
            AutolinkInline link => [new Run(link.Url, style, Url: SafeUrl(link.Url))],
            FootnoteMark mark => [new Run(mark.Label, style | RunStyle.Superscript)],
            EmphasisInline { DelimiterChar: '^' or '~' } script => Script(script, style),
            EmphasisInline { DelimiterCount: 1 } emphasis => Children(emphasis, style | RunStyle.Italic),
            EmphasisInline strong => Children(strong, style | RunStyle.Bold),
            LinkInline { IsImage: true } image => Misplaced(image),
            LinkInline link => Linked(link, style),
            DelimiterInline unmatched => Children(unmatched, style).Prepend(new Run(unmatched.ToLiteral(), style)),
            ContainerInline container => Children(container, style),
            _ => [],
        };

    public IReadOnlyList<Run> AltText(LinkInline image) => RunMerger.Tidy(Children(image, RunStyle.Plain));

    private IEnumerable<Run> Children(ContainerInline container, RunStyle style) =>
        container.SelectMany(child => Convert(child, style));

    /// <summary>
    /// A superscript or subscript. As in Pandoc, it holds no plain space: "m^2 and m^3" and "~5 to~10" are printed as
    /// typed.
    /// </summary>
    private IEnumerable<Run> Script(EmphasisInline script, RunStyle style)
    {
        var runs = Children(script, style).ToList();
        if (script.DelimiterCount == 1 && !runs.Exists(run => run.Text.Contains(' ')))
            return runs.With(script.DelimiterChar == '^' ? RunStyle.Superscript : RunStyle.Subscript);

        var mark = new Run(new string(script.DelimiterChar, script.DelimiterCount), style);
        return [mark, .. runs, mark];
    }

    /// <summary>Turns two hyphens into an en dash and three into an em dash, as Pandoc writes them.</summary>
    private static string WithDashes(string text) => Dash().Replace(text, dash => dash.Length == 2 ? "–" : "—");

    [GeneratedRegex(@"(?<=\w)---?(?=\w)|(?<= )---?(?= )")]
    private static partial Regex Dash();

    /// <summary>The runs of a link. A cross-reference inside it keeps its own target.</summary>
    private IEnumerable<Run> Linked(LinkInline link, RunStyle style) =>
        Children(link, style).Select(run => run.Anchor is null ? run with { Url = SafeUrl(link.Url) } : run);

    /// <summary>
    /// Reports an image that is out of place. A numbered one is built as a figure after its paragraph; anywhere else it
    /// would be lost.
    /// </summary>
    private Run[] Misplaced(LinkInline image)
    {
        if (!numbering.Has(image))
            errors.Report(image, "bad-markup", "a picture cannot go here", "put it in a paragraph of its own");
        return [];
    }

    private IEnumerable<Run> Tag(TagInline tag, RunStyle style) =>
        tag.Name switch
        {
            "cite" or "author" => citations.Cite(tag, style),
            "shade" => [],
            "br" => [new Run("\n")],
            _ => CrossReference(tag, style),
        };

    private Run[] CrossReference(TagInline tag, RunStyle style)
    {
        if (numbering.Resolve(tag) is not { } target)
        {
            errors.Report(
                tag,
                "dangling-reference",
                $"nothing in this report is labelled \"{tag.Argument}\"",
                Spelling.Hint(tag.Argument, numbering.Labels)
            );
            return [];
        }

        if (target.Anchor.Length == 0)
            return tag.Name == "page" ? [] : [new Run(target.Name ?? "", style)];
        if (tag.Name == "page")
            return [new Run(" " + labels["page_reference"], style | RunStyle.PageReference, target.Anchor)];
        if (target.Name is { } name)
            return [new Run(name, style | RunStyle.Unbroken, target.Anchor)];

        // A heading that has no number is referred to by its words.
        var literals = (target.Node as LeafBlock)?.Inline?.Descendants<LiteralInline>() ?? [];
        var words = literals.Select(literal => literal.Content.ToString());
        return [new Run(string.Concat(words), style, target.Anchor)];
    }

    private static string? SafeUrl(string? url) =>
        LinkSchemes.Any(scheme => url?.StartsWith(scheme, StringComparison.OrdinalIgnoreCase) == true) ? url : null;
}
