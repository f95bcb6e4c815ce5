using NetTopologySuite.Geometries.Utilities;
using PeatReport.Core.Grids;
using PeatReport.Inputs.Files;
using PeatReport.Inputs.Projections;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>Where a raster's pixels lie.</summary>
/// <param name="PixelToGround">The placement, with pixel (0, 0) at the corner where the file starts.</param>
internal sealed record Georeference(AffineTransformation PixelToGround, DeclaredCrs? Crs)
{
    public bool IsSouthUp => PixelToGround.MatrixEntries[4] > 0;

    /// <summary>
    /// Finds the placement in GDAL's order: the .aux.xml, the file's own tags, then the other sidecars. Null if one of
    /// those is at fault.
    /// </summary>
    public static Georeference? Of(GeoKeys? keys, Sidecars sidecars)
    {
        var placement = sidecars.Aux.PixelToGround ?? keys?.PixelToGround() ?? sidecars.ReadPlacement();
        if (placement is not null)
            return new Georeference(placement, CrsOf(keys, sidecars));
        if (sidecars.HasFaultyPlacement)
            return null;
        throw new InputFault(
            "does not say where it lies",
            hint: "export it as a GeoTIFF, or put its world file beside it"
        );
    }

    public static DeclaredCrs? CrsOf(GeoKeys? keys, Sidecars sidecars) =>
        DeclaredCrs.FromWkt(sidecars.Aux.CrsText) ?? keys?.Crs() ?? DeclaredCrs.FromWkt(sidecars.ProjectionText);

    /// <summary>What the coordinate system, wherever it is given, says of the heights.</summary>
    public static BandNotes HeightNotesOf(GeoKeys? keys, Sidecars sidecars)
    {
        var inKeys = keys?.HeightNotes() ?? BandNotes.None;
        var unit = HeightUnit.InCrsText(sidecars.Aux.CrsText)
            ?? inKeys.Unit
            ?? HeightUnit.InCrsText(sidecars.ProjectionText);
        return inKeys with { Unit = unit };
    }

    public GridFrame FrameOf(int columns, int rows)
    {
        var terms = PixelToGround.MatrixEntries;
        var (width, eastByRow, west) = (terms[0], terms[1], terms[2]);
        var (northByColumn, northByRow, firstEdge) = (terms[3], terms[4], terms[5]);
        var height = Math.Abs(northByRow);

        // Programs that fit a placement to control points leave a trace of rotation.
        var driftCells = Math.Abs(eastByRow) * rows / width + Math.Abs(northByColumn) * columns / height;
        if (!(width > 0 && height > 0 && driftCells < GridFrame.Tolerance) || !Array.TrueForAll(terms, double.IsFinite))
            throw new InputFault("is rotated or mirrored", hint: "export it again with north up");

        var north = IsSouthUp ? firstEdge + rows * height : firstEdge;
        return new GridFrame(west, north, width, height, columns, rows);
    }
}
