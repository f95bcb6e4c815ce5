using System.IO.Compression;
using System.Runtime.InteropServices;

namespace PeatReport.Inputs.Projections;

/// <summary>
/// Ordnance Survey's transformation between ETRS89 and the British National Grid: a projection, then a shift that is
/// interpolated from a table of every kilometre. The table's notice is in Ostn15.LICENSE.txt.
/// </summary>
internal static class Ostn15
{
    private const int Columns = 701;
    private const int Rows = 1251;
    private const double SpacingMetres = 1000;

    /// <summary>The offsets that the table's shifts are stored above, in millimetres.</summary>
    private const int MinEastMillimetres = 82_140;
    private const int MinNorthMillimetres = -84_180;

    /// <summary>
    /// The iterations of the inverse. A shift changes by under a thousandth of the distance moved, so each gains three
    /// figures.
    /// </summary>
    private const int InverseIterations = 3;

    /// <summary>Every eastward shift, row by row from the south-west, and then every northward one.</summary>
    private static readonly Lazy<ushort[]> Shifts = new(Load);

    /// <summary>Converts ETRS89 degrees to the National Grid. Null outside the table.</summary>
    public static (double Easting, double Northing)? ToGrid(double longitude, double latitude)
    {
        // Far from Britain the projection's series mean nothing, and might land on the table.
        if (!(longitude is > -11 and < 5 && latitude is > 49 and < 62))
            return null;

        var projected = Etrs89Projection.Project(longitude, latitude);
        if (!IsOnTable(projected))
            return null;

        var (east, north) = ShiftAt(projected);
        return (projected.Easting + east, projected.Northing + north);
    }

    /// <summary>Converts the National Grid to ETRS89 degrees. Null outside the table.</summary>
    public static (double Longitude, double Latitude)? ToDegrees(double easting, double northing)
    {
        // The table is indexed by the unshifted position, which is what is sought.
        var projected = new Position(easting, northing);
        if (!double.IsFinite(easting + northing))
            return null;
        for (var round = 0; round < InverseIterations; round++)
        {
            var (east, north) = ShiftAt(projected);
            projected = new Position(easting - east, northing - north);
        }

        return IsOnTable(projected) ? Etrs89Projection.Unproject(projected) : null;
    }

    private static bool IsOnTable(Position projected) =>
        projected.Easting is >= 0 and <= (Columns - 1) * SpacingMetres
        && projected.Northing is >= 0 and <= (Rows - 1) * SpacingMetres;

    /// <summary>
    /// The shift at a position in metres, interpolated bilinearly. Outside the table, it is that of the nearest edge.
    /// </summary>
    private static (double East, double North) ShiftAt(Position projected)
    {
        var x = Math.Clamp(projected.Easting / SpacingMetres, 0, Columns - 1);
        var y = Math.Clamp(projected.Northing / SpacingMetres, 0, Rows - 1);
        var column = Math.Min((int)x, Columns - 2);
        var row = Math.Min((int)y, Rows - 2);
        var shifts = Shifts.Value;
        double Millimetres(int southWest)
        {
            var south = double.Lerp(shifts[southWest], shifts[southWest + 1], x - column);
            var north = double.Lerp(shifts[southWest + Columns], shifts[southWest + Columns + 1], x - column);
            return double.Lerp(south, north, y - row);
        }

        var node = row * Columns + column;
        var eastMillimetres = MinEastMillimetres + Millimetres(node);
        var northMillimetres = MinNorthMillimetres + Millimetres(Rows * Columns + node);
        return (eastMillimetres / 1000, northMillimetres / 1000);
    }

    /// <summary>
    /// Loads the table. scripts/pack-ostn15 writes each number as its difference from the one before, which packs to a
    /// seventh.
    /// </summary>
    private static ushort[] Load()
    {
        using var resource = typeof(Ostn15).Assembly.GetManifestResourceStream("data:Ostn15.gz");
        using var unpacked = new GZipStream(resource ?? Stream.Null, CompressionMode.Decompress);
        var shifts = new ushort[2 * Rows * Columns];
        unpacked.ReadExactly(MemoryMarshal.AsBytes(shifts.AsSpan()));
        for (var i = 1; i < shifts.Length; i++)
            shifts[i] += shifts[i - 1];
        return shifts;
    }
}
