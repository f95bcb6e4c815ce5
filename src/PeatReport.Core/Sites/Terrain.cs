using PeatReport.Core.Grids;

namespace PeatReport.Core.Sites;

/// <summary>A site's terrain model, with what was found as it was read.</summary>
/// <param name="ElevationMetres">The heights, which may reach beyond the site for the plans.</param>
/// <param name="IsResampled">True where the files were on another grid, which smooths the ground a little.</param>
internal sealed record Terrain(Grid ElevationMetres, bool IsResampled, string File = "terrain")
{
    /// <summary>The size of the files' cells, where they were so fine that they were averaged.</summary>
    public double? AveragedFromMetres { get; init; }

    /// <summary>The subject by which an acceptance names the terrain.</summary>
    public const string Subject = "terrain";

    /// <summary>Whether every height in the files is a whole number.</summary>
    public bool IsInWholeMetres { get; init; }

    /// <summary>The ground that the files gave as blocks of exact zeros, and that was taken as no data.</summary>
    public double ZeroedSquareMetres { get; init; }
}
