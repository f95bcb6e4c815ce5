using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;
using Scriban.Runtime;
using Scriban.Syntax;

namespace PeatReport.Documents.Templating;

/// <summary>
/// Runs the templates into one piece of Markdown. An error ends only its own file, so each file's is reported.
/// </summary>
internal sealed class TemplateRunner
{
    public const string EntryPath = "templates/report.scriban";

    /// <summary>
    /// Run before any other, so that a site's older copy of report.scriban or parts/functions cannot leave its
    /// functions undefined.
    /// </summary>
    private const string Phrases = "parts/phrases";

    private const string Extension = ".scriban";

    // Longer than any fence inside it, so that the engineer's text cannot run on into ours.
    private const string ProseFence = "::::::::::";

    private readonly TemplateSet templates;
    private readonly Labels labels;
    private readonly FindingList findings;
    private readonly StrictContext context;
    private readonly OwnChapters ownChapters;
    private readonly HashSet<string> used = [];
    private readonly HashSet<string> running = [];
    private readonly SortedSet<string> textsAskedFor = new(StringComparer.Ordinal);

    private TemplateRunner(TemplateSet templates, ScriptObject globals, Labels labels, int probes, FindingList findings)
    {
        this.templates = templates;
        this.labels = labels;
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
        context = new StrictContext(globals, probes) { Methods = templates.Methods };
    }

    /// <param name="variables">Its properties become the templates' variables.</param>
    public static MappedMarkdown Run<T>(
        TemplateSet templates,
        string entry,
        T variables,
        Labels labels,
        int probes,
        FindingList findings
    )
        where T : class
    {
        var globals = new ScriptObject();
        globals.Import(variables);
        if (variables is IHasMethodValues owner)
        {
            foreach (var method in templates.Methods.All)
                globals[method] = templates.Methods.ValuesOf(owner, method);
        }

        var runner = new TemplateRunner(templates, globals, labels, probes, findings);
        var output = new MappedMarkdown(runner.context);
        runner.context.PushOutput(output);
        runner.Include(Phrases);
        runner.Include(entry);
        if (!findings.HasErrors && variables is ReportVariables)
            runner.WarnOfUnusedFiles();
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

    /// <summary>Its heading, and its text if it has any.</summary>
    private void InsertOwnPart(OwnPart part)
    {
        used.Add(part.Path);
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
        textsAskedFor.Add(name);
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

        used.Add(source.Path);
        try
        {
            context.Evaluate(templates[source].Page, aliasReturnedFunction: false);
        }
        catch (ScriptRuntimeException error)
        {
            // A runaway ends every file, and is reported once, by the outermost.
            if (context.HasRunAway && running.Count > 1)
                throw;
            var fault = error as TemplateFault ?? error.InnerException as TemplateFault;
            var cause = fault ?? error;
            findings.Error(
                "template-error",
                new Place(cause.Span.FileName ?? source.Path, cause.Span.Start.Line + 1),
                cause.OriginalMessage,
                fault?.Hint
            );
        }
        finally
        {
            running.Remove(source.Path);
        }
    }

    private void WarnOfUnusedFiles()
    {
        var sources = templates.Sources;
        foreach (var (name, text) in sources.Texts.Where(text => !used.Contains(text.Value.Path)))
        {
            findings.Warning(
                FindingCodes.UnusedFile,
                new Place(text.Path),
                "is not in the report: no template asks for it",
                Spelling.Hint(name, textsAskedFor)
            );
        }

        ownChapters.RejectUnplaced(findings);
        foreach (var part in sources.Own.Parts.Where(part => !used.Contains(part.Path) && !findings.HasErrors))
        {
            findings.Warning(
                FindingCodes.UnusedFile,
                new Place(part.Path),
                "is not in the report: no template asks for it",
                "copy report.scriban afresh, with peatreport template"
            );
        }

        var added = sources.Templates.Where(template => template.Value is { IsBuiltIn: false, Overrides: false });
        foreach (var (name, template) in added.Where(template => !used.Contains(template.Value.Path)))
        {
            findings.Warning(
                FindingCodes.UnusedFile,
                new Place(template.Path),
                "is not in the report: no template includes it",
                Spelling.Hint(name, sources.Templates.Keys.Where(key => key != name).Order(StringComparer.Ordinal))
            );
        }
    }

    private TemplateFault Fault(string message, string? hint) => new(context.CurrentSpan, message, hint);
}
