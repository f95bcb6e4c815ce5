using Markdig.Syntax;
using PeatReport.Core.Diagnostics;
using PeatReport.Publishing.Templating;

namespace PeatReport.Publishing.Markup;

/// <summary>Reports a fault in the Markdown at the template line that wrote it.</summary>
internal sealed class MarkupErrors(MappedMarkdown markdown, FindingList findings)
{
    public FindingList Findings => findings;

    public void Report(MarkdownObject node, string code, string message, string? hint = null) =>
        findings.Error(code, PlaceOf(node), message, hint);

    /// <summary>Reports bad markup, which yields no blocks.</summary>
    public Structure.Block[] Refuse(MarkdownObject node, string message, string? hint = null)
    {
        Report(node, "bad-markup", message, hint);
        return [];
    }

    public void WarnOfUnsupported(MarkdownObject prose)
    {
        var text = markdown.ToString().Substring(prose.Span.Start, prose.Span.Length);
        UnsupportedMarkup.WarnOf(text, offset => markdown.PlaceOf(prose.Span.Start + offset), findings);
    }

    public Place PlaceOf(MarkdownObject node) => markdown.PlaceOf(node.Span.Start);
}
