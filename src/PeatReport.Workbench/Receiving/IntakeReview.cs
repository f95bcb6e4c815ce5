using PeatReport.Inputs.Intake;
using PeatReport.Workbench.Exploring;

namespace PeatReport.Workbench.Receiving;

/// <summary>What each dropped file is taken for, and whether they make a site.</summary>
/// <param name="Grid">The site's grid, or null where it has still to be chosen.</param>
/// <param name="Blockers">What must be put right before the site can be made, besides any errors.</param>
/// <param name="Missing">What the site can do without, and at what cost.</param>
internal sealed record IntakeReview(
    IReadOnlyList<ReviewedPart> Parts,
    IReadOnlyList<string> Roles,
    string? Grid,
    IReadOnlyList<string> Blockers,
    IReadOnlyList<string> Missing,
    IReadOnlyList<ListedFinding> Findings
)
{
    /// <summary>What they would do to a site that exists. Null for a new one.</summary>
    public SiteEffects? Effects { get; init; }
}

/// <param name="Replaceable">The site's own files that the dropped ones might take the place of.</param>
/// <param name="NewIds">The ids of the layout as it would be.</param>
internal sealed record SiteEffects(
    IReadOnlyList<Replaceable> Replaceable,
    IReadOnlyList<IdQuestion> Questions,
    IReadOnlyList<string> NewIds
)
{
    public IReadOnlyList<ValuePair> Figures { get; init; } = [];

    /// <summary>A line for each element that would differ.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];
}

internal sealed record Replaceable(string Path, bool IsReplaced);

/// <summary>An id that the new layout lacks, or seems to have given to another element.</summary>
/// <param name="Answer">Its new id, or empty if its element has gone.</param>
internal sealed record IdQuestion(string Id, string Answer);

/// <summary>A file, or one of its sheets or layers.</summary>
/// <param name="Role">What it is taken for, or null where it is left out.</param>
internal sealed record ReviewedPart(string Name, string File, string? Role, string Why)
{
    public required IReadOnlyList<string> Headers { get; init; }

    public required IReadOnlyList<string[]> FirstRows { get; init; }

    public required int RowCount { get; init; }

    public required IReadOnlyList<ColumnMatch> Columns { get; init; }

    public required Outline Outline { get; init; }

    public required IReadOnlyList<KindMatch> Kinds { get; init; }

    public required bool IsDamaged { get; init; }

    public required bool IsInDoubt { get; init; }

    public required bool TakesDepthUnit { get; init; }

    public required bool TakesGrid { get; init; }
}
