using System.Text.RegularExpressions;
using PeatReport.Core.Sites;
using PeatReport.Inputs.Values;

namespace PeatReport.Inputs.Projections;

/// <summary>Lettered grid references: British, as <c>NY 60950 72450</c>, or Irish, as <c>N 610 591</c>.</summary>
internal static partial class GridReference
{
    /// <summary>The letters of the grid squares: five by five from the north-west, without I.</summary>
    private const string Letters = "ABCDEFGHJKLMNOPQRSTUVWXYZ";

    private const int SquaresAcross = 5;
    private const int SquareMetres = 100_000;

    /// <summary>Reads a grid reference as the south-west corner of the square that it names.</summary>
    public static (Position Position, CoordinateSystem Crs)? Read(Field field)
    {
        var parts = Shape().Match(field.Raw.ToUpperInvariant()).Groups;
        var letters = parts["letters"].Value;
        var digits = parts["east"].Value + parts["north"].Value;
        var hasEqualHalves = !parts["north"].Success || parts["north"].Length == parts["east"].Length;
        if (digits.Length is not (6 or 8 or 10) || !hasEqualHalves)
        {
            field.Reject(
                "bad-grid-reference",
                "is not a grid reference of 6, 8 or 10 figures",
                "for example: NY 60950 72450"
            );
            return null;
        }

        var isIrish = letters.Length == 1;
        var (column, row) = isIrish ? Square(letters[0]) : BritishSquare(letters);
        var half = digits.Length / 2;
        var easting = column * SquareMetres + MetresOf(digits[..half]);
        var northing = row * SquareMetres + MetresOf(digits[half..]);
        var crs = isIrish ? CoordinateSystems.IrishGrid : CoordinateSystems.BritishNationalGrid;
        return (new Position(easting, northing), crs);
    }

    private static double MetresOf(string digits) => double.Parse(digits.PadRight(5, '0'));

    /// <summary>
    /// The column and row of a British 100 km square. The first letter names a square of 500 km, and the false origin
    /// is at the corner of square S.
    /// </summary>
    private static (int Column, int Row) BritishSquare(string letters)
    {
        var origin = Square('S');
        var large = Square(letters[0]);
        var small = Square(letters[1]);
        var column = (large.Column - origin.Column) * SquaresAcross + small.Column;
        var row = (large.Row - origin.Row) * SquaresAcross + small.Row;
        return (column, row);
    }

    /// <summary>A letter's column and row, counted from the south-west.</summary>
    private static (int Column, int Row) Square(char letter)
    {
        var (rowsFromNorth, column) = Math.DivRem(Letters.IndexOf(letter), SquaresAcross);
        return (column, SquaresAcross - 1 - rowsFromNorth);
    }

    [GeneratedRegex(@"^(?<letters>[HJNOST]?[A-HJ-Z])\s*(?<east>[0-9]+)(?:[\s,]+(?<north>[0-9]+))?$")]
    private static partial Regex Shape();
}
