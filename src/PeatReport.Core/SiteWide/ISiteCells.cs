using PeatReport.Core.Grids;

namespace PeatReport.Core.SiteWide;

/// <summary>The cells that site-wide results are given in.</summary>
internal interface ISiteCells
{
    GridFrame Frame { get; }

    /// <summary>Whether each cell is within the boundary or at an element. With no boundary, all are.</summary>
    bool[] OnSite { get; }
}

/// <summary>A grid that is not cut to the site, such as a published map.</summary>
internal sealed record EveryCell(GridFrame Frame) : ISiteCells
{
    public bool[] OnSite { get; } = [.. Enumerable.Repeat(true, (int)Frame.CellCount)];
}
