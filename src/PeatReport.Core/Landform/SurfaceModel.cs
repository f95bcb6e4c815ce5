using System.Text.RegularExpressions;
using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>
/// Tells a surface model from a model of the ground. It cannot see a closed canopy, or anything in coarse cells.
/// </summary>
internal static partial class SurfaceModel
{
    /// <summary>
    /// A tree or a roof stands this high over the ground on every side of it. A knoll or a hag seldom does.
    /// </summary>
    private const double RaisedMetres = 2;
    private const double AroundMetres = 10;

    /// <summary>
    /// The least share of cells that must stand proud. Open moor with one shelter belt has about this share.
    /// </summary>
    private const double MinShare = 0.001;
    private const int MinCells = 10;

    public static bool IsNamedAsOne(string file) => Initials().IsMatch(file[(file.LastIndexOf('/') + 1)..]);

    public static bool LooksLikeOne(Grid elevation)
    {
        var frame = elevation.Frame;
        var heights = elevation.Values;
        if (frame.CellSize > AroundMetres)
            return false;

        var across = (int)Math.Round(AroundMetres / frame.CellSize);
        var down = across * frame.Columns;
        var raisedCells = 0;
        for (var cell = down; cell < heights.Length - down; cell++)
        {
            var lowered = heights[cell] - RaisedMetres;
            if (
                lowered > heights[cell - across]
                && lowered > heights[cell + across]
                && lowered > heights[cell - down]
                && lowered > heights[cell + down]
            )
            {
                raisedCells++;
            }
        }

        return raisedCells >= Math.Max(MinCells, MinShare * heights.Length);
    }

    [GeneratedRegex("(?<![a-z])dsm(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Initials();
}
