using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sources;
using PeatReport.Publishing.Markup;
using PeatReport.Publishing.Structure;
using PeatReport.Publishing.Templating;

namespace PeatReport.Publishing.Composing;

/// <summary>Runs templates, through Markdown, to a <see cref="Document"/> of any kind.</summary>
internal sealed record DocumentComposer(TemplateSet Templates, FindingList Findings)
{
    private readonly TemplateUsage usage = new();

    public ReportSources Sources => Templates.Sources;

    /// <summary>Composes a document, or gives null if there are errors.</summary>
    public Document? Compose(DocumentSource source)
    {
        var used = new TemplateUsage();
        var markdown = TemplateRunner.Run(
            Templates,
            source.Template,
            source.OwnVariables is { } own ? [source.Variables, own] : [source.Variables],
            source.Labels,
            source.RowCount,
            used,
            Findings
        );
        usage.Add(used);

        // A chapter that failed would leave references dangling through no fault of theirs.
        if (Findings.HasErrors)
            return null;

        var blocks = BlockBuilder.Build(markdown, Sources, source.Labels, source.Figures, Findings, source.Inserted);
        MissingGlyphs.WarnOf(markdown, Findings);
        var document = Frame(source, blocks);
        return Findings.HasErrors ? null : document;
    }

    /// <summary>Puts blocks that are already built on a document's pages, and runs no template.</summary>
    public Document Frame(DocumentSource source, IReadOnlyList<Block> blocks)
    {
        var labels = source.Labels;
        var logo = Sources.Theme.Logo is { } image ? source.Figures.Pictures.Prepare(image, Findings) : null;
        var furniture = source.Furniture with
        {
            PageOf = labels["page_of"],
            Continued = labels["continued"],
            Contents = labels["contents"],
        };
        return new Document(source.Title, source.Date, furniture, Sources.Theme, logo, blocks)
        {
            ChaptersStartPages = source.ChaptersStartPages,
        };
    }

    /// <summary>
    /// Warns of the user's texts, chapters and templates that are in none of the documents composed so far.
    /// </summary>
    public void WarnOfUnusedFiles() => usage.WarnOfUnused(Sources, Findings);
}
