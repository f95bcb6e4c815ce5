using System.Diagnostics.CodeAnalysis;
using PeatReport.Core.Checks;
using PeatReport.Core.Concurrency;
using PeatReport.Core.Depths;
using PeatReport.Core.Desk;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Layouts;
using PeatReport.Core.Management;
using PeatReport.Core.Reviews;
using PeatReport.Core.Risk;
using PeatReport.Core.Sites;
using PeatReport.Core.SiteWide;

namespace PeatReport.Core.Assessments;

/// <summary>
/// Every result for a site, checked and described. Each document and export is drawn from this alone.
/// </summary>
internal sealed record Assessment : LayoutAssessment
{
    [SetsRequiredMembers]
    private Assessment(LayoutAssessment layout, IReadOnlyCollection<string> texts, FindingList findings)
        : base(layout)
    {
        ParameterSets = ParameterSetResult.AllOf(layout);
        DepthsWithoutTerrain = Grids is null ? DepthGrid.Of(Site, Surface) : null;
        var described = ParallelWork.Start(() =>
            (
                DeskStudy.Of(layout, DepthCells),
                Site.Management is null ? null : PeatManagement.Of(Site, Elements, Balance)
            )
        );
        Review = Checker.Run(layout, texts, findings);
        Interpolations = InterpolationScore.AllOf(Surface.Points, Site.GridSettings, DepthError);
        (Desk, Management) = described.Value;
    }

    /// <summary>
    /// The results with each set of parameters, the design values first. Empty where the site has no other sets.
    /// </summary>
    public IReadOnlyList<ParameterSetResult> ParameterSets { get; }

    /// <summary>The leave-one-out error of each way of interpolating depth.</summary>
    public IReadOnlyList<InterpolationScore> Interpolations { get; }

    /// <summary>What the checks found.</summary>
    public Review Review { get; }

    public DeskStudy Desk { get; }

    /// <summary>Null for a site that has no peat management plan.</summary>
    public PeatManagement? Management { get; }

    /// <summary>The depths between the probes of a site that has no terrain. Null on any other.</summary>
    public DepthGrid? DepthsWithoutTerrain { get; }

    /// <summary>
    /// The interpolated depths, with terrain or without. Null where there is nothing to interpolate between.
    /// </summary>
    public (ISiteCells Cells, Grid Metres)? DepthCells =>
        Grids is { } grids ? (grids, grids.Stability.DepthMetres)
        : DepthsWithoutTerrain is { } alone ? (alone, alone.DepthMetres)
        : null;

    /// <summary>The error of the interpolation in use. Null where there is nothing to interpolate between.</summary>
    public LeaveOneOutError? DepthError => Grids?.DepthError ?? DepthsWithoutTerrain?.Error;

    /// <summary>
    /// The standard error in metres, on the cells of <see cref="DepthCells"/>. Null unless the depths were kriged.
    /// </summary>
    public Grid? DepthStandardError => Grids?.DepthStandardError ?? DepthsWithoutTerrain?.StandardError;

    /// <summary>Assesses a site that has at least one probe.</summary>
    /// <param name="texts">The names of the engineer's own texts, which the checks look for.</param>
    public static Assessment Of(
        Site site,
        IRiskMethod method,
        IReadOnlyCollection<string> texts,
        FindingList findings
    ) => Of(Of(site, method, findings), texts, findings);

    /// <summary>Checks and describes a layout that has been rated.</summary>
    public static Assessment Of(LayoutAssessment layout, IReadOnlyCollection<string> texts, FindingList findings) =>
        new(layout, texts, findings);
}
