using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Settings;

namespace PeatReport.Inputs.Rasters;

/// <summary>Mosaics the tiles of the terrain, or of another raster, over the site's window and no further.</summary>
internal sealed class MosaicReader(RasterMeasure measure, InputFiles files, InputLocator locator, FindingList findings)
{
    /// <summary>Ground beyond the window is read too, to fill the plans, if the whole stays under this.</summary>
    private const long MostCellsForPlans = 4_000_000;

    private static readonly string[] Extensions = [".tif", ".tiff", ".asc"];

    /// <summary>Once read, the first file found, whether or not it was sound.</summary>
    public string? FirstFile { get; private set; }

    private string Input => measure.Input;

    /// <param name="site">With no probes, the files are only checked.</param>
    public (Grid Values, bool IsResampled)? Read(Site site)
    {
        var (errorsBefore, crs) = (findings.ErrorCount, site.Project.Crs);
        var found = locator.Find(Input, Extensions);
        FirstFile = found.Count > 0 ? found[0].Path : null;
        List<Tile> tiles = [.. found.Select(file => Open(file.Path, file.Settings, crs)).OfType<Tile>()];
        if (tiles.Count == 0 || site.Probes.Count == 0 || findings.ErrorCount > errorsBefore)
            return null;

        var (place, window) = (new Place(tiles[0].Raster.Path), site.TerrainWindow);
        if (!tiles.Exists(tile => tile.Extent.Intersects(site.Extent)))
        {
            var nearest = tiles.MinBy(tile => tile.Extent.Distance(site.Extent)) ?? tiles[0];
            FileExtents.ReportMiss(Input, new Place(nearest.Raster.Path), nearest.Extent, "the site", site.Extent, findings);
            return null;
        }

        // The finest tiles set the cells, and outrank coarser ones where they overlap.
        tiles = [.. tiles.OrderBy(tile => !tile.Extent.Intersects(window)).ThenBy(tile => Math.Round(tile.CellMetres, 3))];
        var finest = tiles[0];
        window.ExpandBy(2 * finest.CellMetres);
        GridFrame FrameOver(Envelope area) => CoordinateSystems.AreSame(finest.Crs, crs) ? finest.Raster.Frame.Covering(Covered(tiles, area)) : GridFrame.Square(finest.CellMetres, Covered(tiles, area));

        var frame = FrameOver(ForPlans(site.Window, 2 * finest.CellMetres).ExpandedBy(window)) is { CellCount: <= MostCellsForPlans } roomy ? roomy : FrameOver(window);
        if (frame.CellCount > Limits.GridCells)
        {
            findings.Error(InputFault.TooLarge, place, $"the site covers {frame.CellCount:N0} of its cells, and the most is {Limits.GridCells:N0}", "look for a probe or element far from the rest, or use a coarser terrain model");
            return null;
        }

        var mosaic = Mosaic(tiles.FindAll(tile => tile.Extent.Intersects(frame.Extent) && tile.Extent.Intersection(frame.Extent).Area > 0), frame, crs);
        if (findings.ErrorCount == errorsBefore && mosaic.Values.Values.All(float.IsNaN))
            findings.Error("layers-miss", place, $"has no {measure.Noun} over the site: every cell there is marked as no data");
        return mosaic;
    }

    private Tile? Open(string path, InputSettings settings, CoordinateSystem site)
    {
        var isAscii = InputFiles.Extension(path) == ".asc";
        var raster = InputFault.Catch(path, isAscii ? "an ESRI ASCII grid" : "a GeoTIFF", findings, () =>
            files.Stream(path, stream => isAscii ? AsciiGrid.Open(stream, path, Georeference.CrsBeside(path, files)) : GeoTiff.Open(stream, path, files)));
        if (raster is null || DeclaredCrs.Settle(raster.Crs, settings.Crs, site, raster.Frame.Extent, Input, new Place(path), findings) is not { } crs)
            return null;

        var (toSite, frame) = (new Reprojection(crs, site), raster.Frame);
        var (x, y) = (frame.Extent.Centre.X, frame.Extent.Centre.Y);
        var cellMetres = Math.Min(toSite.Apply(x, y).DistanceTo(toSite.Apply(x + frame.CellWidth, y)), toSite.Apply(x, y).DistanceTo(toSite.Apply(x, y + frame.CellHeight)));
        var longerSide = cellMetres * Math.Max(frame.CellWidth / frame.CellHeight, frame.CellHeight / frame.CellWidth);
        if (cellMetres >= Limits.FinestCellMetres && longerSide <= Limits.CoarsestCellMetres)
            return new Tile(raster, crs, toSite.Apply(frame.Extent), double.Parse($"{cellMetres:G2}"));
        findings.Error("bad-file", new Place(path), $"its cells measure {frame.CellWidth:G3} by {frame.CellHeight:G3}, and they must be from {Limits.FinestCellMetres} m to {Limits.CoarsestCellMetres:N0} m across", $"if they are in degrees, set inputs.{Input}.crs in site.yaml");
        return null;
    }

