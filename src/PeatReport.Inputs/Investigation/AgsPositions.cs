using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Locating;
using PeatReport.Inputs.Placing;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Investigation;

/// <summary>
/// Places each location of an AGS file on the grid that it names for itself, or by its latitude and longitude.
/// </summary>
internal sealed partial class AgsPositions(List<AgsRow> locations, InputSettings settings, FindingList findings)
{
    private const string Grid = "LOCA_GREF";

    /// <summary>Irish Grid eastings end about here, and those of Irish Transverse Mercator begin.</summary>
    private const double IrishGridsMeetAt = 400_000;

    /// <summary>Whether the file names several grids, so that one setting cannot be meant for them all.</summary>
    private readonly bool isMixed = GridsNamed(locations) > 1;

    private readonly List<AgsRow> onUnknownGrids = [];

    public List<Position?> Read(RowPlacer placer)
    {
        if (locations is not [{ Group.Place: var header }, ..])
            return [];

        var written = locations.ConvertAll(row => (row.Place, Read(row)));
        foreach (var alike in onUnknownGrids.GroupBy(row => row[Grid].Raw))
        {
            findings.Warning(
                FindingCodes.UnknownGrid,
                alike.First().Place,
                $"{Grid} \"{alike.Key}\" is not a grid that this program knows, so its locations are not placed "
                    + $"({alike.Count()}, starting here)",
                $"correct {Grid}, or add LOCA_LAT and LOCA_LON; if the whole file is on one grid, "
                    + $"set inputs.{LogReader.Input}.crs in site.yaml"
            );
        }

        var origin = new GeometrySource(LogReader.Input, settings, new Place(header.File), header);
        return [.. placer.Place(written, origin).Select(PositionOf)];
    }

    private static Position? PositionOf(Geometry? point) => point is null ? null : Position.Of(point.Coordinate);

    private static int GridsNamed(List<AgsRow> locations)
    {
        var names = locations.Select(row => Spelling.Fold(row[Grid].Optional().Raw)).ToHashSet();
        return names.Count(name => name.Length > 0);
    }

    private SourceGeometry? Read(AgsRow row)
    {
        if (OnGrid(row) is not { } point)
            return InDegrees(row);

        var name = row[Grid].Optional().Raw;
        if (name.Length == 0 || (settings.Crs is not null && !isMixed))
            return new SourceGeometry(point, null);
        if (GridNamed(name, point) is { } crs)
            return new SourceGeometry(point, DeclaredCrs.Of(crs)) { IsCrsCertain = isMixed };
        if (National().IsMatch(Spelling.Fold(name)))
            return new SourceGeometry(point, null);

        var inDegrees = InDegrees(row);
        if (inDegrees is null)
            onUnknownGrids.Add(row);
        return inDegrees;
    }

    /// <summary>
    /// A location's easting and northing. Null for 0, 0, which logging programs write where it was never surveyed.
    /// </summary>
    private static Point? OnGrid(AgsRow row)
    {
        double? Metres(string heading)
        {
            var field = row[heading].Optional();
            var isReadable = !field.IsEmpty && row.Group.RequireUnit(heading, Unit.Metres);
            return isReadable ? field.Number(NumberRange.Coordinate) : null;
        }

        var (easting, northing) = (Metres("LOCA_NATE"), Metres("LOCA_NATN"));
        return easting is { } x && northing is { } y && (x, y) != (0, 0) ? new Point(x, y) : null;
    }

    /// <summary>
    /// A location's latitude and longitude. They are not used on an older datum, where the same degrees lie about 100 m
    /// away.
    /// </summary>
    private static SourceGeometry? InDegrees(AgsRow row)
    {
        var datum = Spelling.Fold(row["LOCA_LLZ"].Optional().Raw);
        if (datum.Length > 0 && !WorldDatum().IsMatch(datum))
            return null;

        var longitude = DegreesText.Read(row["LOCA_LON"].Optional(), 180);
        var latitude = DegreesText.Read(row["LOCA_LAT"].Optional(), 90);
        return longitude is { } x && latitude is { } y && (x, y) != (0, 0) ? SourceGeometry.InDegrees(x, y) : null;
    }

    /// <summary>
    /// The grid that a name stands for. Contractors write OSI for both Irish grids, which are told apart by the
    /// coordinates.
    /// </summary>
    private static CoordinateSystem? GridNamed(string name, Point point)
    {
        var folded = Spelling.Fold(name);
        if (int.TryParse(folded.Replace("epsg", ""), out var code))
            return CoordinateSystems.ByCode(code);
        if (British().IsMatch(folded))
            return CoordinateSystems.BritishNationalGrid;
        if (!Irish().IsMatch(folded))
            return null;
        return point.X > IrishGridsMeetAt ? CoordinateSystems.IrishTransverseMercator : CoordinateSystems.IrishGrid;
    }

    [GeneratedRegex("^(osgb|ostn|bng|british(national)?grid|gbnationalgrid)")]
    private static partial Regex British();

    [GeneratedRegex("^(osi|osni|itm|ig|ing|tm[67]5|irenet95|irish.*)(grid)?[0-9]*$")]
    private static partial Regex Irish();

    /// <summary>Matches names that say only "the national grid", which is taken to be the site's.</summary>
    [GeneratedRegex("^(ng|ngr|os|osng|(os|ordnancesurvey)?(national)?(grid)?)$")]
    private static partial Regex National();

    [GeneratedRegex("wgs|etrs|4326|4258|gps")]
    private static partial Regex WorldDatum();
}
