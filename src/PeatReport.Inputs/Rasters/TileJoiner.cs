using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Landform;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Rasters;

/// <summary>
/// Reads tiles into one frame. Those whose cells coincide are joined first, and the seams between the rest are closed.
/// </summary>
internal sealed class TileJoiner(RasterMeasure measure, InputFiles files, double finestMetres, FindingList findings)
{
    /// <summary>
    /// A step is spread over this many of the coarser tile's cells. The two limits that follow are in the frame's
    /// cells.
    /// </summary>
    private const int BlendedCoarseCells = 4;
    private const int MinBlendedCells = 20;
    private const int MaxBlendedCells = 100;

    /// <summary>
    /// Sound models of one place differ by less than this, or than a tenth of the coarser one's cell.
    /// </summary>
    private const double OrdinaryStepMetres = 2;

    /// <param name="tiles">
    /// The tiles in order of precedence: an earlier one outranks a later one on another grid.
    /// </param>
    public Mosaic Join(List<PlacedTile> tiles, GridFrame frame, CoordinateSystem site)
    {
        Mosaic? whole = null;
        foreach (var alike in ByGrid(tiles))
        {
            var layer = OnFrame(alike, frame, site);
            if (whole is not null)
                CloseSeam(new Seam(whole.Values, layer.Values), alike[0], frame);
            whole = whole?.FilledFrom(layer) ?? layer;
        }

        return whole ?? new Mosaic(Grid.Empty(frame));
    }

    private static List<List<PlacedTile>> ByGrid(List<PlacedTile> tiles)
    {
        List<List<PlacedTile>> groups = [];
        foreach (var tile in tiles)
        {
            if (groups.Find(group => tile.IsOnGridOf(group[0])) is { } alike)
                alike.Add(tile);
            else
                groups.Add([tile]);
        }

        return groups;
    }

    private static bool Overlap(List<PlacedTile> tiles)
    {
        static bool ShareCells(GridFrame one, GridFrame other) =>
            one.Extent.Intersection(other.Extent).Area > one.CellArea / 2;

        var frames = tiles.ConvertAll(tile => tile.Raster.Frame);
        bool OverlapsEarlier(GridFrame frame, int i) => frames.Take(i).Any(earlier => ShareCells(frame, earlier));
        return frames.Where(OverlapsEarlier).Any();
    }

    private void CloseSeam(Seam seam, PlacedTile lower, GridFrame frame)
    {
        if (!measure.IsHeight)
            return;

        seam.CloseCrack();
        var widthCells = (int)(BlendedCoarseCells * lower.CellMetres / frame.CellSize);
        var stepMetres = seam.Blend(Math.Clamp(widthCells, MinBlendedCells, MaxBlendedCells));
        if (stepMetres > Math.Max(OrdinaryStepMetres, lower.CellMetres / 10))
        {
            findings.Warning(
                FindingCodes.TilesDisagree,
                new Place(lower.Raster.Path),
                $"differs by {stepMetres:0.#} m on average from the tiles that it meets, "
                    + "so slopes near the join are unreliable",
                "check that all the tiles have the same height datum and unit"
            );
        }
    }

    private Mosaic OnFrame(List<PlacedTile> alike, GridFrame frame, CoordinateSystem site)
    {
        var first = alike[0];
        var lattice = first.LatticeOf(finestMetres);
        var isFine = first.IsFinerThan(finestMetres);

        // Averaging by area can fill cells of the right size wherever their edges fall.
        var fitsFrame = isFine
            ? lattice.CellWidth == frame.CellWidth && lattice.CellHeight == frame.CellHeight
            : frame.IsAlignedWith(lattice);
        var isOnFrame = CoordinateSystems.AreSame(first.Crs, site) && fitsFrame;

        var fromSite = new Reprojection(site, first.Crs);
        var area = fromSite.Apply(frame.Extent);
        area.ExpandBy(lattice.CellWidth, lattice.CellHeight);
        var target = isOnFrame ? frame : lattice.Covering(area);

        ICellSink sink = isFine
            ? new AveragingSink(first.Raster.Frame.Covering(target.Extent), target, Overlap(alike))
            : new CopyingSink(target);
        var screens = alike.ConvertAll(tile => Read(tile, sink));
        WarnOfImpossibleValues(alike, screens);

        // Zeros go before resampling, which would smear them into the ground beside them.
        var values = sink.ToGrid();
        var zeroedArea = measure.IsHeight ? ZeroBlocks.Clear(values) : 0;
        var squareMetresInUnit = first.CellWidthMetres * first.CellHeightMetres / first.Raster.Frame.CellArea;
        return new Mosaic(isOnFrame ? values : WithinRange(Resampling.OnTo(frame, values, fromSite)))
        {
            IsResampled = !isOnFrame,
            AveragedFromMetres = isFine ? first.CellMetres : null,
            IsInWholeNumbers = screens.Exists(screen => screen.IsInWholeNumbers),
            ZeroedSquareMetres = zeroedArea * squareMetresInUnit,
        };
    }

    /// <summary>
    /// Clamps a grid to the measure's range, since continuing a gradient to a tile's edge can overshoot it.
    /// </summary>
    private Grid WithinRange(Grid grid)
    {
        foreach (ref var value in grid.Values.AsSpan())
            value = Math.Clamp(value, measure.Min, measure.Max);
        return grid;
    }

    private ScreeningSink Read(PlacedTile tile, ICellSink sink)
    {
        var path = tile.Raster.Path;
        var screen = new ScreeningSink(measure, sink);
        ScreeningSink Copy(Stream stream)
        {
            CellCopier.Copy(tile.Raster, stream, screen);
            return screen;
        }

        InputFault.Catch(path, "a terrain model", findings, () => files.Stream(path, Copy));
        if (screen.SeemsByteSwapped)
        {
            findings.Error(
                "bad-file",
                new Place(path),
                $"holds numbers that are not {measure.Noun}: their bytes seem to be in the wrong order",
                "export it again, little-endian or with no predictor"
            );
        }

        return screen;
    }

    /// <summary>
    /// Warns of impossible values once, at the first tile that has any, since a supplier's tiles share their faults.
    /// </summary>
    private void WarnOfImpossibleValues(List<PlacedTile> tiles, List<ScreeningSink> screens)
    {
        var first = screens.FindIndex(screen => screen.ImpossibleCount > 0);
        if (first < 0)
            return;

        var count = screens.Sum(screen => screen.ImpossibleCount);
        var range = $"below {measure.Min}{measure.Unit} or above {measure.Max}{measure.Unit}";
        findings.Warning(
            FindingCodes.ImpossibleElevation,
            new Place(tiles[first].Raster.Path),
            $"{count:N0} cells of the {measure.Input} are {range}, and were taken as no data",
            measure.Rule
        );
    }
}