    /// <summary>Tiles whose cells coincide are joined first, so that resampling leaves no seam between them.</summary>
    private (Grid Values, bool IsResampled) Mosaic(List<Tile> tiles, GridFrame frame, CoordinateSystem site)
    {
        var (elevation, isResampled) = ((Grid?)null, false);
        while (tiles is [var first, ..])
        {
            var alike = tiles.FindAll(tile => CoordinateSystems.AreSame(tile.Crs, first.Crs) && first.Raster.Frame.IsAlignedWith(tile.Raster.Frame));
            tiles = [.. tiles.Skip(1).Except(alike)];

            var isOwnGrid = CoordinateSystems.AreSame(first.Crs, site) && frame.IsAlignedWith(first.Raster.Frame);
            var fromSite = new Reprojection(site, first.Crs);
            var area = fromSite.Apply(frame.Extent);
            area.ExpandBy(first.Raster.Frame.CellWidth, first.Raster.Frame.CellHeight);
            var joined = Joined(alike, isOwnGrid ? frame : first.Raster.Frame.Covering(area));
            var layer = isOwnGrid ? joined : Resampled(joined, frame, fromSite);

            isResampled |= !isOwnGrid;
            for (var i = 0; elevation is not null && i < layer.Values.Length; i++)
                elevation.Values[i] = float.IsNaN(elevation.Values[i]) ? layer.Values[i] : elevation.Values[i];
            elevation ??= layer;
        }

        return (elevation ?? Grid.Empty(frame), isResampled);
    }

    private Grid Joined(List<Tile> tiles, GridFrame frame)
    {
        var grid = Grid.Empty(frame);
        foreach (var raster in tiles.Select(tile => tile.Raster))
        {
            InputFault.Catch(raster.Path, "a terrain model", findings, () => files.Stream(raster.Path, stream =>
            {
                raster.CopyInto(stream, grid);
                return grid;
            }));
        }

        var (impossible, vanishing) = (0, 0);
        foreach (ref var value in grid.Values.AsSpan())
        {
            if (value < measure.Lowest || value > measure.Highest)
                (value, impossible) = (float.NaN, impossible + 1);
            vanishing += value != 0 && Math.Abs(value) < 1e-30 ? 1 : 0;
        }

        // Numbers with their bytes reversed are mostly next to nothing, and would pass for level ground.
        if (vanishing > grid.Values.Length / 20)
            findings.Error("bad-file", new Place(tiles[0].Raster.Path), $"holds numbers that are not {measure.Noun}: their bytes seem to be in the wrong order", "export it again, little-endian or with no predictor");
        if (impossible > 0)
            findings.Warning("impossible-elevation", new Place(tiles[0].Raster.Path), $"{impossible:N0} cells of the {Input} are below {measure.Lowest}{measure.Unit} or above {measure.Highest}{measure.Unit}, and were taken as no data", measure.Rule);
        return grid;
    }

    /// <summary>Over a few cells a projection is as good as straight, so only every sixteenth centre is converted.</summary>
    private static Grid Resampled(Grid source, GridFrame frame, Reprojection fromSite) => Grid.ByRow(frame, (row, values) =>
    {
        const int stride = 16;
        for (var start = 0; start < values.Length; start += stride)
        {
            var (from, to) = (fromSite.Apply(frame.EastingOf(start), frame.NorthingOf(row)), fromSite.Apply(frame.EastingOf(start + stride), frame.NorthingOf(row)));
            for (var i = 0; i < Math.Min(stride, values.Length - start); i++)
                values[start + i] = source.Bilinear(double.Lerp(from.Easting, to.Easting, (double)i / stride), double.Lerp(from.Northing, to.Northing, (double)i / stride));
        }
    });

    private static Envelope Covered(List<Tile> tiles, Envelope area) =>
        tiles.Select(tile => tile.Extent.Intersection(area)).Aggregate(new Envelope(), (all, part) => all.ExpandedBy(part));

    /// <summary>A plan is wider than it is tall, and its scale is rounded up.</summary>
    private static Envelope ForPlans(Envelope window, double marginMetres)
    {
        window.ExpandBy(marginMetres);
        var area = new Envelope(window.Centre);
        area.ExpandBy(0.72 * Math.Max(window.Width, 1.36 * window.Height), 0.72 * Math.Max(window.Height, window.Width / 1.3));
        return area;
    }

    /// <param name="Extent">On the site's grid.</param>
    private sealed record Tile(RasterTile Raster, CoordinateSystem Crs, Envelope Extent, double CellMetres);
}
