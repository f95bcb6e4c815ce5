using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PeatReport.Publishing.Templating;

/// <summary>
/// Runs the templates into one piece of Markdown. An error ends only its own file, so each file's is reported.
/// </summary>
internal sealed class TemplateRunner
{
    public const string EntryPath = "templates/report.scriban";

    private const string Extension = ".scriban";

    // Longer than any fence inside it, so that the engineer's text cannot run on into ours.
    private const string ProseFence = "::::::::::";

    private readonly TemplateSet templates;
    private readonly Labels labels;
    private readonly FindingList findings;
    private readonly StrictContext context;
    private readonly OwnChapters ownChapters;
    private readonly TemplateUsage usage;
    private readonly HashSet<string> running = [];

    private TemplateRunner(
        TemplateSet templates,
        ScriptObject globals,
        Labels labels,
        int rows,
        TemplateUsage usage,
        FindingList findings
    )
    {
        this.templates = templates;
        this.labels = labels;
        this.usage = usage;
        this.findings = findings;
        ownChapters = new OwnChapters(templates.Sources.Own.Chapters);

        globals.Import(typeof(TextFunctions));
        var wording = new WordingFunctions(labels);
        globals.Import("names", wording.Names);
        globals.Import("count", wording.Count);
        globals.Import("span", wording.Span);
        globals.Import("label", Label);
        globals.Import("include", Include);
        globals.Import("has_text", (string name) => FindText(name) is not null);
        globals.Import("text", InsertText);
        globals.Import("own_chapters", InsertOwnChapters);
        globals.Import("own_part", (string file) =>
            InsertOwnPart(templates.Sources.Own.Parts.First(part => part.Path == file))
        );
        globals.Import("warn_missing_text", WarnMissingText);
        context = new StrictContext(globals, rows) { Plugins = templates.Plugins };
    }

    public static MappedMarkdown Run(
        TemplateSet templates,
        string entry,
        IReadOnlyList<ITemplateVariables> variables,
        Labels labels,
        int rows,
        TemplateUsage usage,
        FindingList findings
    )
    {
        var globals = new ScriptObject();
        foreach (var each in variables)
            globals.Import(each);

        foreach (var owner in variables.OfType<IHasPluginValues>())
        {
            foreach (var plugin in templates.Plugins.All)
                globals[plugin] = templates.Plugins.ValuesOf(owner, plugin);
        }

        var runner = new TemplateRunner(templates, globals, labels, rows, usage, findings);
        var output = new MappedMarkdown(runner.context);
        runner.context.PushOutput(output);

        runner.Include(entry);
        if (!findings.HasErrors)
            runner.ownChapters.RejectUnplaced(findings);
        return output;
    }

    private string Label(string key) =>
        labels.Keys.Contains(key)
            ? labels[key]
            : throw Fault($"there is no label \"{key}\"", Spelling.Hint(key, labels.Keys));

    private void Include(string name)
    {
        var known = templates.Sources.Templates;
        var template = known.GetValueOrDefault(name + Extension) ?? known.GetValueOrDefault(name);
        if (template is null)
        {
            var names = known.Keys.Order(StringComparer.Ordinal).Select(key => key[..^Extension.Length]);
            throw Fault($"there is no template \"{name}\"", Spelling.Hint(name, names));
        }

        Evaluate(template);
    }

    private void InsertText(string name)
    {
        if (FindText(name) is { } text)
            InsertProse(text);
    }

    private void InsertOwnChapters(string? after = null) => ownChapters.After(after).ForEach(InsertOwnPart);

    /// <summary>Writes the heading of one of the engineer's own parts, and its text if it has any.</summary>
    private void InsertOwnPart(OwnPart part)
    {
        usage.Paths.Add(part.Path);
        var kind = templates.Sources.Own.Appendices.Contains(part) ? " .appendix" : "";
        context.Write($"\n\n# {MarkdownText.Escape(part.Title)} {{#{part.Label} .own{kind}}}\n\n");
        if (part.Text is { } text)
            InsertProse(text);
    }

    private void InsertProse(SourceText text)
    {
        context.Write($"\n\n{ProseFence} prose\n");
        Evaluate(text);
        context.Write($"\n\n{ProseFence}\n\n");
    }

    private SourceText? FindText(string name)
    {
        usage.TextsAskedFor.Add(name);
        return templates.Sources.Texts.GetValueOrDefault(name);
    }

    private void WarnMissingText(string name, string about) =>
        findings.Warning(
            FindingCodes.MissingText,
            new Place($"text/{name}.md"),
            "is missing, so the report shows a marked gap",
            $"it should hold {about}"
        );

    private void Evaluate(SourceText source)
    {
        if (!running.Add(source.Path))
            throw Fault($"{source.Path} includes itself", null);

        usage.Paths.Add(source.Path);
        try
        {
            context.Evaluate(templates[source].Page, aliasReturnedFunction: false);
        }
        catch (ScriptRuntimeException error)
        {
            // A runaway ends every file, and is reported once, by the outermost.
            if (context.HasRunAway && running.Count > 1)
                throw;
            var fault = error as TemplateException ?? error.InnerException as TemplateException;
            var cause = fault ?? error;
            findings.Error(
                "template-error",
                new Place(cause.Span.FileName ?? source.Path, cause.Span.Start.Line + 1),
                cause.OriginalMessage,
                fault is { IsUnknownName: true } ? WithAdviceOnCopies(fault.Hint) : fault?.Hint
            );
        }
        finally
        {
            running.Remove(source.Path);
        }
    }

    /// <summary>
    /// Adds advice to a hint, since a template that was copied from an earlier version may use a name that has gone, or
    /// lack one that is new.
    /// </summary>
    private string? WithAdviceOnCopies(string? hint)
    {
        var copies = templates
            .Sources.Templates.Where(each => each.Value.Overrides && usage.Paths.Contains(each.Value.Path))
            .ToList();
        if (copies.Count == 0)
            return hint;

        var name = copies.OrderBy(copy => !running.Contains(copy.Value.Path)).First().Key;
        return $"{hint}; or, if templates/{name} was copied from an earlier version, move it aside "
            + $"and copy it again with: peatreport template SITE {name}";
    }

    private TemplateException Fault(string message, string? hint) => new(context.CurrentSpan, message, hint);
}
