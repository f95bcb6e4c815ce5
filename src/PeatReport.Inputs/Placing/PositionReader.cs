using System.Text.RegularExpressions;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using PeatReport.Core.Diagnostics;
using PeatReport.Core.Sites;
using PeatReport.Core.Sources;
using PeatReport.Inputs.Projections;
using PeatReport.Inputs.Tables;
using PeatReport.Inputs.Values;
using static PeatReport.Inputs.Tables.PositionColumns;

namespace PeatReport.Inputs.Placing;

/// <summary>A geometry in its file's own coordinates, and their system if the file tells.</summary>
internal sealed record SourceGeometry(Geometry Geometry, DeclaredCrs? Crs)
{
    /// <summary>
    /// Whether the coordinate system is certain whatever site.yaml says, as with columns of latitude and longitude.
    /// </summary>
    public bool IsCrsCertain { get; init; }

    public static SourceGeometry InDegrees(double longitude, double latitude) =>
        new(new Point(longitude, latitude), DeclaredCrs.Of(CoordinateSystems.Wgs84)) { IsCrsCertain = true };
}

/// <summary>Reads the position that each row of a table gives in its columns.</summary>
internal sealed partial class PositionReader(InputTable table)
{
    private const double SquareMetres = 100_000;

    /// <summary>The least number with five figures, which are metres within a lettered square.</summary>
    private const double MinFiveFigureNumber = 10_000;

    private readonly DeclaredCrs? crsInHeader = CrsIn(table.HeaderOf(Easting));

    private readonly Lazy<bool> hasFiveFigures = new(() => table.Rows.Any(HasFiveFigures));

    /// <summary>Reads a row's position. Null where the row gives none, or a bad one.</summary>
    public SourceGeometry? Read(Row row, bool required)
    {
        if (!row[Shape].Optional().IsEmpty)
            return ReadWkt(row[Shape]) is { } geometry ? new SourceGeometry(geometry, null) : null;
        if (Gives(row, Easting, Northing))
            return ReadMetres(row);
        if (Gives(row, Latitude, Longitude))
            return ReadDegrees(row);
        if (!row[Reference].Optional().IsEmpty)
            return ReadReference(row[Reference], new Point(0, 0));

        if (required)
            table.Findings.Error("missing-value", row.Place, "this row has no position");
        return null;
    }

    private bool Gives(Row row, Column first, Column second) =>
        table.Has(first) && table.Has(second) && !(row[first].Optional().IsEmpty && row[second].Optional().IsEmpty);

    private SourceGeometry? ReadMetres(Row row)
    {
        var (x, y) = (Coordinate(row[Easting]), Coordinate(row[Northing]));
        if (x is not { } easting || y is not { } northing)
            return null;

        var point = new Point(easting, northing);
        var square = row[table.Has(Square) ? Square : Reference];
        var isWithinSquare = easting is >= 0 and < SquareMetres && northing is >= 0 and < SquareMetres;
        if (!isWithinSquare || (easting, northing) == (0, 0) || !SquareLetters().IsMatch(square.Raw))
            return new SourceGeometry(point, crsInHeader);
        if (hasFiveFigures.Value)
            return ReadReference(square with { Raw = $"{square.Raw} 00000 00000" }, point);

        table.Findings.Error(
            "bad-grid-reference",
            table.HeaderPlace,
            "its eastings and northings have under five figures, so they could be metres, or tens or hundreds of them",
            "write each with five figures, such as 60900"
        );
        return null;
    }

    private static SourceGeometry? ReadReference(Field field, Point offset)
    {
        if (GridReference.Read(field) is not var (corner, crs))
            return null;
        return new SourceGeometry(
            new Point(corner.Easting + offset.X, corner.Northing + offset.Y),
            DeclaredCrs.Of(crs)
        );
    }

    private static SourceGeometry? ReadDegrees(Row row)
    {
        var longitude = DegreesText.Read(row[Longitude].Required(), 180);
        var latitude = DegreesText.Read(row[Latitude].Required(), 90);
        return longitude is { } x && latitude is { } y ? SourceGeometry.InDegrees(x, y) : null;
    }

    /// <summary>
    /// Reads an easting or a northing. Where nothing else tells, 660,970 and 660.970 are thousands: no site is 661 m
    /// from its grid's origin.
    /// </summary>
    private static double? Coordinate(Field field)
    {
        var isBare = field.Raw is [>= '0' and <= '9', .., >= '0' and <= '9'];
        var number = isBare ? field.Raw : AxisLetters().Replace(field.Raw, "");
        var likelyMark = number is [_, _, _, '.', _, _, _] ? DecimalMark.Comma : DecimalMark.Point;
        var marked = field.Required() with { Mark = field.Mark ?? likelyMark };
        return marked.Within(NumberRange.Coordinate, marked.Parse(number));
    }

    private static bool HasFiveFigures(Row row)
    {
        static bool Has(string text) =>
            text is ['0', _, _, _, _] || new Amount(text, null).AsWritten >= MinFiveFigureNumber;
        return Has(row[Easting].Raw) || Has(row[Northing].Raw);
    }

    private static DeclaredCrs? CrsIn(Header? header)
    {
        var text = header?.Grid ?? Spelling.Fold(header?.Text ?? "");
        CoordinateSystem? crs = text switch
        {
            _ when text.Contains("itm") => CoordinateSystems.IrishTransverseMercator,
            _ when text.Contains("bng") || text.Contains("osgb") => CoordinateSystems.BritishNationalGrid,
            _ when text.Contains("irishgrid") => CoordinateSystems.IrishGrid,
            ['i', 'g', ..] or [.., 'i', 'g'] => CoordinateSystems.IrishGrid,
            _ => null,
        };
        return crs is null ? null : DeclaredCrs.Of(crs);
    }

    public static Geometry? ReadWkt(Field field)
    {
        try
        {
            // The reader recurses into collections, so their depth is bounded first.
            if (field.Raw.ToUpperInvariant().AsSpan().Count("COLLECTION") <= Limits.Nesting)
                return new WKTReader().Read(field.Raw);
        }
        catch (Exception error) when (error is ParseException or ArgumentException or IOException) { }

        const string hint = "for example: LINESTRING (660100 758200, 660400 758350), in quotes";
        field.Reject("bad-geometry", "is not well-known text", hint);
        return null;
    }

    [GeneratedRegex("^[HJNOST]?[A-HJ-Z]$", RegexOptions.IgnoreCase)]
    private static partial Regex SquareLetters();

    /// <summary>
    /// Matches the letters around a coordinate, as in <c>E 360900</c>, <c>360900 m</c> and <c>572400mN</c>.
    /// </summary>
    [GeneratedRegex(@"^[EN]:? ?(?=[0-9])|(?<=[0-9]) ?(m ?[EN]?|[EN])$")]
    private static partial Regex AxisLetters();
}
