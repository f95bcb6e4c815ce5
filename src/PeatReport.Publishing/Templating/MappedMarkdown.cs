using System.Text;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PeatReport.Publishing.Templating;

/// <summary>The Markdown that templates write, with the file and line that each part of it came from.</summary>
internal sealed class MappedMarkdown(StrictContext context) : IScriptOutput
{
    private readonly StringBuilder markdown = new();
    private readonly List<int> starts = [];

    /// <summary>
    /// For each start, an index into <see cref="literals"/>: a long table writes the same few over and over.
    /// </summary>
    private readonly List<int> origins = [];

    private readonly OrderedDictionary<ScriptRawStatement, Origin> literals = [];
    private string? whole;

    public void Write(string text, int offset, int count)
    {
        if (markdown.Length > Limits.ReportCharacters - count)
            throw context.Runaway($"write more than {Limits.ReportCharacters:N0} characters");

        // Literal text arrives as a slice of its whole template.
        // A value belongs to the line on which the literal before it ends.
        if (context.CurrentNode is ScriptRawStatement literal)
        {
            starts.Add(markdown.Length);
            literals.TryAdd(literal, new Origin(literal.Span.FileName, text, offset, count), out var index);
            origins.Add(index);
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

        var origin = literals.GetAt(origins[index]).Value;
        var offset = origin.Offset + Math.Min(position - starts[index], origin.Length);
        var line = origin.Template.AsSpan(0, offset).Count('\n') + 1;
        return new Place(origin.File, line);
    }

    public override string ToString()
    {
        // The Markdown only ever grows, so a copy of the same length is still current.
        if (whole is null || whole.Length != markdown.Length)
            whole = markdown.ToString();
        return whole;
    }

    private readonly record struct Origin(string File, string Template, int Offset, int Length);
}
