using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Grids;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Rasters;

/// <summary>Mosaics the tiles of the terrain, or of another raster, over the site's window and no further.</summary>
/// <param name="finestMetres">
/// The smallest cell to keep. Finer cells are averaged to this size as they are read.
/// </param>
internal sealed class MosaicReader(
    RasterMeasure measure,
    InputFiles files,
    InputLocator locator,
    FindingList findings,
    double finestMetres = 0
)
{
    /// <summary>Ground beyond the window is read too, to fill the plans, if the whole stays under this.</summary>
    private const long MaxCellsForPlans = 4_000_000;

    private static readonly string[] Extensions = [".tif", ".tiff", ".asc"];

    /// <summary>Once read, the first file found, whether or not it was sound.</summary>
    public string? FirstFile { get; private set; }

    /// <param name="site">The site whose window is read. With no probes, the files are only checked.</param>
    public Mosaic? Read(Site site)
    {
        var errorsBefore = findings.ErrorCount;
        var tiles = OpenTiles(site.Project.Crs);
        if (tiles.Count == 0 || site.Probes.Count == 0 || findings.ErrorCount > errorsBefore)
            return null;

        if (!tiles.Exists(tile => tile.Extent.Intersects(site.Extent)))
        {
            var nearest = tiles.MinBy(tile => tile.Extent.Distance(site.Extent)) ?? tiles[0];
            var nearestPlace = new Place(nearest.Raster.Path);
            FileExtents.ReportMiss(measure.Input, nearestPlace, nearest.Extent, "the site", site.Extent, findings);
            return null;
        }

        var place = new Place(tiles[0].Raster.Path);
        var ranked = FinestFirst(tiles, site.TerrainWindow);
        var frame = FrameFor(ranked, site);
        if (frame.CellCount > Limits.GridCells)
        {
            findings.Error(
                InputFault.TooLarge,
                place,
                $"the site covers {frame.CellCount:N0} of its cells, and the most is {Limits.GridCells:N0}",
                "look for a probe or element far from the rest, or use a coarser terrain model"
            );
            return null;
        }

        var inFrame = ranked.FindAll(tile => tile.Extent.Intersection(frame.Extent).Area > 0);
        foreach (var tile in ranked.Except(inFrame))
            files.Ledger.Of(tile.Raster.Path, measure.Input).LeaveOut(1, "off the site");
        if (measure.IsHeight && !TilesAgree(inFrame, frame, site.Project.Crs))
            return null;

        var mosaic = new TileJoiner(measure, files, finestMetres, findings).Join(inFrame, frame, site.Project.Crs);
        if (findings.ErrorCount == errorsBefore && mosaic.Values.Values.All(float.IsNaN))
        {
            var cause = mosaic.ZeroedSquareMetres > 0 ? "zero or marked as no data" : "marked as no data";
            findings.Error("layers-miss", place, $"has no {measure.Noun} over the site: every cell there is {cause}");
        }

        return mosaic;
    }

    private bool TilesAgree(List<PlacedTile> tiles, GridFrame frame, CoordinateSystem site)
    {
        // A tile's own faults are reported when it is joined to the rest.
        var quiet = new TileJoiner(measure, files, finestMetres, new FindingList());
        var errorsBefore = findings.ErrorCount;
        new TileOverlaps(frame, (tile, part) => quiet.Join([tile], part, site).Values, findings).RequireAgreement(
            tiles
        );
        return findings.ErrorCount == errorsBefore;
    }

    /// <summary>
    /// Puts the tiles in order of precedence. The finest tiles in the window set the cells, and outrank coarser ones
    /// where they overlap.
    /// </summary>
    private static List<PlacedTile> FinestFirst(List<PlacedTile> tiles, Envelope window) =>
        [.. tiles.OrderBy(tile => !tile.Extent.Intersects(window)).ThenBy(tile => Math.Round(tile.CellMetres, 3))];

    private static Envelope Covered(List<PlacedTile> tiles, Envelope area)
    {
        var covered = new Envelope();
        foreach (var tile in tiles)
            covered.ExpandToInclude(tile.Extent.Intersection(area));
        return covered;
    }

    private List<PlacedTile> OpenTiles(CoordinateSystem site)
    {
        var found = locator.Find(measure.Input, Extensions);
        FirstFile = found.Count > 0 ? found[0].Path : null;
        var opener = new TileOpener(measure, files, findings);
        return [.. found.Select(file => opener.Open(file.Path, file.Settings, site)).OfType<PlacedTile>()];
    }

    private GridFrame FrameFor(List<PlacedTile> ranked, Site site)
    {
        var finest = ranked[0];
        var cellMetres = Math.Max(finest.CellMetres, finestMetres);
        GridFrame FrameOver(Envelope area) =>
            CoordinateSystems.AreSame(finest.Crs, site.Project.Crs)
                ? finest.LatticeOf(finestMetres).Covering(Covered(ranked, area))
                : GridFrame.Square(cellMetres, Covered(ranked, area));

        var marginMetres = 2 * cellMetres;
        var window = site.TerrainWindow;
        window.ExpandBy(marginMetres);
        var roomy = FrameOver(site.PlanWindow(marginMetres).ExpandedBy(window));

        // Fine cells are slow to read, so the room for the plans is counted in those.
        var fineCellsInEach = Math.Pow(cellMetres / finest.CellMetres, 2);
        return roomy.CellCount * fineCellsInEach <= MaxCellsForPlans ? roomy : FrameOver(window);
    }
}
