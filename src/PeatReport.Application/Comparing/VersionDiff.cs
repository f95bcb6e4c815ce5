using PeatReport.Application.Building;
using PeatReport.Application.Outputs;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Changes;
using PeatReport.Inputs;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Comparing;

namespace PeatReport.Application.Comparing;

/// <summary>What changed between two versions, and the documents that say so.</summary>
internal sealed class VersionDiff
{
    private static readonly ChangeNoteKind NoteKind = new();
    private static readonly MarkupKind MarkupKind = new();

    private readonly VersionPair versions;
    private readonly Pipeline pipeline;
    private readonly DocumentComposer composer;
    private NamedDocument? marked;

    /// <param name="findings">Takes the errors of the later version's templates and theme, which the documents use.</param>
    public VersionDiff(VersionPair versions, FindingList findings)
    {
        this.versions = versions;
        pipeline = new Pipeline(versions.After.Style, findings, Progress.None) { Plugins = versions.Plugins };
        composer = pipeline.ComposerFor(SiteReader.ReadStyle(versions.After.Style, versions.Plugins.Readers, findings));
        var (account, sections) = ParallelWork.Invoke(versions.Compare, versions.Mark);
        Subject = new ChangeSubject(account, sections);
    }

    /// <summary>Every document that a diff can write, in every format.</summary>
    public static IEnumerable<string> AllPaths =>
        NamedDocument.Formats.SelectMany(format => format.Paths([NoteKind.Name, MarkupKind.Name]));

    public ChangeSubject Subject { get; }

    public Labels Labels => new(composer.Sources.Labels);

    public bool Differs => Subject.Account.Whole.AffectsResults || Subject.Marked?.Count > 0;

    /// <summary>The note's opening sentence, as plain text. Null if there are errors.</summary>
    public string? Headline()
    {
        if (pipeline.Findings.HasErrors)
            return null;
        var source = NoteKind.SourceFor(Subject, composer.Sources, pipeline.Findings);
        var paragraphs = composer
            .Compose(source with { Template = ChangeNoteKind.HeadlineTemplate })
            ?.Blocks.OfType<Paragraph>();
        return paragraphs is null ? null : string.Join(' ', paragraphs.Select(paragraph => paragraph.Runs.PlainText()));
    }

    /// <summary>The short note. Null if there are errors.</summary>
    public NamedDocument? Note() => pipeline.Compose(NoteKind, Subject, composer);

    /// <summary>The marked-up documents. Null if there are errors.</summary>
    public NamedDocument? Markup(OutputFormat format) =>
        (format == OutputFormat.Docx ? Tracked() : null)
        ?? (marked ??= pipeline.Compose(MarkupKind, Subject, composer));

    /// <summary>The markup, the note and changes.json, with the slowest to write first.</summary>
    public IReadOnlyList<OutputFile> Files(IReadOnlyList<OutputFormat> formats, string headline)
    {
        var markups = formats.Select(format => Markup(format)?.FileIn(format));
        var note = Note();
        var sections = Subject.Marked?.Select(section => section.Name(Labels)).ToList();
        return
        [
            .. markups.Concat(formats.Select(format => note?.FileIn(format))).OfType<OutputFile>(),
            new ChangesFile(Subject.Account, headline, sections).ToFile(),
        ];
    }

    /// <summary>Both versions whole, with their changes tracked as Word does. Null where either has no report.</summary>
    private NamedDocument? Tracked()
    {
        if (versions.Track() is not { } blocks)
            return null;
        var source = MarkupKind.SourceFor(Subject with { Marked = [] }, composer.Sources, pipeline.Findings);
        return new NamedDocument(MarkupKind.Name, composer.Frame(source, blocks) with { TracksChanges = true });
    }
}
