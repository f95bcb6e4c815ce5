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
);

/// <summary>A file, or one of its sheets or layers.</summary>
/// <param name="Role">What it is taken for, or null where it is left out.</param>
internal sealed record ReviewedPart(string Name, string File, string? Role, string Why)
{
    public required IReadOnlyList<string> Headers { get; init; }

    public required IReadOnlyList<string[]> FirstRows { get; init; }

    public required int RowCount { get; init; }

    public required IReadOnlyList<ColumnMatch> Columns { get; init; }

    public required Outline Outline { get; init; }

    public required bool TakesDepthUnit { get; init; }

    public required bool TakesGrid { get; init; }
}
