using NetTopologySuite.Geometries.Utilities;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Rasters.Tiffs;

namespace PeatReport.Inputs.Rasters.Formats;

/// <summary>What a GeoTIFF's own tags say of its place and its heights (OGC GeoTIFF 1.1).</summary>
internal sealed class GeoKeys
{
    private const int UserDefined = 32767;
    private const int GeographicModel = 2;
    private const int PixelIsPoint = 2;
    private const int Metre = 9001;
    private const double WorldSemiMajorAxisMetres = 6_378_137;

    /// <summary>The text in a citation after which ArcGIS puts well-known text.</summary>
    private const string EsriMark = "ESRI PE String = ";

    private readonly TiffDirectory tags;
    private readonly Dictionary<Key, double> keys = [];

    /// <summary>
    /// Reads the key directory. After a header, each key is its id, the tag that holds its value (0 for here), a count,
    /// and the value or its index.
    /// </summary>
    public GeoKeys(TiffDirectory tags)
    {
        this.tags = tags;
        var doubles = tags.Doubles(TiffTag.GeoDoubles);
        foreach (var entry in tags.Wholes(TiffTag.GeoKeys).Chunk(4).Skip(1))
        {
            if (entry is [var id, 0, _, var value])
                keys.TryAdd((Key)id, value);
            else if (entry is [_, (long)TiffTag.GeoDoubles, _, var index])
                keys.TryAdd((Key)entry[0], doubles.ElementAtOrDefault((int)index));
        }
    }

    private enum Key
    {
        ModelType = 1024,
        RasterType = 1025,
        GeographicSystem = 2048,
        SemiMajorAxis = 2057,
        ProjectedSystem = 3072,
        Projection = 3074,
        LinearUnit = 3076,
        CentralMeridian = 3080,
        FalseEasting = 3082,
        FalseNorthing = 3083,
        VerticalSystem = 4096,
        VerticalDatum = 4098,
        VerticalUnit = 4099,
    }

    private string? EsriText => tags.Text(TiffTag.GeoText)?.Split(EsriMark) is [_, var text, ..] ? text : null;

    /// <summary>The raster's placement, with pixel (0, 0) at its top left corner.</summary>
    public AffineTransformation? PixelToGround()
    {
        var placement = FromTiePoint() ?? FromMatrix();
        var countsFromCentres = Code(Key.RasterType) == PixelIsPoint;
        return placement is not null && countsFromCentres ? PlacementFiles.FromCentres(placement) : placement;
    }

    public DeclaredCrs? Crs()
    {
        if (Code(Key.ProjectedSystem) is { } projected)
            return DeclaredCrs.ByCode(projected);
        if (Code(Key.ModelType) == GeographicModel)
            return GeographicCrs();
        if (EsriText is { } text)
            return DeclaredCrs.FromWkt(text);
        return keys.ContainsKey(Key.FalseEasting) || keys.ContainsKey(Key.Projection) ? UncodedProjection() : null;
    }

    /// <summary>
    /// What the keys say of the heights. With a vertical system, GDAL keeps the scale and offset in the third terms of
    /// the placement.
    /// </summary>
    public BandNotes HeightNotes()
    {
        var notes = new BandNotes
        {
            Unit = HeightUnit.ByUnitCode(Code(Key.VerticalUnit))
                ?? HeightUnit.OfVerticalSystem(Code(Key.VerticalSystem))
                ?? HeightUnit.InCrsText(EsriText),
        };
        Key[] vertical = [Key.VerticalSystem, Key.VerticalDatum, Key.VerticalUnit];
        if (!Array.Exists(vertical, keys.ContainsKey))
            return notes;

        var scale = tags.Doubles(TiffTag.PixelScale).ElementAtOrDefault(2);
        if (scale == 0 || tags.Doubles(TiffTag.TiePoint) is not [_, _, var stored, _, _, var height])
            return notes;
        return notes with { Scale = scale, Offset = height - stored * scale };
    }

    private int? Code(Key key) => keys.GetValueOrDefault(key) is > 0 and not UserDefined ? (int)keys[key] : null;

    private AffineTransformation? FromTiePoint()
    {
        if (tags.Doubles(TiffTag.PixelScale) is not [not 0 and var width, not 0 and var signedHeight, ..])
            return null;
        if (tags.Doubles(TiffTag.TiePoint) is not [var column, var row, _, var x, var y, _, ..])
            return null;

        // GDAL takes a negative height here for a mistake of the writer, and north to be up.
        var height = Math.Abs(signedHeight);
        return new AffineTransformation(width, 0, x - column * width, 0, -height, y + row * height);
    }

    private AffineTransformation? FromMatrix() =>
        tags.Doubles(TiffTag.Transformation) is { Length: 16 } matrix
            ? new AffineTransformation(matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7])
            : null;

    private DeclaredCrs GeographicCrs() =>
        Code(Key.GeographicSystem) is { } code
            ? DeclaredCrs.ByCode(code)
            : new DeclaredCrs("degrees on a datum that has no code", IsOnWorldDatum() ? CoordinateSystems.Wgs84 : null);

    private DeclaredCrs? UncodedProjection()
    {
        if (Code(Key.LinearUnit) is not (null or Metre))
            return new DeclaredCrs("a projection that is not in metres", null);

        var known = Code(Key.Projection) is { } code
            ? CoordinateSystems.ByProjectionCode(code)
            : CoordinateSystems.ByProjection(
                keys.GetValueOrDefault(Key.FalseEasting),
                keys.GetValueOrDefault(Key.FalseNorthing),
                keys.GetValueOrDefault(Key.CentralMeridian)
            );
        return DeclaredCrs.Described("a projection that has no code", known, IsOnWorldDatum());
    }

    private bool IsOnWorldDatum() =>
        Code(Key.GeographicSystem) is { } code
            ? CoordinateSystems.ByCode(code) == CoordinateSystems.Wgs84
            : keys.GetValueOrDefault(Key.SemiMajorAxis) == WorldSemiMajorAxisMetres;
}
