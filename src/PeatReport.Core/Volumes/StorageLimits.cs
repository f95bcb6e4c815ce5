using NetTopologySuite.Geometries;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Verdicts;

namespace PeatReport.Core.Volumes;

/// <summary>How high peat may be heaped on each part of a store's footprint.</summary>
internal sealed class StorageLimits
{
    private readonly GridFrame? frame;

    /// <summary>The allowable height in each cell: the lowest of its own and those of the readings in it.</summary>
    private readonly SortedDictionary<int, double> byCell = [];

    public StorageLimits(ElementResult store)
    {
        // Peat put back in a borrow pit lies on the pit's floor, and not on the bog.
        if (store is not { Ground: { } ground, Element.Kind: not ElementKind.BorrowPit })
            return;

        frame = ground.Frame;
        var cells = ground.Extent.CellsOnFootprint;
        foreach (var point in ground.PointsAndVanes)
        {
            // A reading with no cell around it must stand for the whole footprint.
            var metres = ground.AllowableStorageAt(point);
            if (point.Cell is { } cell && cells.Contains(cell))
                byCell[cell] = Math.Min(metres, byCell.GetValueOrDefault(cell, double.PositiveInfinity));
            else
                HighestMetres = Math.Min(HighestMetres, metres);
        }

        if (cells.Count > 0 && byCell.Count == cells.Count)
            HighestMetres = Math.Min(HighestMetres, byCell.Values.Max());
    }

    /// <summary>The greatest height that any part of the footprint can take.</summary>
    public double HighestMetres { get; } = double.PositiveInfinity;

    /// <summary>The ground that cannot take a height. Null where all of it can.</summary>
    public Geometry? Below(double heightMetres)
    {
        List<int> cells = [.. byCell.Where(limit => limit.Value < heightMetres).Select(limit => limit.Key)];
        return frame is null || cells.Count == 0 ? null : CellRegions.OutlineOf(frame, cells);
    }
}
