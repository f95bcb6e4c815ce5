using Scriban.Parsing;
using Scriban.Syntax;

namespace PeatReport.Publishing.Templating;

/// <summary>A mistake in a template, with a hint for its author.</summary>
internal sealed class TemplateException(SourceSpan span, string message, string? hint)
    : ScriptRuntimeException(span, message)
{
    public string? Hint => hint;

    /// <summary>Whether the template uses a variable, a function or a member that does not exist.</summary>
    public bool IsUnknownName { get; init; }
}
