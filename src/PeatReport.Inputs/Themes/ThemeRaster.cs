using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Layers;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters;
using PeatReport.Inputs.Rasters.Formats;
using PeatReport.Inputs.Sheets;

namespace PeatReport.Inputs.Themes;

/// <summary>Reads the cells of a classed raster that lie on some ground. No value is ever blended with another.</summary>
internal sealed class ThemeRaster(Envelope ground, CoordinateSystem grid, InputFiles files, FindingList findings)
{
    /// <summary>The most cells to keep across the ground, which is more than a plan can show.</summary>
    private const double MaxCellsAcross = 3000;

    private readonly List<PlacedTile> tiles = [];

    /// <summary>Whether any tile was opened. False where every file was faulty, or a picture.</summary>
    public bool HasTiles => tiles.Count > 0;

    public IReadOnlyList<Colour> Palette => HasTiles ? tiles[0].Raster.Palette : [];

    public void Open(string input, string path, InputSettings settings)
    {
        var measure = new RasterMeasure(input, "classes", float.MinValue, float.MaxValue, "", "") { IsClassed = true };
        var faults = new FindingList();
        var tile = new TileOpener(measure, files, faults).Open(path, settings, grid);
        foreach (var fault in faults.Sorted())
            findings.Add(fault.Code == GeoTiff.NotClassed ? fault.AsHousekeeping() : fault);

        if (tile is not null)
            tiles.Add(tile);
        if (tile is null || !Reaches(tile))
            files.Ledger.Of(path, input).LeaveOut(1, tile is null ? "with no classes" : LayerWindow.Beyond);
    }

    /// <summary>
    /// Reads the cells. Null where no tile reaches the ground. Where tiles overlap, the finest holds.
    /// </summary>
    public Grid? Read()
    {
        List<PlacedTile> near = [.. tiles.Where(Reaches).OrderByDescending(tile => tile.CellMetres)];
        if (near.Count == 0)
            return null;

        var values = Grid.Empty(FrameFor(near[^1]));
        foreach (var tile in near)
        {
            var path = tile.Raster.Path;
            var own = InputFault.Catch(path, "a raster", findings, () =>
                files.Stream(path, stream => OnFrame(values.Frame, tile, stream))
            );
            foreach (var (cell, value) in (own?.Values ?? []).Index())
                values.Values[cell] = float.IsNaN(value) ? values.Values[cell] : value;
        }

        return values;
    }

    private bool Reaches(PlacedTile tile) => tile.Extent.Intersection(ground).Area > 0;

    /// <summary>
    /// The frame to read on to: the tile's own cells where they can be kept. Those of another grid are cut finer, to
    /// keep their edges.
    /// </summary>
    private GridFrame FrameFor(PlacedTile finest)
    {
        var minCellMetres = ground.MaxExtent / MaxCellsAcross;
        return CoordinateSystems.AreSame(finest.Crs, grid) && finest.CellMetres >= minCellMetres
            ? finest.Raster.Frame.Covering(ground)
            : GridFrame.Square(Math.Max(minCellMetres, Math.Min(finest.CellMetres / 4, 5)), ground);
    }

    private Grid OnFrame(GridFrame frame, PlacedTile tile, Stream stream)
    {
        var toTile = new Reprojection(grid, tile.Crs);
        var whole = tile.Raster.Frame;
        var part = whole.Covering(toTile.Apply(frame.Extent).Intersection(whole.Extent));
        TableSize.Require(part.CellCount, Limits.GridCells, "cells over the site");

        var sink = new CopyingSink(part);
        CellCopier.Copy(tile.Raster, stream, sink);
        return Resampling.NearestOnTo(frame, sink.ToGrid(), toTile);
    }
}
