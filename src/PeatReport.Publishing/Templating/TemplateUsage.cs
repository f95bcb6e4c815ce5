using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;

namespace PeatReport.Publishing.Templating;

/// <summary>Records which files the templates used, so that none of the user's drops out unnoticed.</summary>
internal sealed class TemplateUsage
{
    public HashSet<string> Paths { get; } = [];

    /// <summary>The names of the texts that a template asked for, whether or not they were there.</summary>
    public SortedSet<string> TextsAskedFor { get; } = new(StringComparer.Ordinal);

    /// <summary>Documents are composed side by side, and each adds what it used.</summary>
    public void Add(TemplateUsage other)
    {
        lock (Paths)
        {
            Paths.UnionWith(other.Paths);
            TextsAskedFor.UnionWith(other.TextsAskedFor);
        }
    }

    public void WarnOfUnused(ReportSources sources, FindingList findings)
    {
        void WarnIfUnused(string path, string why, string? hint)
        {
            if (!Paths.Contains(path))
            {
                findings.Warning(
                    FindingCodes.UnusedFile,
                    new Place(path),
                    $"is not in the report: no template {why} it",
                    hint
                );
            }
        }

        foreach (var (name, text) in sources.Texts)
            WarnIfUnused(text.Path, "asks for", Spelling.Hint(name, TextsAskedFor));
        foreach (var part in sources.Own.Parts)
            WarnIfUnused(part.Path, "asks for", "copy report.scriban afresh, with peatreport template");

        var names = sources.Templates.Keys.Order(StringComparer.Ordinal).ToList();
        foreach (
            var (name, template) in sources.Templates.Where(each =>
                each.Value is { IsBuiltIn: false, Overrides: false }
            )
        )
        {
            WarnIfUnused(template.Path, "includes", Spelling.Hint(name, names.Except([name])));
        }
    }
}
