using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PeatReport.Publishing.Markup;

/// <summary>An instruction within a line, such as <c>[see: depth-plan]</c> or <c>[cite: clayton2001]</c>.</summary>
internal sealed class TagInline(string name, string argument) : LeafInline
{
    public string Name => name;

    public string Argument => argument;
}

/// <summary>Parses a <see cref="TagInline"/>.</summary>
internal sealed partial class TagParser : InlineParser
{
    public TagParser() => OpeningCharacters = ['['];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var match = Tag().Match(slice.Text, slice.Start, slice.Length);
        if (!match.Success)
            return false;

        var start = processor.GetSourcePosition(slice.Start, out var line, out var column);
        var argument = HtmlHelper.Unescape(match.Groups["argument"].Value.Trim());
        processor.Inline = new TagInline(match.Groups["name"].Value, argument)
        {
            Span = new SourceSpan(start, start + match.Length - 1),
            Line = line,
            Column = column,
        };
        slice.Start += match.Length;
        return true;
    }

    [GeneratedRegex(@"^\[(?:(?<name>see|page|cite|author|shade):(?<argument>(?:\\.|[^\]\\])+)|(?<name>br))\]")]
    private static partial Regex Tag();
}
