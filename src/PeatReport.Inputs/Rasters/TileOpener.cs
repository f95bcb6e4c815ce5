using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters.Formats;

namespace PeatReport.Inputs.Rasters;

/// <summary>Reads a tile's header and sidecars, and places it on the site's grid.</summary>
internal sealed class TileOpener(RasterMeasure measure, InputFiles files, FindingList findings)
{
    /// <summary>Opens a tile and places it. Null, with an error, if it cannot be used.</summary>
    public PlacedTile? Open(string path, InputSettings settings, CoordinateSystem site)
    {
        if (ReadHeader(path) is not { } raster)
            return null;

        var place = new Place(path);
        if (raster.UnreadBands > 0)
        {
            findings.Warning(
                FindingCodes.UnreadBands,
                place,
                $"has {raster.UnreadBands + 1} bands, and only the first was read, as the {measure.Noun}",
                $"export the band that holds the {measure.Noun} on its own"
            );
        }

        var crs = DeclaredCrs.Settle(
            raster.Crs,
            settings.Crs,
            site,
            raster.Frame.Extent,
            measure.Input,
            place,
            findings
        );
        if (crs is null)
            return null;

        var tile = PlacedTile.Of(measure.IsHeight ? InMetres(raster) : raster, crs, site);
        if (HasLikelyCells(tile))
            return tile;

        var size = $"{raster.Frame.CellWidth:G3} by {raster.Frame.CellHeight:G3}";
        var range = $"from {Limits.FinestCellMetres} m to {Limits.CoarsestCellMetres:N0} m";
        findings.Error(
            "bad-file",
            place,
            $"its cells measure {size}, and they must be {range} across",
            $"if they are in degrees, set inputs.{measure.Input}.crs in site.yaml"
        );
        return null;
    }

    private static bool HasLikelyCells(PlacedTile tile)
    {
        var frame = tile.Raster.Frame;
        var shorterMetres = Math.Min(tile.CellWidthMetres, tile.CellHeightMetres);
        var elongation = Math.Max(frame.CellWidth / frame.CellHeight, frame.CellHeight / frame.CellWidth);
        return shorterMetres >= Limits.FinestCellMetres && shorterMetres * elongation <= Limits.CoarsestCellMetres;
    }

    /// <summary>Reads a tile's header. Null, with an error, if it cannot be read.</summary>
    public RasterFile? ReadHeader(string path)
    {
        var isAscii = InputFiles.Extension(path) == ".asc";
        var sidecars = new Sidecars(path, files, findings);
        RasterFile? Read(Stream stream) =>
            isAscii ? AsciiGrid.Open(stream, path, sidecars) : GeoTiff.Open(stream, path, sidecars, measure.IsClassed);

        var format = isAscii ? "an ESRI ASCII grid" : "a GeoTIFF";
        return InputFault.Catch(path, format, findings, () => files.Stream(path, Read));
    }

    private RasterFile InMetres(RasterFile raster)
    {
        if (raster.HeightUnit is not { Metres: not 1 } unit)
            return raster;

        var place = new Place(raster.Path);
        if (unit.Metres is not { } metres)
        {
            findings.Warning(
                FindingCodes.HeightUnit,
                place,
                $"gives its heights' unit as \"{unit.Name}\", which is not a length that this program knows, "
                    + "so they were taken as metres",
                "check that the file holds heights, and export it again in metres"
            );
            return raster;
        }

        findings.Note(
            FindingCodes.HeightUnit,
            place,
            $"gives its heights in {unit.Name}, which were converted to metres"
        );
        return raster with { Coding = raster.Coding.Times(metres) };
    }
}
