using Markdig;
using Markdig.Extensions.CustomContainers;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// The Markdown that templates write, and what Pandoc makes of a Word document.
/// It has no HTML and no indented code, either of which would swallow an engineer's prose.
/// </summary>
internal static class Dialect
{
    private static readonly MarkdownPipeline Blocks = Pipeline(parsers =>
    {
        parsers.Insert(0, new CustomContainerParser());
        parsers.InsertBefore<ParagraphBlockParser>(new PipeTableParser());
        parsers.Insert(0, new GridTableParser());
        parsers.Insert(0, new FootnoteParser());
        parsers.TryRemove<IndentedCodeBlockParser>();
    });

    private static readonly MarkdownPipeline Lines = Pipeline(parsers =>
        parsers.RemoveAll(parser => parser is not ParagraphBlockParser)
    );

    /// <summary>Parses Markdown, or gives null if it is nested deeper than Markdig allows.</summary>
    public static MarkdownDocument? TryParse(string markdown)
    {
        try
        {
            return Markdown.Parse(markdown, Blocks);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Markdig does not say where, so the place is found by halving.</summary>
    public static int FirstTooDeep(string markdown)
    {
        var good = 0;
        var bad = markdown.Length;
        while (bad - good > 1)
        {
            var middle = (good + bad) / 2;
            if (TryParse(markdown[..middle]) is null)
                bad = middle;
            else
                good = middle;
        }

        return good;
    }

    /// <summary>Part of a line, such as a table's cell. Its nodes keep their places in the whole.</summary>
    public static ContainerInline? ParseWithinLine(StringSlice text)
    {
        var inlines = Markdown.Parse(text.ToString(), Lines).OfType<ParagraphBlock>().FirstOrDefault()?.Inline;
        foreach (var node in inlines?.Descendants() ?? [])
            node.Span = node.Span.MoveForward(text.Start);
        return inlines;
    }

    private static MarkdownPipeline Pipeline(Action<OrderedList<BlockParser>> chooseBlocks)
    {
        var pipeline = new MarkdownPipelineBuilder()
            .DisableHtml()
            .UseMathematics()
            .UseEmphasisExtras(EmphasisExtraOptions.Subscript | EmphasisExtraOptions.Superscript)
            .UsePreciseSourceLocation();
        chooseBlocks(pipeline.BlockParsers);
        pipeline.InlineParsers.InsertBefore<LinkInlineParser>(new TagParser());
        pipeline.InlineParsers.InsertBefore<LinkInlineParser>(new FootnoteMarkParser());
        pipeline.InlineParsers.InsertBefore<LinkInlineParser>(new AttributeParser());
        return pipeline.Build();
    }
}
