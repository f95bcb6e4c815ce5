using PeatReport.Core.Grids;

namespace PeatReport.Core.Landform;

/// <summary>
/// The shape of the hillside, from the terrain averaged over larger cells. On fine cells, tussocks and ditches would
/// decide it.
/// </summary>
internal sealed class BroadLandform
{
    private readonly Lazy<Grid> plan;
    private readonly Lazy<Grid> profile;
    private readonly Lazy<Grid> aspect;

    public BroadLandform(Grid elevation, double cellMetres)
    {
        // Whole cells only: one that hung over the edge would bend a plane.
        var frame = elevation.Frame;
        var merge = (int)Math.Clamp(Math.Round(cellMetres / frame.CellSize), 1, Math.Min(frame.Columns, frame.Rows));
        var merged = frame with
        {
            CellWidth = frame.CellWidth * merge,
            CellHeight = frame.CellHeight * merge,
            Columns = frame.Columns / merge,
            Rows = frame.Rows / merge,
        };
        var broad = merge == 1 ? elevation : elevation.Averaged(merged);
        CellMetres = broad.Frame.CellSize;
        plan = new(() => ZevenbergenThorneCurvature.Plan(broad));
        profile = new(() => ZevenbergenThorneCurvature.Profile(broad));
        aspect = new(() => HornSlope.AspectDegrees(broad));
    }

    public double CellMetres { get; }

    public double? PlanCurvatureAt(Position at) => Interpolate(plan.Value, at);

    public double? ProfileCurvatureAt(Position at) => Interpolate(profile.Value, at);

    public double? AspectDegreesAt(Position at) => aspect.Value.At(at);

    private static double? Interpolate(Grid grid, Position at)
    {
        var between = grid.Bilinear(at.Easting, at.Northing);
        return float.IsNaN(between) ? grid.At(at) : between;
    }
}
