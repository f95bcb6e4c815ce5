using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Formatting;
using PeatReport.Core.Sources;
using PeatReport.Documents.Kinds;
using PeatReport.Documents.Plans;
using PeatReport.Documents.Variables;
using PeatReport.Documents.Wording;
using PeatReport.Publishing.Composing;
using PeatReport.Publishing.Figures;
using PeatReport.Publishing.Redlining;
using PeatReport.Publishing.Structure;
using PeatReport.Results.Changes;

namespace PeatReport.Documents.Changes;

/// <summary>Two versions of a site, compared.</summary>
/// <param name="Marked">The sections of their documents that differ. Null where either version has no report.</param>
internal sealed record ChangeSubject(ChangeAnalysis Account, IReadOnlyList<MarkedSection>? Marked);

/// <summary>The short note of what changed, for the client.</summary>
internal class ChangeNoteKind : IDocumentKind<ChangeSubject>
{
    /// <summary>The template of the note's opening sentence, which changes.json and the terminal repeat.</summary>
    public const string HeadlineTemplate = "changes/headline";

    public virtual string Name => "changes";

    public virtual DocumentSource SourceFor(ChangeSubject subject, ReportSources sources, FindingList findings)
    {
        var account = subject.Account;
        var site = account.Whole.After.Site;
        var labels = new Labels(sources.Labels);
        var names = new VersionNames(account, labels);

        // Each extent has a plan that takes a sheet of its own, and one that sits in the text.
        (string, Func<Drawing>)[] PlansOver(Envelope? extent, string name)
        {
            if (extent is null)
                return [];
            var sheet = new SheetContext(site.Name, names.AfterRevision, site.Date, site.Crs, sources.Theme, labels);
            var large = new ChangePlan(account, names, labels);
            var small = new NotePlan(new ChangePlan(account, names, labels) { IsSmall = true }, names, labels);
            return [($"change-{name}", () => large.Over(extent, sheet)), ($"note-{name}", () => small.Over(extent))];
        }

        var plan = new ChangePlan(account, names, labels);
        var (whole, detail) = (plan.Whole, plan.Detail);
        var figures = new FigureCatalogue(
            new PictureLibrary(sources),
            [.. PlansOver(whole, "plan"), .. PlansOver(detail, "detail")]
        );
        var variables = new ChangeReportVariables(
            new ChangeVariables(account.Whole, labels, names),
            HasPlan: whole is not null,
            HasDetail: detail is not null,
            subject.Marked?.Count,
            sources.Theme.Firm,
            new NoteVariables(account, names, labels)
        );
        return new DocumentSource("changes/note", variables, figures, labels)
        {
            Title = names.Title,
            Date = site.Date,
            Furniture = new PageFurniture
            {
                HeaderLeft = site.Name,
                HeaderRight = labels[account.AreOptions ? "options_header" : "note_header"],
                FooterLeft = names.Footer,
                Draft = names.DraftMark,
            },
            RowCount = account.Whole.Before.Probes.Count + account.Whole.After.Probes.Count,
        };
    }
}

/// <summary>The full record for the checker, with every paragraph, row and figure that differs.</summary>
internal sealed class MarkupKind : ChangeNoteKind
{
    public override string Name => "markup";

    public override DocumentSource SourceFor(ChangeSubject subject, ReportSources sources, FindingList findings)
    {
        var note = base.SourceFor(subject, sources, findings);
        return note with
        {
            Template = "changes/report",
            Furniture = note.Furniture with { HeaderRight = note.Labels["changes_header"] },
            Inserted = [.. (subject.Marked ?? []).SelectMany((section, i) => section.ToBlocks(i, note.Labels))],
        };
    }
}
