using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PeatReport.Publishing.Markup;

/// <summary>
/// Passes over Pandoc's attributes, as in <c>[text]{.underline}</c> and <c>![](map.png){width="6in"}</c>, and keeps
/// what they are attached to.
/// </summary>
internal sealed partial class AttributeParser : InlineParser
{
    private const string Attributes = @"\{(?:[.#]|\w+=)[^{}]{0,2000}\}";
    private const string SpanText = @"(?:\\.|[^\[\]\\]){0,2000}";

    public AttributeParser() => OpeningCharacters = ['[', ']', '{'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var match = Marks().Match(slice.Text, slice.Start);
        if (
            !match.Success
            || match.Length > slice.Length
            || (slice.CurrentChar == '{' && processor.Inline is not LinkInline)
        )
        {
            return false;
        }

        var start = processor.GetSourcePosition(slice.Start);
        processor.Inline = new LiteralInline(StringSlice.Empty)
        {
            Span = new SourceSpan(start, start + match.Length - 1),
        };
        slice.Start += match.Length;
        return true;
    }

    [GeneratedRegex(
        $@"\G(?:\[(?={SpanText}\]{Attributes})|(?=\]\{{)(?<=(?<!\\)\[{SpanText})\]{Attributes}|{Attributes})"
    )]
    private static partial Regex Marks();
}

/// <summary>The <c>[^1]</c> that refers to a footnote, or that starts one.</summary>
internal sealed class FootnoteMark(string label) : LeafInline
{
    public string Label => label;
}

internal sealed partial class FootnoteMarkParser : InlineParser
{
    public FootnoteMarkParser() => OpeningCharacters = ['['];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var match = Mark().Match(slice.Text, slice.Start, slice.Length);
        if (!match.Success)
            return false;

        var startsNote = processor is { Block: Footnote, Inline: null };
        var start = processor.GetSourcePosition(slice.Start);
        processor.Inline = new FootnoteMark(match.Groups["label"].Value)
        {
            Span = new SourceSpan(start, start + match.Length - 1),
        };
        slice.Start += match.Length + (startsNote ? ":".Length : 0);
        return true;
    }

    [GeneratedRegex(@"^\[\^(?<label>[\w-]+)\]")]
    private static partial Regex Mark();
}

/// <summary>
/// A footnote's text, which is set where it is written. Markdig's own would gather every chapter's at the end of the
/// report, and confuse one chapter's note 1 with another's.
/// </summary>
internal sealed class Footnote(BlockParser parser) : LeafBlock(parser);

internal sealed partial class FootnoteParser : BlockParser
{
    public FootnoteParser() => OpeningCharacters = ['['];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line;
        if (!Start().IsMatch(line.AsSpan()))
            return BlockState.None;

        processor.NewBlocks.Push(
            new Footnote(this) { ProcessInlines = true, Span = new SourceSpan(line.Start, line.End) }
        );
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.IsBlankLine || Start().IsMatch(processor.Line.AsSpan()) ? BlockState.None : BlockState.Continue;

    [GeneratedRegex(@"^\[\^[\w-]+\]:")]
    private static partial Regex Start();
}
