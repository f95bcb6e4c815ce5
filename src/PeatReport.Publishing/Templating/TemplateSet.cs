using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using Scriban;

namespace PeatReport.Publishing.Templating;

/// <summary>
/// Every template and text, parsed.
/// It needs no results, so syntax errors are found even when the tables have errors too.
/// </summary>
internal sealed class TemplateSet
{
    private readonly Dictionary<string, Template> parsed = [];

    public TemplateSet(ReportSources sources, FindingList findings)
    {
        Sources = sources;
        List<SourceText> all = [.. sources.Templates.Values, .. sources.Prose];
        var templates = ParallelWork.Select(all, Parse);
        foreach (var (source, template) in all.Zip(templates))
        {
            parsed[source.Path] = template;
            if (!template.HasErrors)
                continue;

            // Later messages in a file are only the parser losing its way.
            var first = template.Messages[0];
            findings.Error("template-syntax", new Place(source.Path, first.Span.Start.Line + 1), first.Message);
        }
    }

    public PluginNames Plugins { get; init; } = PluginNames.None;

    public ReportSources Sources { get; }

    public Template this[SourceText source] => parsed[source.Path];

    private static Template Parse(SourceText source) => Template.Parse(source.Text, source.Path);
}
