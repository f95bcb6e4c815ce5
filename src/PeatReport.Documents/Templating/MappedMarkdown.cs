using System.Text;
using PeatReport.Core.Diagnostics;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PeatReport.Documents.Templating;

/// <summary>The Markdown that templates write, with the file and line that each part of it came from.</summary>
internal sealed class MappedMarkdown(TemplateContext context) : IScriptOutput
{
    private readonly StringBuilder markdown = new();
    private readonly List<int> starts = [];
    private readonly List<Origin> origins = [];

    public void Write(string text, int offset, int count)
    {
        // Literal text arrives as a slice of its whole template. A value belongs to the line on which the literal before it ends.
        if (context.CurrentNode is ScriptRawStatement literal)
        {
            starts.Add(markdown.Length);
            origins.Add(new Origin(literal.Span.FileName, text, offset, count));
        }

        markdown.Append(text, offset, count);
    }

    public ValueTask WriteAsync(string text, int offset, int count, CancellationToken cancellationToken)
    {
        Write(text, offset, count);
        return ValueTask.CompletedTask;
    }

    public Place PlaceOf(int position)
    {
        var found = starts.BinarySearch(position);
        var index = found >= 0 ? found : ~found - 1;
        if (index < 0)
            return new Place(TemplateRunner.EntryPath, 1);

        var origin = origins[index];
        return new Place(origin.File, origin.Template.AsSpan(0, origin.Offset + Math.Min(position - starts[index], origin.Length)).Count('\n') + 1);
    }

    public override string ToString() => markdown.ToString();

    private readonly record struct Origin(string File, string Template, int Offset, int Length);
}
