using System.Collections;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PeatReport.Publishing.Templating;

/// <summary>
/// Scriban set up so that values are escaped, and a misspelt or absent one is an error and never a blank.
/// </summary>
internal sealed class StrictContext : TemplateContext
{
    private readonly long maxSteps;
    private long steps;

    /// <param name="rows">About how many rows the tables have. A longer report is allowed more steps.</param>
    public StrictContext(ScriptObject variables, int rows)
        : base(RepeatableBuiltins.Create())
    {
        // Scriban's defaults stop at 1,000 rows. These allow millions, and still end a runaway template.
        LoopLimit = Limits.TemplateLoops;
        LimitToString = Limits.TemplateValueCharacters;
        OutputLimit = 0;
        RecursiveLimit = Limits.TemplateRecursion;
        RegexTimeOut = TimeSpan.FromSeconds(2);
        maxSteps = Limits.TemplateSteps + (long)Limits.TemplateStepsPerRow * rows;

        StrictVariables = true;
        EnableRelaxedMemberAccess = false;
        EnableRelaxedIndexerAccess = false;
        AutoIndent = false;
        NewLine = "\n";
        TryGetVariable = (TemplateContext _, SourceSpan span, ScriptVariable variable, out object? _) =>
            throw new TemplateException(
                span,
                $"there is no variable \"{variable.Name}\"",
                Spelling.Hint(variable.Name, variables.Keys)
            )
            {
                IsUnknownName = true,
            };
        TryGetMember = (TemplateContext context, SourceSpan span, object target, string member, out object? _) =>
            throw new TemplateException(
                span,
                $"there is no value called \"{member}\" here",
                Spelling.Hint(member, context.GetMemberAccessor(target).GetMembers(context, span, target))
            )
            {
                IsUnknownName = true,
            };

        PushGlobal(variables);
        PushGlobal(new ScriptObject());
    }

    public PluginNames Plugins { get; init; } = PluginNames.None;

    /// <summary>Whether a template has passed its limits, after which nothing more is run.</summary>
    public bool HasRunAway { get; private set; }

    public TemplateException Runaway(string excess)
    {
        HasRunAway = true;
        return new TemplateException(
            CurrentSpan,
            $"the templates {excess}",
            "look for a loop or a function that does not end"
        );
    }

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        // Neither the limit on loops nor that on depth stops a function that calls itself twice.
        if (++steps > maxSteps)
            throw Runaway($"take more than {maxSteps:N0} steps");

        var result = base.Evaluate(scriptNode, aliasReturnedFunction);

        // This runs at every step, and a test for an exact type is far quicker than `is`.
        var kind = scriptNode?.GetType();
        if (MakesValue(kind))
            Charge(result);
        else if (kind == typeof(ScriptExpressionStatement))
            CheckPrintable(((ScriptExpressionStatement?)scriptNode)?.Expression, result);
        return result;
    }

    /// <summary>Converts a number to a nullable one directly, where Scriban would use reflection.</summary>
    public override object? ToObject(SourceSpan span, object? value, Type destinationType) =>
        value is double && destinationType == typeof(double?) ? value : base.ToObject(span, value, destinationType);

    private static bool MakesValue(Type? node) =>
        node == typeof(ScriptBinaryExpression)
        || node == typeof(ScriptFunctionCall)
        || node == typeof(ScriptPipeCall)
        || node == typeof(ScriptInterpolatedStringExpression);

    private void CheckPrintable(ScriptExpression? printed, object? result)
    {
        if (printed is null)
            return;

        if (result is null && printed is ScriptMemberExpression)
        {
            throw new TemplateException(
                printed.Span,
                $"{printed} has no value on this site",
                $"print it only inside {{{{ if {printed} }}}} … {{{{ end }}}}"
            );
        }

        if (result is not (null or string or ValueType or MarkdownText or IPrintable or IEnumerable))
        {
            throw new TemplateException(
                printed.Span,
                "this is a group of values, which cannot be printed whole",
                Spelling.Hint("", GetMemberAccessor(result).GetMembers(this, printed.Span, result))
            );
        }
    }

    public override TemplateContext Write(SourceSpan span, object? textAsObject) =>
        textAsObject switch
        {
            null => this,
            MarkdownText markdown => Write(markdown.Text),
            _ => Write(MarkdownText.Escape(ObjectToString(textAsObject) ?? "")),
        };

    public override string? ObjectToString(object? value, bool nested = false) =>
        value switch
        {
            double number => Numbers.Plain(number),
            IPrintable printable => printable.Text,
            _ => base.ObjectToString(value, nested),
        };

    protected override IObjectAccessor? GetMemberAccessorImpl(object target)
    {
        var own = base.GetMemberAccessorImpl(target);
        return target is IHasPluginValues && own is not null ? new PluginAccessor(own, Plugins) : own;
    }

    /// <summary>
    /// Charges a step for about every 16 bytes that are made, which bounds the memory that a template can hoard.
    /// </summary>
    private void Charge(object? created)
    {
        // Scriban would silently truncate a longer string.
        if (created is string { Length: >= Limits.TemplateValueCharacters })
            throw Runaway($"make a value of more than {Limits.TemplateValueCharacters:N0} characters");
        steps += created switch
        {
            string text => text.Length / 8,
            ScriptArray items => items.Count / 2,
            _ => 0,
        };
    }
}
